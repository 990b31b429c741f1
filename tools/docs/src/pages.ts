import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

export interface Page {
  /** From the repository's root. */
  readonly name: string;
  readonly path: string;
  readonly text: string;
}

/** The folders under `packages` that have a README. */
export function documentedPackages(): string[] {
  return readdirSync(join(ROOT, "packages")).filter((name) => existsSync(join(ROOT, "packages", name, "README.md")));
}

export function readPages(): Page[] {
  const docs = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  return [
    "README.md",
    "CONTRIBUTING.md",
    ...docs.map((file) => `docs/${file}`),
    ...documentedPackages().map((name) => `packages/${name}/README.md`),
  ].map((name) => ({ name, path: join(ROOT, name), text: readFileSync(join(ROOT, name), "utf8") }));
}
