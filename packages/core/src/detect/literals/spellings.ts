import { encodeText } from "../../text/utf8.ts";

/** A literal of this length is rare enough by itself. */
const ENOUGH = 8;
/** With fewer plain characters before an escape, the escape's first sign would be in every other line. */
const SHORTEST_STEM = 3;
const NAMED_ENTITIES: Readonly<Record<string, string>> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos" };
/** A space in a form and in sudo's log, syslog's tab, the doubled quotes of SQL and CSV, and a shell's `'\''`, each also escaped again. */
const OTHER_STARTS: Readonly<Record<string, readonly string[]>> = {
  " ": ["+", "#040"],
  "\t": ["#011"],
  '"': ['""'],
  "'": ["''", "'\\", `'"`, "'%", "'&"],
};

/**
 * Literals of which one occurs wherever the value does, however it is escaped and however often. They only make the
 * scanner stop at a line; the value itself is then looked for in the decoded text.
 *
 * Encoders leave letters and digits alone, and every escape starts with one of a few signs. So after the longest plain
 * stretch of `a&Tulip#77` comes either `#77` as it is, or one of those signs: `Tulip#77`, `Tulip\`, `Tulip%`, `Tulip&`.
 */
export function literalsOf(value: string): string[] {
  const rest = value.slice(stemOf(value)).split(/[\r\n]/, 1)[0] as string;
  const literals: string[] = [];
  for (const { 0: special, index } of rest.slice(0, ENOUGH + 1).matchAll(/[^A-Za-z\d]/gu)) {
    if (index >= ENOUGH) return [...literals, rest.slice(0, index)];
    if (index < SHORTEST_STEM) literals.push(...escapesOf(special));
    else for (const sign of firstSignsOf(special)) literals.push(rest.slice(0, index) + sign);
  }
  // Beyond the characters that were looked at, an escape may stand anywhere.
  const further = rest.slice(ENOUGH).search(/[^A-Za-z\d]/);
  return [...literals, further < 0 ? rest : rest.slice(0, ENOUGH + further)];
}

/** Where the longest stretch of letters and digits starts, among those with enough of the value left after their start. */
function stemOf(value: string): number {
  let best = { start: 0, length: 0 };
  for (const { 0: plain, index } of value.matchAll(/[A-Za-z\d]+/g)) {
    const isLate = value.length - index < ENOUGH - 2;
    if (plain.length > best.length && !isLate) best = { start: index, length: plain.length };
  }
  return best.start;
}

function firstSignsOf(special: string): string[] {
  return [..."\\%&", ...(OTHER_STARTS[special] ?? [])];
}

/** How the escapes of one character start, once or twice over. */
function escapesOf(special: string): string[] {
  const byte = (encodeText(special)[0] as number).toString(16).padStart(2, "0");
  const unit = special.charCodeAt(0).toString(16).padStart(4, "0");
  const entity = NAMED_ENTITIES[special];
  return [
    ...[
      `%${byte}`,
      `%25${byte}`,
      `\\u${unit}`,
      `\\x${byte}`,
      `\\${Number.parseInt(byte, 16).toString(8).padStart(3, "0")}`,
    ],
    ...[special === "\t" ? "\\t" : `\\${special}`, "%5c", "&#", "%26", "&amp;", "\\u0026", "\\&"],
    ...(entity === undefined ? [] : [`&${entity};`]),
    ...(OTHER_STARTS[special] ?? []),
    ...(special === " " ? ["%2b"] : []),
  ];
}
