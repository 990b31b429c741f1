import type { CleanOptions, RuleDefinition } from "../clean/options.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import { LONGEST_KEYWORD } from "../scan/scan-text.ts";
import { compileLinear, type LinearRegex } from "../text/linear-regex.ts";
import { fitToJson } from "./json-fit.ts";
import type { Line, Rule } from "./rule.ts";

/** Whether a value is to be left alone. */
export type AllowList = (value: string) => boolean;

/** Compiles a user's rule into the same shape as a built-in one. */
export function compileRule(definition: RuleDefinition): Rule {
  const { name, pattern, description = "", keywords = [], examples = [], nearMisses = [] } = definition;
  if (typeof name !== "string" || !/^[a-z][a-z0-9-]{0,62}$/.test(name) || name.endsWith("-")) {
    throw new LogrinseError(
      `the rule name "${name}" must be lower-case letters, digits and hyphens, such as "shop-token"`,
    );
  }
  if (typeof pattern !== "string") throw new LogrinseError(`the rule "${name}" needs a pattern, as a string`);
  if (keywords.some((word: string): boolean => word.length > LONGEST_KEYWORD || !/^[^\r\n]+$/.test(word))) {
    throw new LogrinseError(
      `each keyword of the rule "${name}" must be 1 to ${LONGEST_KEYWORD} characters on one line`,
    );
  }
  const regex = compileLinear(pattern, `the pattern of the rule "${name}"`);
  const group = regex.namedGroups().secret ?? 0;
  return {
    name,
    kind: "secret",
    description,
    keywords,
    find(line: Line): number {
      const { text } = line;
      if (!regex.test(text)) return text.length;
      const hide = fitToJson(line);
      for (const matcher = regex.matcher(text); matcher.find(); ) {
        const [start, end] = [matcher.start(group), matcher.end(group)];
        if (start >= 0 && !touchesPlaceholder(text, start, end)) hide(start, end, name);
      }
      return text.length;
    },
    samples: (): ReturnType<NonNullable<Rule["samples"]>> => ({ examples, nearMisses }),
  };
}

/** Whether a match lies within an earlier run's `REDACTED-rule`, which must not be hidden again. */
function touchesPlaceholder(text: string, start: number, end: number): boolean {
  const from = Math.max(0, start - 80);
  for (const match of text.slice(from, start + 80).matchAll(/"?REDACTED-[a-z0-9-]{1,64}"?/g)) {
    if (from + match.index <= start && end <= from + match.index + match[0].length) return true;
  }
  return false;
}

export function compileAllowList(entries: NonNullable<CleanOptions["allow"]>): AllowList | undefined {
  if (entries.length === 0) return undefined;
  const exact = new Set<string>();
  const patterns: LinearRegex[] = [];
  for (const [index, entry] of entries.entries()) {
    if (typeof entry === "string") exact.add(entry);
    else patterns.push(compileLinear(entry.pattern, `entry ${index + 1} of the allow-list`));
  }
  return (value: string): boolean =>
    exact.has(value) || patterns.some((regex: LinearRegex): boolean => regex.testExact(value));
}
