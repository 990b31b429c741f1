import { lazy, type Span } from "../patterns.ts";
import { BACKSLASHES, DOUBLED_QUOTES, ENTITY_CODES, PERCENT_CODES } from "./codecs.ts";
import { Decoded, type Escapes } from "./decoded.ts";

/** A line under some guess at its escapes. */
export interface Unescaping {
  readonly text: string;
  /** The span of the line that a span of this text comes from. */
  spanOf(start: number, end: number): Span;
}

const GUESSES: readonly Escapes[] = [
  BACKSLASHES,
  // A shell, a regex and Java's properties put a backslash before any sign.
  { escape: lazy(() => /\\[^A-Za-z\d]/g), decode: (sequence) => sequence.charAt(1) },
  // How a shell and SQL write a quote between quotes.
  { escape: lazy(() => /'\\''|'"'"'|''/g), decode: () => "'" },
  DOUBLED_QUOTES,
  ENTITY_CODES,
  // sudo writes a space in an argument as syslog writes a control character.
  { escape: lazy(() => /#040/g), decode: () => " " },
  PERCENT_CODES,
  // Outside a form, a plus is a plus.
  { escape: PERCENT_CODES.escape, decode: (sequence) => (sequence === "+" ? "+" : PERCENT_CODES.decode(sequence)) },
];

const MAY_BE_ESCAPED = /[\\%&+#]|''|""|'"/;

/**
 * The line as it is, and with every kind of escape undone, up to so many times. Layers must tell from the syntax which kind a
 * line has. A search for exact values need not: a wrong guess matches nothing.
 */
export function unescapingsOf(text: string, times: number): Unescaping[] {
  const all: Unescaping[] = [{ text, spanOf: (start, end) => ({ start, end }) }];
  if (!MAY_BE_ESCAPED.test(text)) return all;
  for (let depth = 0, from = 0; depth < times; depth++) {
    const outers = all.slice(from);
    from = all.length;
    for (const outer of outers) {
      for (const guess of GUESSES) {
        if (outer.text.search(guess.escape()) < 0) continue;
        const decoded = new Decoded(outer.text, guess);
        if (all.some((each) => each.text === decoded.text)) continue;
        all.push({
          text: decoded.text,
          spanOf: (start, end) => outer.spanOf(decoded.rawOffset(start), decoded.rawOffset(end)),
        });
      }
    }
  }
  return all;
}
