import type { Detector } from "../../detector.ts";
import { before, endAt, escapeRegex, isAlphanumeric, lazy, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { DELIMITERS, keywordsFor } from "./keywords.ts";

/**
 * A token's shape is literal text with runs such as `{a36}`: a class, and a length or a range. A last run may be
 * longer than it says, since vendors lengthen their tokens. Text before `»` is kept. Its prefix is the first literal.
 */
export type Shape = string;

const DIGITS = "0123456789";
const LOWER = "abcdefghijklmnopqrstuvwxyz";
const UPPER = LOWER.toUpperCase();
const ALPHANUMERIC = { pattern: "A-Za-z\\d", alphabet: UPPER + DIGITS + LOWER };

const CLASSES: Readonly<
  Record<string, { readonly pattern: string; readonly alphabet: string; readonly signs?: string }>
> = {
  a: ALPHANUMERIC,
  d: { pattern: "\\d", alphabet: DIGITS },
  h: { pattern: "\\da-fA-F", alphabet: `${DIGITS}abcdef` },
  u: { pattern: "A-Z\\d", alphabet: UPPER + DIGITS },
  w: { ...ALPHANUMERIC, pattern: "\\w-", signs: "_-" },
  /** A number in Base64, after its first digit. The alphabet is in the order that spells one. */
  n: { ...ALPHANUMERIC, alphabet: "MzIT" },
  /** Either alphabet of Base64, or the rest of a URL's path. */
  e: { ...ALPHANUMERIC, pattern: "\\w/+=-" },
  b: { ...ALPHANUMERIC, pattern: "A-Za-z\\d+/=" },
  /** The alphabet of `crypt`, with the punctuation of its parameters. */
  c: { ...ALPHANUMERIC, pattern: "A-Za-z\\d./+=$" },
  p: { ...ALPHANUMERIC, pattern: "A-Za-z\\d=,:" },
  /** A Kerberos ticket, with the names of its user and service. */
  k: { ...ALPHANUMERIC, pattern: "\\w$*@:./~-" },
  /** Dotted, and perhaps percent-encoded. */
  x: { ...ALPHANUMERIC, pattern: "\\w.~%=+-" },
};

const PART = /\{(\w)(\d{1,4})(?:-(\d{1,4}))?\}|[^{]|\{/g;
const AFTER_ESCAPE = before(
  String.raw`\\[nrt]|%[\dA-Fa-f]{2}|\\u00[\da-fA-F]{2}|\\x[\da-fA-F]{2}|#01\d|\[[\d;]{1,12}m`,
);
/** A token is never half hidden: what goes on where its shape ends goes with it, but a file's ending stays. */
const REST_OF_TOKEN = sticky(String.raw`[\w-]*(?:\.[\w-]{8,})*(?:={1,2}(?![\w="']))?`);
const WORDS_IN_CAMEL_CASE = /^[a-z]{0,14}(?:[A-Z]{1,4}[a-z]{2,14}\d{0,2}){1,12}[A-Z]{0,4}$/;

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
function looksDrawn(token: string, prefix: string): boolean {
  const body = token.slice(token.startsWith(prefix) ? prefix.length : 0).slice(-200);
  // A short prefix also starts a name in code, such as `s.handleIncomingConnection`.
  if (prefix.length < 4 && !prefix.endsWith("_") && WORDS_IN_CAMEL_CASE.test(body)) return false;
  // A prefix of hex digits also starts some digests.
  if (token.startsWith(prefix) && /^[\da-f]+$/.test(token)) return false;
  return new Set(body).size > 6 && !/^(?:[A-Z]?[a-z]{1,14}\d{0,4}[-_.]|\d{1,8}[-_.]){2,30}[a-z\d]{0,14}$/.test(body);
}

function prefixOf(shape: Shape): string {
  return (/^(?:\{\w\d[\d-]{0,9}\})?(\{[A-Z][A-Z\d-]{1,20}\}|[^{»]{1,24})/.exec(shape)?.[1] ?? shape).replace(
    /(?<=\.\w{2,5})\/.*/,
    "",
  );
}

function keywordsOf(shape: Shape): string[] {
  const prefix = prefixOf(shape);
  const { alphabet = "", signs = "" } = CLASSES[shape.split(`${prefix}{`)[1]?.charAt(0) ?? ""] ?? {};
  return keywordsFor(prefix, alphabet + signs);
}

/** One rule for all the shapes of one kind of token. */
export function shapeDetector(name: string, description: string, shapes: readonly Shape[]): Detector {
  const forms = lazy(() =>
    shapes.map((shape) => {
      const lead = /^\{\w\d[\d-]{0,9}\}/.exec(shape)?.[0] ?? "";
      const rest = shape.slice(lead.length);
      const source = `(${sourceOf(rest.includes("»") ? rest : `»${rest}`)})`;
      // A signature in the middle of a key also turns up in any large blob, so the key must start where its shape does.
      const edge = /\{\w\d\d\}/.test(lead) ? "(?<![A-Za-z\\d])" : "";
      const leading = lead && `(?<=${edge}(${sourceOf(`${lead}.`).slice(0, -2)}))`;
      return { prefix: prefixOf(shape), hasLead: lead !== "", pattern: sticky(`${leading || "()"}${source}`) };
    }),
  );
  const isGlued = (text: string, at: number): boolean =>
    isAlphanumeric(text.charCodeAt(at - 1)) &&
    isAlphanumeric(text.charCodeAt(at)) &&
    !matchesAt(AFTER_ESCAPE, text, at);
  const startsForm = (text: string, at: number): boolean =>
    forms().some((form) => text.startsWith(form.prefix, at) && (form.hasLead || !isGlued(text, at)));
  /** A keyword may take in the delimiter before a prefix. */
  const startOf = (text: string, hit: number): number =>
    DELIMITERS.includes(text.charAt(hit)) && !startsForm(text, hit) ? hit + 1 : hit;
  return {
    name,
    kind: "secret",
    description,
    keywords: [...new Set(shapes.flatMap(keywordsOf))],
    dismiss: (text: string, hit: number): number => (startsForm(text, startOf(text, hit)) ? 0 : hit + 1),
    find(view: View, hit: number): number {
      const { text } = view;
      const at = startOf(text, hit);
      let passed = at + 1;
      for (const { prefix, pattern } of forms()) {
        const [, lead = "", kept = "", token] = (text.startsWith(prefix, at) && matchAt(pattern, text, at)) || [];
        if (token === undefined) continue;
        passed = at + kept.length + token.length;
        if (!looksDrawn(lead + token, prefix) || token.includes("REDACTED-")) continue;
        const endsSentence = token.endsWith(".") && name !== "password-hash";
        const end = endsSentence ? passed - 1 : endAt(REST_OF_TOKEN, text, passed);
        view.propose({ start: at + kept.length - lead.length, end, rule: name, binding: "shape" });
        return Math.max(end, passed);
      }
      return passed;
    },
    samples: () => ({
      examples: shapes.map((shape) => {
        const [token, kept = ""] = sampleOf(shape).split("»").reverse();
        return { text: `got ${kept}${token} here`, cleaned: `got ${kept}REDACTED-${name} here` };
      }),
      nearMisses: shapes.map((shape) => `got ${prefixOf(shape)}demo here`),
    }),
  };
}
