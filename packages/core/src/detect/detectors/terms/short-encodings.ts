import { toHex } from "../../../keys/hex.ts";
import { encodeText } from "../../../text/utf8.ts";

/** Writes a text in an encoding. */
export type Encode = (text: string) => string;

const base64: Encode = (text) => btoa(String.fromCharCode(...encodeText(text)));
const hex: Encode = (text) => toHex(encodeText(text));

const ENCODINGS: readonly Encode[] = [
  base64,
  (text) => base64(`${text}\n`),
  (text) => base64(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""),
  hex,
  (text) => hex(text).toUpperCase(),
];

/** The encoding of a shorter text could be a word or a number. */
const SHORTEST_BYTES = 4;
const LONGEST_BYTES = 64;

/** A term alone in Base64 or hex, each with its encoding. Views pass over such a run if it is short, or not ASCII. */
export function shortEncodingsOf(term: string): [encoded: string, encode: Encode][] {
  const { length } = encodeText(term);
  if (length < SHORTEST_BYTES || length > LONGEST_BYTES) return [];
  const title = term.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (first) => first.toUpperCase());
  const cases = [...new Set([term, term.toLowerCase(), term.toUpperCase(), title])];
  // Of two encodings that agree, the last stands, and that should be the plainest.
  return ENCODINGS.toReversed().flatMap((encode) => cases.map((each): [string, Encode] => [encode(each), encode]));
}
