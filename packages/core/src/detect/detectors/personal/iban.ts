import { createPseudonyms } from "../../../redact/pseudonyms/names.ts";
import { isAlphanumeric } from "../../../text/characters.ts";
import type { Detector } from "../../detector.ts";
import { before, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { ASSIGNS, QUOTE, WORD_START } from "./edges.ts";
import { ibanSamples } from "./samples.ts";

/** The countries that use each length of IBAN. */
const COUNTRIES: Readonly<Record<number, string>> = {
  15: "NO",
  16: "BE",
  18: "DK FI FK FO GL NL SD",
  19: "MK SI",
  20: "AT BA EE KZ LT LU MN XK",
  21: "CH HR LI LV",
  22: "BG BH CR DE GB GE IE ME RS VA",
  23: "AE GI IL IQ OM SO TL",
  24: "AD CZ ES MD PK RO SA SE SK TN VG",
  25: "LY PT ST",
  26: "IS TR",
  27: "BI DJ FR GR IT MC MR SM",
  28: "AL AZ BY CY DO GT HN HU LB NI PL SV",
  29: "BR EG PS QA UA",
  30: "JO KW MU YE",
  31: "MT SC",
  32: "LC",
  33: "RU",
};

const HEAD = sticky(String.raw`${WORD_START}[a-z]{2}\d\d(?:[ +-]?[0-9a-z]){11}`, "i");
const AFTER_NAME = before(`iban(?:${ASSIGNS}| )${QUOTE}?`, "i");

export function ibanDetector(key: Uint8Array): Detector {
  const pseudonyms = createPseudonyms("iban", key);
  const lengths = new Map<string, number>();
  for (const [length, countries] of Object.entries(COUNTRIES))
    for (const country of countries.split(" ")) lengths.set(country, Number(length));

  function find(view: View, start: number): number {
    const { text } = view;
    const length = matchesAt(HEAD, text, start) && lengths.get(text.slice(start, start + 2).toUpperCase());
    const end = length && endOf(text, start, length);
    if (!end) return start + 1;
    const written = text.slice(start, end);
    const iban = written.replace(/[ +-]/g, "").toUpperCase();
    // One hex id in 97 passes the checksum, so lower case counts only after the name. A mistyped IBAN does too.
    const byShape = written === written.toUpperCase() && hasChecksum(iban);
    if (!byShape && !matchesAt(AFTER_NAME, text, start)) return start + 1;
    view.propose({ start, end, rule: "iban", binding: "shape", replacement: pseudonyms(iban) });
    return end;
  }

  return {
    name: "iban",
    kind: "personal",
    description: "An IBAN of its country's length, with a valid checksum or after its name",
    samples: ibanSamples,
    keywords: [...lengths.keys()].map((country) => `${country.toLowerCase()}00`),
    find,
  };
}

/** Where `length` letters and digits end, with a gap allowed after each four. */
function endOf(text: string, start: number, length: number): number | undefined {
  let at = start;
  for (let count = 0; count < length; count++, at++) {
    if (count % 4 === 0 && " +-".includes(text[at] ?? "!")) at++;
    if (!isAlphanumeric(text.charCodeAt(at))) return undefined;
  }
  return isAlphanumeric(text.charCodeAt(at)) ? undefined : at;
}

function hasChecksum(iban: string): boolean {
  let rest = 0;
  for (const character of iban.slice(4) + iban.slice(0, 4)) {
    const value = Number.parseInt(character, 36);
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
  }
  return rest === 1;
}
