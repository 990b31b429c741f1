import type { LevelName } from "../levels/levels.ts";

/** Wraps text in a terminal style, or leaves it plain. */
export type Paint = (style: string, text: string) => string;

export const BOLD: string = "1";
export const DIM: string = "2";
export const NAME: string = "36";
export const ORIGIN: string = "35";

export const LEVEL_STYLES: Readonly<Record<LevelName, string>> = {
  trace: DIM,
  debug: "34",
  info: "32",
  warning: "33",
  error: "31",
  fatal: "1;31",
  unknown: DIM,
};

export function painter(color: boolean | undefined): Paint {
  return (style, text) => (color && text !== "" ? `\x1b[${style}m${text}\x1b[0m` : text);
}
