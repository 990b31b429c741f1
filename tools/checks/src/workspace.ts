import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly bin?: unknown;
  readonly exports?: Record<string, string | { readonly import: { readonly types: string } }>;
  readonly dependencies?: Record<string, string>;
}

/** The package.json in a folder, given from the root. */
export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

/** The folders under `packages` that are published. */
export function publishedPackages(): string[] {
  return readdirSync(join(ROOT, "packages")).filter(
    (name) => existsSync(join(ROOT, "packages", name, "package.json")) && !manifestOf(`packages/${name}`).private,
  );
}

/** Those that are imported, and not run. */
export function libraries(): string[] {
  return publishedPackages().filter((name) => manifestOf(`packages/${name}`).bin === undefined);
}
