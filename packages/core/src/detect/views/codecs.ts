import { lazy, type Pattern } from "../patterns.ts";

/** One way of writing text inside other text. */
export interface Codec {
  /** As `explain` prints it. */
  readonly name: string;
  /** Matches each escape. */
  readonly escape: Pattern;
  decode(sequence: string): string;
  /** Writes a quote of the inner text, itself perhaps escaped, as the outer text needs it. */
  encodeQuote(quote: string): string;
}

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };

export const BACKSLASHES: Codec = {
  name: "json",
  escape: lazy(() => /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[\\"'/nrtbf])/g),
  decode(sequence: string): string {
    const letter = sequence.charAt(1);
    if (sequence.length === 2) return CONTROLS[letter] ?? (letter === "b" || letter === "f" ? "\ufffd" : letter);
    return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
  },
  encodeQuote: (quote: string): string => quote.replace(/[\\"]/g, "\\$&"),
};

/** CSV's way to put a quote in a quoted field. */
export const DOUBLED_QUOTES: Codec = {
  name: "csv",
  escape: lazy(() => /""/g),
  decode: (): string => '"',
  encodeQuote: (quote: string): string => quote.replaceAll('"', '""'),
};

/** HTML's entities, and the `#012` that syslog daemons write for a control character. */
export const ENTITY_CODES: Codec = {
  name: "xml",
  escape: lazy(() => /&(?:quot|apos|lt|gt|amp|#\d{2,3}|#x[\da-fA-F]{2});|#01[125]/g),
  decode(sequence: string): string {
    if (sequence[0] === "#") return String.fromCharCode(Number.parseInt(sequence.slice(1), 8));
    return ENTITIES[sequence.slice(1, -1)] ?? String.fromCharCode(Number(`0${sequence.slice(2, -1)}`));
  },
  encodeQuote: (quote: string): string => quote.replaceAll('"', "&quot;"),
};

const TRAIL = String.raw`%[89ab][\da-f]`;

export const PERCENT_CODES: Codec = {
  name: "url",
  escape: lazy(() => new RegExp(String.raw`%[0-7][\da-f]|%[cd][\da-f]${TRAIL}|%e[\da-f]${TRAIL}${TRAIL}|\+`, "gi")),
  decode(sequence: string): string {
    if (sequence === "+") return " ";
    try {
      return decodeURIComponent(sequence);
    } catch {
      return "\ufffd";
    }
  },
  encodeQuote: (quote: string): string => encodeURIComponent(quote),
};
