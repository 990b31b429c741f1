import { encodeText } from "../text/utf8.ts";
import { createPlainScanner } from "./plain-scanner.ts";
import { createWasmScanner } from "./wasm-scanner.ts";

/** What a scanner found. */
export interface Scan {
  /**
   * For each line with a keyword: its start, its end, its offset in `text` (or -1 if it is not there), the number of its
   * hits, and the hits from left to right. A hit is its offset in the line, above `OWNER_BITS` for its keyword's owner.
   */
  readonly lines: ArrayLike<number>;
  readonly text: string;
  readonly lineEnds: number;
}

/** Finds keywords in up to `WINDOW` bytes. ASCII case is ignored, and 0 stands for any digit. */
export type Scanner = (bytes: Uint8Array) => Scan;

export const OWNER_BITS: number = 12;
export const OWNER_MASK: number = (1 << OWNER_BITS) - 1;
export const WINDOW: number = 1 << 17;

const CACHED: number = 8;
const scanners: Map<string, Scanner> = new Map();

/** A scanner for these keywords. `keywords[owner]` lists those that report that owner. */
export function scannerFor(keywords: readonly (readonly string[])[]): Scanner {
  const list = keywords.map((words: readonly string[]): string => `${words.join("\n")}\r`).join("");
  let scanner = scanners.get(list);
  if (scanner === undefined) {
    const lists = spellings(list);
    scanner = createWasmScanner(lists) ?? createPlainScanner(lists);
    if (scanners.size === CACHED) scanners.clear();
    scanners.set(list, scanner);
  }
  return scanner;
}

/** The list in UTF-8, and those of its words that Latin-1, and so Windows-1252, spells in another way. */
export function spellings(list: string): Uint8Array[] {
  const accented = list.match(/\r|(?<![^\r\n])[ -~]*[\xa0-\xff][ -\xff]*(?:\n|(?=\r))/g) ?? [];
  return [encodeText(list), Uint8Array.from(accented.join(""), (letter: string): number => letter.charCodeAt(0))];
}
