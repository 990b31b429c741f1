import type { Detector } from "../../detector.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";

const RULE = "card";
const NUMBER = sticky(String.raw`\d{14,19}|\d{4}([ +-])(?:\d{4}\1\d{4}\1\d{4}(?:\1\d{3}(?![\d/]))?|\d{6}\1\d{4,5})`);
const ISSUERS = [
  String.raw`4\d{15}(?:\d{3})?`, // Visa
  String.raw`(?:5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12}`, // Mastercard
  String.raw`3[47]\d{13}`, // American Express
  String.raw`(?:6011|64[4-9]\d|65\d\d|62\d\d)\d{12}(?:\d{3})?`, // Discover, UnionPay
  String.raw`35(?:2[89]|[3-8]\d)\d{12}`, // JCB
  String.raw`3(?:0[0-5]|[68]\d)\d{11}`, // Diners Club
  String.raw`(?:5018|5020|5038|6304|6759|676[1-3]|220[0-4])\d{12}`, // Maestro, Mir
];
const ISSUED = sticky(`(?:${ISSUERS.join("|")})$`);
/** Part of a longer number, a fraction, a negative number or an identifier. Track data has a `B` or `;` before it. */
const JOINED_BEFORE = before(String.raw`(?<!%)[A-Za-z_]|\d[.-]?|[A-Za-z_]-|[\s=:(]-`);
/** Four digits that are no year, as the first of a longer row of groups. */
const AFTER_GROUP = before(String.raw`\b(?!(?:19|20)\d\d )\d{4} (?=\d{4} )|\d{4} \d{4} (?=\d{4} )`);
const JOINED_AFTER = sticky(String.raw`[\dA-Za-z_]|[.-]\d|-[A-Za-z]| (?:bytes|[nuµm]?s|ops|rows|cycles|ticks)\b`);
const NAMED_AS_CARD = before(String.raw`(?:card|\bpan|\bcc|acct|visa|amex|karte|carte|tarjeta)[^\n\d]{0,24}`, "i");
const OTHER_NAMES =
  "id|ids|ts|time|timestamp|epoch|nanos|micros|_[nu]s|_at|size|bytes|offset|seq|sequence|count|total|hash|seed|nonce|trace|span|order|invoice|tracking|serial|imei|iccid|inode|lsn|txn|transaction|ref|reference|version|token|cursor|checksum|capacity|limit|max|min|sku|barcode|shipment|ticket|job|block";
const NAMED_OTHERWISE = before(`(?:${OTHER_NAMES})(?:[ _]?(?:no|number|num))?["']?[ :=#/>]{1,3}["'[]?`, "i");

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = Number(digits[digits.length - 1 - index]);
    sum += index % 2 === 0 ? digit : ((digit * 2) % 10) + (digit > 4 ? 1 : 0);
  }
  return sum % 10 === 0;
}

function isCard(digits: string): boolean {
  return matchesAt(ISSUED, digits, 0) && passesLuhn(digits);
}

function isInWord(text: string, at: number): boolean {
  return matchesAt(JOINED_BEFORE, text, at) && !text.startsWith("%B", at - 2);
}

function find(view: View, at: number): number {
  const { text } = view;
  let [written, gap] = matchAt(NUMBER, text, at) ?? [];
  if (written === undefined) return at + 1;
  // Three more digits may be the security code.
  if (gap && written.length === 23 && !isCard(written.replaceAll(gap, ""))) written = written.slice(0, 19);
  const end = at + written.length;
  const digits = gap ? written.replaceAll(gap, "") : written;
  if (isInWord(text, at)) return at + 4;
  const passOver = (next: number): number => {
    // Other digits might have made it a card.
    view.propose({ start: at, end, rule: RULE, binding: "none" });
    return next;
  };
  if (!isCard(digits) || matchesAt(JOINED_AFTER, text, end) || matchesAt(AFTER_GROUP, text, at))
    return passOver(at + 4);
  const isDoubtful = gap ? /^(?:\d\d00){4}$/.test(digits) : digits.length > 16 || matchesAt(NAMED_OTHERWISE, text, at);
  if (isDoubtful && !matchesAt(NAMED_AS_CARD, text, at)) return passOver(end);
  view.propose({ start: at, end, rule: RULE, binding: "shape" });
  return end;
}

const AFTER_ESCAPE = before(String.raw`[%#]|\\[ux]`);
const MAY_END_ESCAPE = before(String.raw`[\\%#][\dA-Za-z]{1,5}`);
const DIGITS = sticky(String.raw`\d+`);

export function paymentCards(): Detector {
  return {
    name: RULE,
    kind: "secret",
    description: "A payment card's number: an issuer's prefix, its length and a Luhn check digit.",
    keywords: [
      "00000000000000",
      ...[" ", "-", "+"].flatMap((gap) => [`0000${gap}0000${gap}0000`, `0000${gap}000000${gap}0000`]),
    ],
    ignores: "digits",
    dismiss(text: string, at: number): number {
      const end = endAt(DIGITS, text, at);
      // An escape before a number may end in digits of its own.
      if (end - at < 14 || (end - at < 24 && matchesAt(AFTER_ESCAPE, text, at))) return 0;
      return end - at < 20 && (!isInWord(text, at) || matchesAt(MAY_END_ESCAPE, text, at)) ? 0 : end;
    },
    find,
    samples() {
      const number = ["4111", "1111", "1111", "1111"];
      return {
        examples: [
          { text: `paid with ${number.join(" ")}.`, cleaned: "paid with REDACTED-card." },
          { text: `in 2025 ${number.join(" ")} paid`, cleaned: "in 2025 REDACTED-card paid" },
          { text: `{"pan":${number.join("")}}`, cleaned: '{"pan":"REDACTED-card"}' },
        ],
        nearMisses: [`order_id=${number.join("")}`, `loss=0.${number.join("")}`, "paid with 4111 1111 1111 1112"],
      };
    },
  };
}
