import { encodeText } from "../../../text/utf8.ts";
import { binaryOf, hexOf, toBase64 } from "../../views/encodings.ts";
import { ARMOUR, isTelling, SHORTEST_PIECE } from "./telling.ts";

/** A secret to remove wherever it stands. */
export interface Sought {
  readonly value: string;
  readonly rule: string;
  /** The names that the user gave it. */
  readonly known?: readonly string[];
}

/** What a text in the dictionary stands for. */
export interface Entry {
  readonly sought: Sought;
  /** For one line of a value that has several: the lines after it, and whether it says enough without them. */
  readonly piece?: { readonly lines: readonly string[]; readonly index: number; readonly isTelling: boolean };
  /** The text is a part of a run of Base64 or hex. */
  readonly isEncoded?: true;
  /** The text is only how the value starts. */
  readonly isStart?: true;
}

/** With this many ASCII bytes in a row, a value makes the scanner stop at any run that encodes it. */
const NOTICED = /[ -~]{11}/;

/** A key in hex is the same key in either case, and programs print it in their own. */
const HEX_KEY = /^[\da-f]{16,}$/i;

/** PHP cuts a value in a trace after 15 characters. */
const START = 12;

/** The texts to look for, apart from their escapes. Starts and other cases come first, so that an equal value replaces one. */
export function* entriesOf(values: readonly Sought[]): Iterable<readonly [string, Entry]> {
  for (const sought of values) {
    if (sought.value.length > START && !sought.value.includes("\n"))
      yield [sought.value.slice(0, START), { sought, isStart: true }];
  }
  for (const sought of values.filter(({ value }) => HEX_KEY.test(value))) {
    for (const spelling of [sought.value.toLowerCase(), sought.value.toUpperCase()]) yield [spelling, { sought }];
  }
  for (const sought of values) yield* spellingsOf(sought);
}

function* spellingsOf(sought: Sought): Iterable<readonly [string, Entry]> {
  const { value } = sought;
  const whole = { sought };
  yield [value, whole];
  if (/[\r\n]/.test(value)) yield* piecesOf(sought);
  // A dump is read one character to a byte.
  else if (/[^ -~\t]/.test(value)) yield [binaryOf(encodeText(value)), whole];
  if (NOTICED.test(value)) return;
  const encoded = { sought, isEncoded: true } as const;
  for (const spelling of encodingsOf(encodeText(value))) yield [spelling, encoded];
}

function* piecesOf(sought: Sought): Iterable<readonly [string, Entry]> {
  const trimmed = sought.value.split(/[\r\n]/).map((line) => line.trim());
  const lines = trimmed.filter((line) => line !== "" && !ARMOUR.test(line));
  for (const [index, line] of lines.entries()) {
    // A line with a space in it may be a document's syntax, such as `"type": "service_account",`.
    const isAlone = !line.includes(" ") && isTelling(line, SHORTEST_PIECE);
    if (isAlone || index === 0) yield [line, { sought, piece: { lines, index, isTelling: isAlone } }];
  }
}

/** In Base64 a value has three spellings, by its offset. The digits that its neighbours have a share in are left out. */
function encodingsOf(bytes: Uint8Array): string[] {
  const base64 = [0, 1, 2].map((offset) =>
    toBase64(Uint8Array.of(...new Uint8Array(offset), ...bytes)).slice(
      Math.ceil((offset * 4) / 3),
      Math.floor(((offset + bytes.length) * 4) / 3),
    ),
  );
  const hex = Array.from(bytes, (byte) => hexOf(byte, false)).join("");
  return [...base64, ...base64.map((run) => run.replaceAll("+", "-").replaceAll("/", "_")), hex, hex.toUpperCase()];
}
