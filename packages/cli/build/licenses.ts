import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

export type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Notices that a library lacks: its own, or those of the C code that it holds as WebAssembly. */
const EXTRA_NOTICES: string = "build/notices";
const LIBRARY_FOLDER: RegExp = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

const bundled: Set<string> = new Set();

/** Notes the folder of each library that goes into a bundle. */
export const noteLibraries: Plugin = {
  name: "note-libraries",
  setup(build): void {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }): void => {
      for (const input of Object.keys(metafile?.inputs ?? {})) {
        const folder = LIBRARY_FOLDER.exec(input)?.[0];
        if (folder) bundled.add(folder);
      }
    });
  },
};

function textsIn(folder: string, wanted: (file: string) => boolean): string[] {
  return readdirSync(folder)
    .filter(wanted)
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
}

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = [
    ...textsIn(folder, (file) => /^(?:licen[cs]e|notice)/i.test(file)),
    ...textsIn(EXTRA_NOTICES, (file) => file === `${name.split("/").at(-1)}.txt`),
  ];
  if (texts.length === 0) throw new Error(`${name} has no licence file; put its notice in ${EXTRA_NOTICES}`);
  return `===== ${name} ${version} =====\n\n${texts.join("\n\n")}\n`;
}

/** The licences of every library that was noted. */
export function licenseNotices(): string {
  return ["The logrinse CLI bundles these libraries.\n", ...[...bundled].map(noticeOf).sort()].join("\n");
}
