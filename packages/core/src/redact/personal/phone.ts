import type { Line, Rule } from "../rule.ts";
import { eachMatch, lazyRegex, matchesAt, QUOTE, quoteFor, TIE, WORD_START } from "./edges.ts";
import { createPseudonyms, isGluedToStandIn } from "./pseudonyms.ts";
import { phoneSamples } from "./samples.ts";

const NAMES: readonly string[] = ["phone", "mobile", "msisdn", "caller", "callee", "whatsapp", "telefon", "tel", "fax"];
const NAME: string = `(?:phone|msisdn|telefon[eo]?|(?<![a-z])(?:${NAMES.join("|")}))(?:[ _-]?(?:number|num|no|nr|id))?\\d?`;

const PLUS: string = String.raw`(?:\+|%2b|\\{1,4}u002b)`;
const GAP: string = "(?:[ .-]|%20)";
const END: string = String.raw`(?![0-9a-z]|\.\d)`;
const COMPACT: string = String.raw`${PLUS}(?:1[2-9]\d{9}|[2-9]\d{8,13})`;
const SPACED: string = String.raw`${PLUS}[1-9]\d{0,2}(?!.\d{4}-\d\d-\d\d\b)(?:${GAP}?\(\d{1,4}\)${GAP}?|${GAP})\d{1,12}(?:${GAP}\d{2,8}){0,5}(?![:-]\d)`;
const NORTH_AMERICAN: string = String.raw`(?<![\w.-])(?:1[ .-])?(?:\([2-9]\d\d\) ?[2-9]\d\d[ .-]|[2-9]\d\d-[2-9]\d\d-|[2-9]\d\d\.[2-9]\d\d\.)\d{4}(?![.-]\w)`;
const NAMED: string = String.raw`(?<=${NAME}(?:${TIE}| )${QUOTE}?)${PLUS}?\(?\d{1,15}(?:(?:\) ?|[ ./-]\(?)\d{2,8}){0,5}`;

const candidate: () => RegExp = lazyRegex(
  String.raw`(?=[+%\\(\d])(?:(${NAMED})|${WORD_START}(?:${COMPACT}|${SPACED}|${NORTH_AMERICAN}))${END}`,
  "gi",
);
const unit: () => RegExp = lazyRegex(
  String.raw` ?(?:%(?![0-9a-f]{2})|(?:[nuµm]?s|sec|seconds|[kmg]?i?b|bytes?|bits?|hz|ticks|cycles|rows|records|ppm|ppb)\b)`,
  "iy",
);
const amount: () => RegExp = lazyRegex(
  `(?<=(?:offset|delta|drift|skew|diff|size|bytes|balance|amount|sku|part|order|serial|ref)${QUOTE}?[ =:#]{1,3}${QUOTE}?)`,
  "iy",
);
const otherNumber: () => RegExp = lazyRegex(
  String.raw`^(?:\+?\d+\.\d+|\+?\d\.\d\.\d+|\d{4}[./-]\d\d[./-]\d\d(?: \d\d)?|\d\d[./-]\d\d[./-]\d{4}|\d{1,3}(?:\.\d{1,3}){3})$`,
  "",
);

export function phoneRule(key: Uint8Array): Rule {
  const pseudonyms = createPseudonyms("phone", key);

  function hide(line: Line, { 0: found, 1: named, index }: RegExpExecArray): void {
    const { text } = line;
    const number = withoutNextNumber(found);
    const end = index + number.length;
    const digits = number.replace(/%2[0b]|u002b|\(0\)|\D/gi, "");
    if (digits.length < (named ? 7 : 9) || digits.length > 15 || otherNumber().test(number)) return;
    if (!named && (matchesAt(unit(), text, end) || matchesAt(amount(), text, index))) return;
    if (isGluedToStandIn(text, end, ".")) return;
    const isNorthAmerican = /^[(2-9]/.test(number) && digits.length === 10;
    const mark = pseudonyms(isNorthAmerican ? `1${digits}` : digits.replace(/^00/, ""));
    line.hide(index, end, { ...mark, quote: quoteFor(text, index, end) });
  }

  return {
    name: "phone",
    kind: "personal",
    description: "A phone number: international, North American, or any after a name such as `phone`",
    samples: phoneSamples,
    keywords: [
      ...[
        "+00000000",
        "+0 ",
        "+00 ",
        "+000 ",
        "+0-",
        "+00-",
        "+000-",
        "+0.0",
        "+00.0",
        "+000.0",
        "+0(",
        "+00(",
        "%2b0",
      ],
      ...["u002b0", "(000)", "000-000-0000", "000.000.0000", ...NAMES],
    ],
    find: (line: Line, at: number): number =>
      eachMatch(candidate(), line.text, at - 8, (match: RegExpExecArray): void => hide(line, match)),
  };
}

/** After a space, a status or a count may follow a number that is already whole. */
function withoutNextNumber(found: string): string {
  return /^(?:\+?\d{10,15}|(?:\+1\D{0,2}|\()?\d{3}\D{1,2}\d{3}\D\d{4})(?= )/.exec(found)?.[0] ?? found;
}
