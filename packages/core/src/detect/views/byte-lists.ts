import { before, matchAt, matchesAt, sticky } from "../patterns.ts";
import { searchEncoded } from "./encoded-text.ts";
import { type Encoding, hexOf, longestText } from "./encodings.ts";
import type { Fragment } from "./line.ts";
import { RejoinedLine } from "./rejoined-line.ts";
import { isTaken, take } from "./taken.ts";
import type { View } from "./view.ts";

/** Any four bytes of text in decimal match one of these, and most in hex. */
export function byteListKeywords(): string[] {
  const withCommas = [",", ", "].flatMap((gap) =>
    ["00", "000"].flatMap((second) =>
      ["00", "000"].flatMap((third) => ["000", `${gap}00`].map((first) => [first, second, third, "00"].join(gap))),
    ),
  );
  const withSpaces = ["[00 00 00", "[00 000 00", "[000 00 00", "[000 000 00"];
  return [
    ...withCommas,
    ...withSpaces,
    "<Buffer ",
    "0x00, 0x0",
    "0x00,0x0",
    " 00 00 00 00 ",
    "-00-00-00-00-",
    '"data": [',
  ];
}

const SHORTEST_TEXT = 6;
/** As many values, with a gap between each two. */
const SHORTEST_LIST = SHORTEST_TEXT * 3 - 1;
/** Java's bytes have a sign. */
const NUMBER = String.raw`-?\d{1,3}\b`;
const PAIR = String.raw`[\da-f]{2}\b`;
const DECIMAL = String.raw`${NUMBER}(?:, {0,3}${NUMBER})+|(?<=\[)${NUMBER}(?: ${NUMBER})+`;
const HEX = `0x${PAIR}(?:, ?0x${PAIR})+|${PAIR}(?: ${PAIR})+|${PAIR}(?:-${PAIR})+`;
const LIST = sticky(`(${DECIMAL})|${HEX}`, "i");
const FIRST_ITEM = /(?<![\w.])-?[\da-f]/gi;
const ITEM = { decimal: /-?\d+/g, hex: /(?:0x)?[\da-f]{2}/gi };
/** A line of a list that is printed over several. */
const MORE = sticky(
  String.raw`[ \t]{1,200}(?:0x${PAIR}|${NUMBER})(?:, {0,3}(?:0x${PAIR}|${NUMBER}))*(?:,$|(?= ?[\]}]|$))`,
  "i",
);
const AFTER_OFFSET = before(String.raw`[\da-f]{4}(?:[:|\]] {1,2}| - | {2,3})|\b[\da-f]{2} {2,3}`, "i");
const BEFORE_TEXT_COLUMN = sticky(String.raw` {2}| \|`);

/** Decodes and searches every list of byte values that starts in a line. */
export function searchByteLists(view: View): void {
  const { text, line } = view;
  let end = 0;
  for (const { index: start } of text.matchAll(FIRST_ITEM)) {
    const [list, decimal] = (start >= end && matchAt(LIST, text, start)) || [];
    if (list === undefined) continue;
    end = start + list.length;
    const isRowOfDump = !decimal && (matchesAt(AFTER_OFFSET, text, start) || matchesAt(BEFORE_TEXT_COLUMN, text, end));
    const goesOn = end === text.length - 1 && text.endsWith(",");
    if (list.length < SHORTEST_LIST || isRowOfDump || isTaken(view, start, end)) continue;
    search(view, goesOn ? withMore({ line, start, end: end + 1 }) : [{ line, start, end }], decimal !== undefined);
  }
  // Indented JSON has one number on each line.
  if (text.endsWith('"data": [')) search(view, withMore({ line, start: 0, end: 0 }).slice(1), true);
}

function withMore(first: Fragment): Fragment[] {
  const fragments = [first];
  for (let line = first.line.lookAhead(); line !== undefined; line = line.lookAhead()) {
    const items = matchAt(MORE, line.text, 0)?.[0];
    if (items === undefined) break;
    fragments.push({ line, start: items.search(/\S/), end: items.length });
    if (!items.endsWith(",")) break;
  }
  return fragments;
}

function search(view: View, fragments: readonly Fragment[], isDecimal: boolean): void {
  const run = new RejoinedLine(fragments);
  const items = [...run.text.matchAll(isDecimal ? ITEM.decimal : ITEM.hex)];
  const values = items.map(([item]) => Number.parseInt(item, isDecimal ? 10 : 16));
  const bytes = Uint8Array.from(values);
  take(view, fragments);
  if (values.every((value) => value >= -128 && value < 256) && longestText(bytes) >= SHORTEST_TEXT) {
    searchEncoded(view, run, bytes, listLike(run.text, items, isDecimal));
  }
}

function listLike(list: string, items: readonly RegExpExecArray[], isDecimal: boolean): Encoding {
  const gap = /, ?|[ -]/.exec(list.slice(1))?.[0] ?? ",";
  const inCapitals = /[A-F]/.test(list);
  const prefix = /^0x/i.exec(list)?.[0] ?? "";
  const itemAt = (byte: number): RegExpExecArray => items[byte] as RegExpExecArray;
  return {
    name: "bytes",
    groupBytes: 1,
    startOf: (byte) => itemAt(byte).index,
    endOf: (byte) => itemAt(byte).index + itemAt(byte)[0].length,
    encode: (bytes) => Array.from(bytes, (byte) => (isDecimal ? byte : prefix + hexOf(byte, inCapitals))).join(gap),
  };
}
