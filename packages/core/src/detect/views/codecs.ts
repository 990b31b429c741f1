import { decodeText } from "../../text/utf8.ts";
import { lazy, type Pattern } from "../patterns.ts";

/** One way of writing text inside other text. */
export interface Codec {
  /** As `explain` prints it. */
  readonly name: string;
  /** Matches each escape. */
  readonly escape: Pattern;
  decode(sequence: string): string;
  /** Writes a quote of the inner text or a mask, itself perhaps escaped, as the outer text needs it. */
  encodeQuote(quote: string): string;
  /** The same for a run of Base64, if any of its signs needs an escape. */
  encodeRun?(run: string): string;
}

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };

/** One character of UTF-8, with this sign before each byte in hex. */
function utf8InHex(sign: string): string {
  const [digit, trail] = [String.raw`[\da-fA-F]`, String.raw`${sign}[89abAB][\da-fA-F]`];
  return `${sign}(?:[c-dC-D]${digit}${trail}|[eE]${digit}(?:${trail}){2}|[fF][0-4](?:${trail}){3}|${digit}{2})`;
}

const UTF8_IN_OCTAL = String.raw`\\3[0-6][0-7](?:\\2[0-7]{2}){1,3}|\\[0-3][0-7]{2}`;

function fromBytes(written: string, digits: RegExp, radix: number): string {
  const bytes = (written.match(digits) ?? []).map((byte) => Number.parseInt(byte, radix));
  return bytes.length === 1 ? String.fromCharCode(...bytes) : decodeText(Uint8Array.from(bytes));
}

/** JSON's escapes, and those of C and Python. */
export const BACKSLASHES: Codec = {
  name: "json",
  escape: lazy(
    () => new RegExp(String.raw`\\(?:u[\da-fA-F]{4}|[\\"'/nrtbf])|${utf8InHex("\\\\x")}|${UTF8_IN_OCTAL}`, "g"),
  ),
  decode(sequence: string): string {
    const letter = sequence.charAt(1);
    if (sequence.length === 2) return CONTROLS[letter] ?? (letter === "b" || letter === "f" ? "\ufffd" : letter);
    if (letter === "u") return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
    return letter === "x" ? fromBytes(sequence, /[\da-f]{2}/gi, 16) : fromBytes(sequence, /\d{3}/g, 8);
  },
  encodeQuote: (quote: string): string => quote.replace(/[\\"]/g, "\\$&"),
};

/** Ruby's error messages and PostgreSQL's dumps double each backslash, and leave quotes as they are. */
export const DOUBLED_BACKSLASHES: Codec = {
  name: "backslashes",
  escape: lazy(() => /\\\\/g),
  decode: (): string => "\\",
  encodeQuote: (quote: string): string => quote.replaceAll("\\", "\\\\"),
};

/** The Common Event Format's. */
export const CEF_ESCAPES: Codec = {
  name: "cef",
  escape: lazy(() => /\\[\\=|nr]/g),
  decode: (sequence: string): string => CONTROLS[sequence.charAt(1)] ?? sequence.charAt(1),
  encodeQuote: (quote: string): string => quote.replaceAll("\\", "\\\\"),
  encodeRun: (run: string): string => run.replaceAll("=", "\\="),
};

/** How a wire log marks the bytes that it cannot print: `[\r][\n]`, `[0x9]`. */
export const WIRE_CODES: Codec = {
  name: "wire",
  escape: lazy(() => /\[\\[rn]\]|\[0x[cd][\da-f]\]\[0x[89ab][\da-f]\]|\[0x[\da-f]{1,2}\]/g),
  decode: (sequence: string): string => CONTROLS[sequence.charAt(2)] ?? fromBytes(sequence, /(?<=x)[\da-f]{1,2}/g, 16),
  encodeQuote: (quote: string): string => quote,
};

/** CSV's way to put a quote in a quoted field. */
export const DOUBLED_QUOTES: Codec = {
  name: "csv",
  escape: lazy(() => /""/g),
  decode: (): string => '"',
  encodeQuote: (quote: string): string => quote.replaceAll('"', '""'),
};

/** A backslash is among them, since the markup may stand in a JSON string. */
export const ENTITY_OF: Readonly<Record<string, string>> = {
  '"': "&quot;",
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  "\\": "&#92;",
};

/** HTML's entities, and the `#012` that syslog daemons write for a control character. */
export const ENTITY_CODES: Codec = {
  name: "xml",
  escape: lazy(() => /&(?:quot|apos|lt|gt|amp|#\d{1,5}|#x[\da-fA-F]{1,4});|#01[125]/g),
  decode(sequence: string): string {
    if (sequence[0] === "#") return String.fromCharCode(Number.parseInt(sequence.slice(1), 8));
    return ENTITIES[sequence.slice(1, -1)] ?? String.fromCharCode(Number(`0${sequence.slice(2, -1)}`));
  },
  encodeQuote: (quote: string): string => quote.replace(/["<>&\\]/g, (sign) => ENTITY_OF[sign] as string),
};

export const PERCENT_CODES: Codec = {
  name: "url",
  escape: lazy(() => new RegExp(String.raw`${utf8InHex("%")}|\+`, "g")),
  decode: (sequence: string): string => (sequence === "+" ? " " : fromBytes(sequence, /[\da-f]{2}/gi, 16)),
  encodeQuote: (quote: string): string => encodeURIComponent(quote),
  encodeRun: (run: string): string => encodeURIComponent(run),
};
