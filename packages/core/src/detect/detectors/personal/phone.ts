import { createPseudonyms } from "../../../redact/pseudonyms/names.ts";
import { isGluedToStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import { isLetter } from "../../../text/characters.ts";
import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { ASSIGNS, QUOTE, WORD_START } from "./edges.ts";
import { phoneSamples } from "./samples.ts";

const NAMES: readonly string[] = ["phone", "mobile", "msisdn", "caller", "callee", "whatsapp", "telefon", "tel", "fax"];
const NAME: string = `(?:phone|msisdn|telefon[eo]?|(?<![a-z])(?:${NAMES.join("|")}))(?:[ _-]?(?:number|num|no|nr|id))?\\d?`;

const END: string = String.raw`(?![0-9a-z]|\.\d)`;
const COMPACT: string = String.raw`\+(?:1[2-9]\d{9}|[2-9]\d{8,13})`;
const SPACED: string = String.raw`\+[1-9]\d{0,2}(?!.\d{4}-\d\d-\d\d\b)(?:[ .-]?\(\d{1,4}\)[ .-]?|[ .-])\d{1,12}(?:[ .-]\d{2,8}){0,5}(?![:-]\d)`;
const NORTH_AMERICAN: string = String.raw`(?<![\w.-])(?:1[ .-])?(?:\([2-9]\d\d\) ?[2-9]\d\d[ .-]|[2-9]\d\d-[2-9]\d\d-|[2-9]\d\d\.[2-9]\d\d\.)\d{4}(?![.-]\w)`;

/** A North American number may have `1-` before its keyword. */
const BY_SHAPE = sticky(`.{0,2}?${WORD_START}(${COMPACT}|${SPACED}|${NORTH_AMERICAN})${END}`, "i");
const BY_NAME = sticky(
  String.raw`${NAME}(?:${ASSIGNS}| )${QUOTE}?(\+?\(?\d{1,15}(?:(?:\) ?|[ ./-]\(?)\d{2,8}){0,5})${END}`,
  "i",
);
const NUMBERS = sticky(String.raw`.[\d(). -]{0,16}\d|.`);
const UNIT = sticky(
  String.raw` ?(?:%(?![0-9a-f]{2})|(?:[nuµm]?s|sec|seconds|[kmg]?i?b|bytes?|bits?|hz|ticks|cycles|rows|records|ppm|ppb)\b)`,
  "i",
);
const AFTER_AMOUNT_WORD = before(
  `(?:offset|delta|drift|skew|diff|size|bytes|balance|amount|sku|part|order|serial|ref)${QUOTE}?[ =:#]{1,3}${QUOTE}?`,
  "i",
);

const OTHER_NUMBER: Signal = {
  name: "decimal-date-or-address",
  holds: ({ value }) =>
    /^(?:\+?\d+\.\d+|\+?\d\.\d\.\d+|\d{4}[./-]\d\d[./-]\d\d(?: \d\d)?|\d\d[./-]\d\d[./-]\d{4}|\d{1,3}(?:\.\d{1,3}){3})$/.test(
      value,
    ),
  samples: ["delta «+0.123456789»", "caller «2025-03-04»"],
  nearMisses: ["call «202.555.0143»"],
};
const AMOUNT: Signal = {
  name: "amount",
  holds: ({ text, start, end }) => matchesAt(UNIT, text, end) || matchesAt(AFTER_AMOUNT_WORD, text, start),
  samples: ["grew by «+2147483648» bytes", "offset=«+2147483648»"],
  nearMisses: ["sms to «+12025550143» failed"],
};
export const NOT_A_PHONE: readonly Signal[] = [OTHER_NUMBER, AMOUNT];

export function phoneDetector(key: Uint8Array): Detector {
  const pseudonyms = createPseudonyms("phone", key);

  function find(view: View, at: number): number {
    const { text } = view;
    const isNamed = isLetter(text.charCodeAt(at));
    const match = isNamed ? matchAt(BY_NAME, text, at) : matchAt(BY_SHAPE, text, Math.max(at - 2, 0));
    if (!match) return isNamed ? at + 1 : passOver(view, at, endAt(NUMBERS, text, at), at + 1);
    const { 1: found = "" } = match;
    const start = match.index + match[0].length - found.length;
    const number = withoutNextNumber(found);
    const end = start + number.length;
    const digits = number.replace(/\(0\)|\D/g, "");
    if (digits.length < (isNamed ? 7 : 9) || digits.length > 15 || isGluedToStandIn(text, end, "."))
      return passOver(view, start, end, end);
    const isNorthAmerican = /^[(2-9]/.test(number) && digits.length === 10;
    const replacement = pseudonyms(isNorthAmerican ? `1${digits}` : digits.replace(/^00/, ""));
    view.propose({
      start,
      end,
      rule: "phone",
      binding: "shape",
      replacement,
      against: isNamed ? [OTHER_NUMBER] : NOT_A_PHONE,
    });
    return end;
  }

  const countryCodes = ["+0", "+00", "+000"].flatMap((code) => [`${code} `, `${code}-`, `${code}.0`, `${code}(`]);
  return {
    name: "phone",
    kind: "personal",
    description: "A phone number: international, North American, or any after a name such as `phone`",
    samples: phoneSamples,
    keywords: ["+00000000", ...countryCodes, "%2b0", "\\u002b0", "(000)", "000-000-0000", "000.000.0000", ...NAMES],
    ignores: "digits",
    find,
  };
}

/** Other digits might have made this a phone number, so it counts as a candidate. */
function passOver(view: View, start: number, end: number, next: number): number {
  view.propose({ start, end, rule: "phone", binding: "none" });
  return next;
}

/** After a space, a status or a count may follow a number that is already whole. */
function withoutNextNumber(found: string): string {
  return /^(?:\+?\d{10,15}|(?:\+1\D{0,2}|\()?\d{3}\D{1,2}\d{3}\D\d{4})(?= )/.exec(found)?.[0] ?? found;
}
