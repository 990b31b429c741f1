import type { Detector } from "../../detector.ts";
import { before, escapeRegex, isAlphanumeric, lazy, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";

/**
 * A token's shape is literal text with runs such as `{a36}`: a class, and a length or a range. A last run may be
 * longer than it says, since vendors lengthen their tokens. Text before `»` is kept. The keyword is the first literal.
 */
export type Shape = string;

const DIGITS = "0123456789";
const LOWER = "abcdefghijklmnopqrstuvwxyz";
const UPPER = LOWER.toUpperCase();
const ALPHANUMERIC = { pattern: "A-Za-z\\d", alphabet: UPPER + DIGITS + LOWER };

const CLASSES: Readonly<Record<string, { readonly pattern: string; readonly alphabet: string }>> = {
  a: ALPHANUMERIC,
  d: { pattern: "\\d", alphabet: DIGITS },
  h: { pattern: "\\da-fA-F", alphabet: `${DIGITS}abcdef` },
  u: { pattern: "A-Z\\d", alphabet: UPPER + DIGITS },
  w: { ...ALPHANUMERIC, pattern: "\\w-" },
  b: { ...ALPHANUMERIC, pattern: "A-Za-z\\d+/=" },
  /** The alphabet of `crypt`, with the punctuation of its parameters. */
  c: { ...ALPHANUMERIC, pattern: "A-Za-z\\d./+=$" },
  p: { ...ALPHANUMERIC, pattern: "A-Za-z\\d=,:" },
  /** Dotted, and perhaps percent-encoded. */
  x: { ...ALPHANUMERIC, pattern: "\\w.~%=+-" },
};

const PART = /\{(\w)(\d{1,4})(?:-(\d{1,4}))?\}|[^{]|\{/g;
const AFTER_ESCAPE = before(
  String.raw`\\[nrt]|%[\dA-Fa-f]{2}|\\u00[\da-fA-F]{2}|\\x[\da-fA-F]{2}|#01\d|\[[\d;]{1,12}m`,
);

function sourceOf(shape: Shape): string {
  return shape.replace(PART, (part: string, kind?: string, least?: string, most?: string, at = 0): string => {
    if (kind === undefined) return part === "»" ? ")(" : escapeRegex(part);
    const isLast = at + part.length === shape.length;
    return `[${CLASSES[kind]?.pattern}]{${least},${most ?? (isLast ? "" : least)}}`;
  });
}

/** A made-up token of this shape. */
export function sampleOf(shape: Shape): string {
  return shape.replace(PART, (part: string, kind?: string, least?: string, most?: string): string => {
    const alphabet = CLASSES[kind ?? ""]?.alphabet;
    if (alphabet === undefined) return part;
    const length = Math.min(Number(most ?? least), Number(least) + 8);
    return Array.from({ length }, (_, index) => alphabet[(index * 23 + 3) % alphabet.length]).join("");
  });
}

/** `xxxxxxxx` in a manual, or a name made of words, has a token's shape but is none. */
function looksDrawn(token: string, keyword: string): boolean {
  const body = token.slice(token.startsWith(keyword) ? keyword.length : 0).slice(-200);
  return new Set(body).size > 6 && !/^(?:[A-Z]?[a-z]{1,14}\d{0,4}[-_.]|\d{1,8}[-_.]){2,30}[a-z\d]{0,14}$/.test(body);
}

function keywordOf(shape: Shape): string {
  return (/^(?:\{\w\d[\d-]{0,9}\})?(\{[A-Z][A-Z\d-]{1,20}\}|[^{»]{1,24})/.exec(shape)?.[1] ?? shape).replace(
    /(?<=\.\w{2,5})\/.*/,
    "",
  );
}

/** One rule for all the shapes of one kind of token. */
export function shapeDetector(name: string, description: string, shapes: readonly Shape[]): Detector {
  const forms = lazy(() =>
    shapes.map((shape) => {
      const lead = /^\{\w\d[\d-]{0,9}\}/.exec(shape)?.[0] ?? "";
      const rest = shape.slice(lead.length);
      const source = `(${sourceOf(rest.includes("»") ? rest : `»${rest}`)})`;
      const leading = lead && `(?<=(${sourceOf(`${lead}.`).slice(0, -2)}))`;
      return { keyword: keywordOf(shape), hasLead: lead !== "", pattern: sticky(`${leading || "()"}${source}`) };
    }),
  );
  const isGlued = (text: string, at: number): boolean =>
    isAlphanumeric(text.charCodeAt(at - 1)) &&
    isAlphanumeric(text.charCodeAt(at)) &&
    !matchesAt(AFTER_ESCAPE, text, at);
  return {
    name,
    kind: "secret",
    description,
    keywords: [...new Set(shapes.map(keywordOf))],
    dismiss: (text: string, at: number): number =>
      forms().some((form) => text.startsWith(form.keyword, at) && (form.hasLead || !isGlued(text, at))) ? 0 : at + 1,
    find(view: View, at: number): number {
      let passed = at + 1;
      for (const { keyword, pattern } of forms()) {
        const [, lead = "", kept = "", token] =
          (view.text.startsWith(keyword, at) && matchAt(pattern, view.text, at)) || [];
        if (token === undefined) continue;
        passed = at + kept.length + token.length;
        if (!looksDrawn(lead + token, keyword) || token.includes("REDACTED-")) continue;
        view.propose({
          start: at + kept.length - lead.length,
          end: passed - (token.endsWith(".") && name !== "password-hash" ? 1 : 0),
          rule: name,
          binding: "shape",
        });
        break;
      }
      return passed;
    },
    samples: () => ({
      examples: shapes.map((shape) => {
        const [token, kept = ""] = sampleOf(shape).split("»").reverse();
        return { text: `got ${kept}${token} here`, cleaned: `got ${kept}REDACTED-${name} here` };
      }),
      nearMisses: shapes.map((shape) => `got ${keywordOf(shape)}demo here`),
    }),
  };
}
