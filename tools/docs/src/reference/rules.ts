import { secretDetectors } from "../../../../packages/core/src/detect/built-in.ts";
import type { Detector, Example } from "../../../../packages/core/src/detect/detector.ts";
import { hostDetectors } from "../../../../packages/core/src/detect/detectors/hosts/index.ts";
import {
  PII_KINDS,
  personalDetectors,
  SAMPLE_KEY,
} from "../../../../packages/core/src/detect/detectors/personal/index.ts";
import { tokenDetectors } from "../../../../packages/core/src/detect/detectors/tokens/tokens.ts";
import { parseKey } from "../../../../packages/core/src/keys/index.ts";
import { ENCODED_RUN } from "../../../../packages/core/src/scan/scanner.ts";
import { code, fenced, prose, table } from "../markdown.ts";

const EXAMPLES_SHOWN: number = 3;

function isShort(text: string): boolean {
  return /^[ -~\n]{1,130}$/.test(text);
}

function sectionOf(
  { name, description, samples }: Pick<Detector, "name" | "description" | "samples">,
  show: (example: Example) => string,
): string {
  const { examples = [], nearMisses = [] } = samples?.() ?? {};
  const shown = examples.filter(({ cleaned }) => isShort(cleaned)).slice(0, EXAMPLES_SHOWN);
  const kept = nearMisses.find((text) => isShort(text) && !text.includes("\n"));
  return [
    `### ${name}`,
    prose(description.replace(/\.?$/, ".")) + (kept ? ` It leaves ${code(kept)} alone.` : ""),
    ...(shown.length > 0 ? [fenced("text", shown.map(show).join("\n"))] : []),
  ].join("\n\n");
}

/** Only the cleaned text is shown, so that no scanner takes the page for a leak. */
export function contextRules(): string {
  const tokens = new Set(tokenDetectors().map(({ name }) => name));
  const rules = secretDetectors().filter(({ name }) => !tokens.has(name));
  return rules.map((rule) => sectionOf(rule, ({ cleaned }) => cleaned.trimEnd())).join("\n\n");
}

/** A prefix that must follow a delimiter is a keyword once for each. It is shown once, and alone. */
function clues(keywords: readonly string[]): string {
  const prefixes = keywords.map((keyword) => (keywords.includes(` ${keyword.slice(1)}`) ? keyword.slice(1) : keyword));
  return [...new Set(prefixes)].map((each) => (each === ENCODED_RUN ? "A long run of Base64" : code(each))).join(", ");
}

export function tokenRules(): string {
  const rows = tokenDetectors().map(({ name, keywords }) => [code(name), clues(keywords)]);
  return table(["Rule", "Its tokens hold"], rows);
}

export function piiRules(): string {
  const key = parseKey(SAMPLE_KEY);
  const rules = [...personalDetectors(PII_KINDS, key), ...hostDetectors({ hosts: true }, key)];
  return rules.map((rule) => sectionOf(rule, ({ text, cleaned }) => `${text}\n  => ${cleaned}`)).join("\n\n");
}
