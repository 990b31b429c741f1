import type { Line, Rule } from "../rule.ts";
import { eachMatch, lazyRegex, QUOTE, quoteFor, TIE, WORD_END, WORD_START } from "./edges.ts";
import { createPseudonyms, isGluedToStandIn } from "./pseudonyms.ts";
import { ssnSamples } from "./samples.ts";

const NAME: string = "(?:ssn|social[ _-]?security|tax[ _-]?id|(?<![a-z])i?tin)(?:[ _-]?(?:number|num|no))?";
/** No number is issued with an area of 000, 666 or 900 and up, or with a group or serial of zero. */
const ISSUED: string = String.raw`(?<!(?<![\w:.])\d{1,20}-|-[0-9a-f]{12}-)(?!000|666|9)\d{3}-(?!00)\d\d-(?!0000)\d{4}(?!-\d)`;
const NOT_A_PART: string = `(?<!(?:sku|part|order|invoice|serial|isbn|ticket|bin)(?:[ _]?(?:no|number|id))?${QUOTE}?[ =:#]{1,3}${QUOTE}?)`;
const NAMED: string = String.raw`(?<=${NAME}(?:${TIE}| | is )${QUOTE}?)\d{3}[ .-]?\d\d[ .-]?\d{4}(?!\.\d)`;

const candidate: () => RegExp = lazyRegex(
  String.raw`(?=\d{3})(?:${NAMED}|${WORD_START}${NOT_A_PART}${ISSUED})${WORD_END}`,
  "gi",
);

export function ssnRule(key: Uint8Array): Rule {
  const pseudonyms = createPseudonyms("ssn", key);
  return {
    name: "ssn",
    kind: "personal",
    description: "A US Social Security number: with dashes, or in any form after its name",
    samples: ssnSamples,
    keywords: ["-00-0000", "ssn", "social", "taxid", "tax_id", "tax-id", "tax id", "tin=", "tin:", 'tin"'],
    find: (line: Line, at: number): number =>
      eachMatch(candidate(), line.text, at - 3, ({ 0: found, index }: RegExpExecArray): void => {
        const end = index + found.length;
        if (isGluedToStandIn(line.text, end, "-")) return;
        line.hide(index, end, { ...pseudonyms(found.replace(/\D/g, "")), quote: quoteFor(line.text, index, end) });
      }),
  };
}
