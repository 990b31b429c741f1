import { CR, LF } from "../text/line-ends.ts";
import { encodeText, encodeWindows1252 } from "../text/utf8.ts";

/**
 * The scanner reads two bytes at a time, and looks the last four up in a bitmap, so its cost does not grow with the
 * number of keywords. Each byte is first reduced to a class of six bits. A keyword has one four-byte "gram" for each of
 * the two alignments; a keyword too short for that is looked for at its rarest byte, its "anchor".
 */
export interface KeywordTable {
  /** ASCII letters to lower case, and digits to 0. */
  readonly fold: Uint8Array;
  /** Two bytes, the first in the low bits, to their classes, with `STOP` if either is an anchor or ends a line. */
  readonly pairs: Uint16Array;
  readonly grams: Int32Array;
  /** By a gram's middle two classes, which are never wildcards. */
  readonly byMiddle: (Probe | undefined)[];
  readonly byAnchor: (Probe | undefined)[];
  /** The longest keyword, in bytes. */
  readonly longest: number;
}

/** A keyword to compare with the text, in a list of such. */
export interface Probe {
  readonly keyword: Uint8Array;
  readonly owner: number;
  /** Where the gram or anchor starts in the keyword. */
  readonly offset: number;
  readonly gram: number;
  /** The bits of `gram` that are no wildcard. */
  readonly mask: number;
  readonly next: Probe | undefined;
}

export const STOP: number = 0x8000;

const CLASSED: string = "0 eta:ion.sr-lcdu\"mp/h=g_f,bwyv[]k'x()@\\<>%jqz$&#;{+*!?|";
const HIGH_CLASSES: number = 63 - CLASSED.length;

/** Builds the table. `keywords[owner]` lists the keywords that report that owner. */
export function buildKeywordTable(keywords: readonly (readonly string[])[]): KeywordTable {
  const fold = new Uint8Array(256);
  const classes = new Uint8Array(256);
  for (let byte = 0; byte < 256; byte++) {
    fold[byte] = byte >= 65 && byte <= 90 ? byte + 32 : byte >= 48 && byte <= 57 ? 48 : byte;
    const listed = CLASSED.indexOf(String.fromCharCode(fold[byte] as number));
    classes[byte] = byte >= 128 ? CLASSED.length + (byte % HIGH_CLASSES) : listed < 0 ? 63 : listed;
  }
  const table = {
    fold,
    pairs: new Uint16Array(1 << 16),
    grams: new Int32Array(1 << 19),
    byMiddle: new Array<Probe | undefined>(1 << 12).fill(undefined),
    byAnchor: new Array<Probe | undefined>(256).fill(undefined),
    longest: 0,
  };
  for (const [owner, words] of keywords.entries()) {
    for (const word of words) {
      for (const keyword of spellings(word)) {
        for (let at = 0; at < keyword.length; at++) keyword[at] = fold[keyword[at] as number] as number;
        table.longest = Math.max(table.longest, keyword.length);
        if (keyword.length < 3) addAnchor(table, classes, keyword, owner);
        else for (const alignment of [0, 1]) addGram(table, classes, keyword, owner, alignment);
      }
    }
  }
  fillPairs(table, classes);
  return table;
}

function spellings(word: string): Uint8Array[] {
  const ascii = new Uint8Array(word.length);
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    if (code >= 128) return [encodeText(word), encodeWindows1252(word) ?? []].filter((each) => "buffer" in each);
    ascii[at] = code;
  }
  return [ascii];
}

/** `CLASSED` runs from the most common in logs to the least, so a class's number says how rare it is. */
function rarity(byteClass: number): number {
  return 2 + Math.log2(2 + byteClass);
}

function addAnchor(table: KeywordTable, classes: Uint8Array, keyword: Uint8Array, owner: number): void {
  const [first = 0, second = first] = keyword;
  const offset = (classes[second] as number) > (classes[first] as number) ? 1 : 0;
  const anchor = keyword[offset] as number;
  table.byAnchor[anchor] = { keyword, owner, offset, gram: 0, mask: 0, next: table.byAnchor[anchor] };
}

function addGram(
  table: KeywordTable,
  classes: Uint8Array,
  keyword: Uint8Array,
  owner: number,
  alignment: number,
): void {
  let [best, offset, gram, mask] = [-1, 0, 0, 0];
  // A gram may hang over either end of the keyword by one byte, which is then a wildcard.
  for (let start = -alignment; start <= keyword.length - 3; start += 2) {
    let score = 0;
    let bits = 0;
    let known = 0;
    for (let at = start; at < start + 4; at++) {
      const inside = at >= 0 && at < keyword.length;
      const byteClass = inside ? (classes[keyword[at] as number] as number) : 0;
      bits = (bits << 6) | byteClass;
      known = (known << 6) | (inside ? 63 : 0);
      if (inside) score += rarity(byteClass);
    }
    if (score <= best) continue;
    best = score;
    offset = start;
    gram = bits;
    mask = known;
  }
  const middle = (gram >> 6) & 0xfff;
  table.byMiddle[middle] = { keyword, owner, offset, gram, mask, next: table.byMiddle[middle] };
  const { grams } = table;
  if ((mask & 63) === 0) grams.fill(-1, gram >> 5, (gram >> 5) + 2);
  else {
    const last = mask >> 18 === 0 ? 63 : 0;
    for (let first = 0; first <= last; first++) (grams[(gram | (first << 18)) >> 5] as number) |= 1 << (gram & 31);
  }
}

function fillPairs({ fold, pairs, byAnchor }: KeywordTable, classes: Uint8Array): void {
  const codes = Uint16Array.from(classes, (byteClass: number, byte: number): number =>
    byte === LF || byte === CR || byAnchor[fold[byte] as number] !== undefined ? STOP | byteClass : byteClass,
  );
  const rows = new Map<number, number>();
  for (let second = 0; second < 256; second++) {
    const code = codes[second] as number;
    const twin = rows.get(code);
    if (twin !== undefined) {
      pairs.copyWithin(second << 8, twin << 8, (twin + 1) << 8);
      continue;
    }
    rows.set(code, second);
    for (let first = 0; first < 256; first++) {
      const before = codes[first] as number;
      pairs[(second << 8) | first] = (before & STOP) | (before << 6) | code;
    }
  }
}
