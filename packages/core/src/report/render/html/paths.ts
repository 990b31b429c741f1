import type { Report } from "../../types.ts";
import { html, type Markup } from "./markup.ts";

/** How a page writes the names of files: without the folder that they all share, which it gives once. */
export interface Paths {
  readonly folder: string;
  short(file: string): string;
  path(file: string): Markup;
}

export function pathsOf({ files, skipped, digests }: Report): Paths {
  let shared: string | undefined;
  for (const list of [files, skipped, digests]) {
    for (const { file } of list) {
      shared ??= folderOf(file);
      while (!file.startsWith(shared) || (file === shared && shared !== "")) shared = folderOf(shared.slice(0, -1));
    }
  }
  const folder = shared === undefined || shared === "/" ? "" : shared;
  const short = (file: string): string => (file.startsWith(folder) ? file.slice(folder.length) : file);
  return { folder, short, path: (file) => html`<span class="path">${short(file)}</span>` };
}

/** With its last slash. */
function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}
