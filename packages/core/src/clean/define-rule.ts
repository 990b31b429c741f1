import { linearMatcher } from "../detect/detectors/custom/linear.ts";
import { customDetector } from "../detect/detectors/custom/rules.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import type { Finding } from "./block.ts";
import { clean } from "./cleaner.ts";
import type { CleanOptions, RuleDefinition } from "./options.ts";

/**
 * Checks a rule against its own examples and near misses, and returns it for the `rules` option.
 * @throws LogrinseError if the pattern is wrong or an example fails.
 * @example
 * const ticket = defineRule({ name: "ticket", pattern: "TKT-(?<secret>[0-9]{6})", keywords: ["TKT-"] });
 * clean("TKT-123456", { rules: [ticket] }).text; // "TKT-REDACTED-ticket"
 */
export function defineRule(definition: RuleDefinition): RuleDefinition;
/** The same, for a rule whose pattern may be a RegExp. */
export function defineRule<Pattern extends string | RegExp>(
  definition: RuleDefinition<Pattern>,
): RuleDefinition<Pattern>;
export function defineRule(definition: RuleDefinition<string | RegExp>): RuleDefinition<string | RegExp> {
  const { name } = customDetector(definition, linearMatcher);
  const options: CleanOptions = { rules: [definition] };
  for (const [index, { text, cleaned }] of (definition.examples ?? []).entries()) {
    const result = clean(text, options);
    if (result.text === cleaned) continue;
    const fault = result.text === text ? "is not matched" : 'does not give its "cleaned" text';
    throw new LogrinseError(`example ${index + 1} of the rule "${name}" ${fault}; check the pattern and the keywords`);
  }
  for (const [index, text] of (definition.nearMisses ?? []).entries()) {
    if (clean(text, options).findings.some((finding: Finding): boolean => finding.rule === name)) {
      throw new LogrinseError(`near miss ${index + 1} of the rule "${name}" is matched; narrow the pattern`);
    }
  }
  return definition;
}
