import { createPseudonyms } from "../../../redact/pseudonyms/names.ts";
import { isGluedToStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { before, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { ASSIGNS, QUOTE, WORD_END, WORD_START } from "./edges.ts";
import { ssnSamples } from "./samples.ts";

const NAME: string = "(?:ssn|social[ _-]?security|tax[ _-]?id|(?<=(?<![a-z])i?)tin)(?:[ _-]?(?:number|num|no))?";
const BY_NAME = sticky(
  String.raw`${NAME}(?:${ASSIGNS}| | is )${QUOTE}?(\d{3}[ .-]?\d\d[ .-]?\d{4})(?!\.\d)${WORD_END}`,
  "i",
);
/** No number is issued with an area of 000, 666 or 900 and up, or with a group or serial of zero. */
const BY_SHAPE = sticky(
  String.raw`(?=\d{3})${WORD_START}(?<!(?<![\w:.])\d{1,20}-|-[0-9a-f]{12}-)((?!000|666|9)\d{3}-(?!00)\d\d-(?!0000)\d{4})(?!-\d)${WORD_END}`,
  "i",
);
const AFTER_PART_WORD = before(
  `(?:sku|part|order|invoice|serial|isbn|ticket|bin)(?:[ _]?(?:no|number|id))?${QUOTE}?[ =:#]{1,3}${QUOTE}?`,
  "i",
);

export const NOT_AN_SSN: readonly Signal[] = [
  {
    name: "part-number",
    holds: ({ text, start }) => matchesAt(AFTER_PART_WORD, text, start),
    samples: ["order «123-45-6789»"],
    nearMisses: ["applicant «123-45-6789»"],
  },
];

export function ssnDetector(key: Uint8Array): Detector {
  const pseudonyms = createPseudonyms("ssn", key);

  function find(view: View, at: number): number {
    const { text } = view;
    // The shape's keyword starts after the first three digits.
    const match = text[at] === "-" ? at >= 3 && matchAt(BY_SHAPE, text, at - 3) : matchAt(BY_NAME, text, at);
    if (!match) return at + 1;
    const { 1: found = "" } = match;
    const end = match.index + match[0].length;
    if (isGluedToStandIn(text, end, "-")) return end;
    const replacement = pseudonyms(found.replace(/\D/g, ""));
    view.propose({ start: end - found.length, end, rule: "ssn", binding: "shape", replacement, against: NOT_AN_SSN });
    return end;
  }

  return {
    name: "ssn",
    kind: "personal",
    description: "A US Social Security number: with dashes, or in any form after its name",
    samples: ssnSamples,
    keywords: ["-00-0000", "ssn", "social", "taxid", "tax_id", "tax-id", "tax id", "tin=", "tin:", 'tin"', 'tin\\"'],
    find,
  };
}
