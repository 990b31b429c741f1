import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { manifestOf, ROOT } from "./workspace.ts";

export interface EntryPoint {
  /** Such as `core` or `core-engine`. */
  readonly name: string;
  readonly folder: string;
  readonly types: string;
}

/** The public ones. */
export function entryPointsOf(name: string): EntryPoint[] {
  const folder = join(ROOT, "packages", name);
  return Object.entries(manifestOf(`packages/${name}`).exports ?? {}).flatMap(([path, target]) =>
    typeof target === "string" || path.startsWith("./internal/")
      ? []
      : [{ name: name + path.slice(1).replace("/", "-"), folder, types: join(folder, target.import.types) }],
  );
}

/** The declarations that an entry point exports, and those that they refer to, without comments. */
export function apiOf({ folder, types }: EntryPoint): string {
  const out = mkdtempSync(join(tmpdir(), "logrinse-api-"));
  const compilerOptions = { target: "ES2022", module: "ESNext", moduleResolution: "Bundler", skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: "entry",
        reportFolder: out,
        reportTempFolder: out,
        includeForgottenExports: true,
      },
    },
  });
  try {
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback(message): void {
        message.handled = true;
      },
    });
    const report = readFileSync(join(out, "entry.api.md"), "utf8");
    const code = /```ts\n(.*)```/s.exec(report)?.[1] ?? "";
    return `${code.replace(/^ *\/\/.*\n/gm, "").trim()}\n`;
  } finally {
    rmSync(out, { recursive: true });
  }
}
