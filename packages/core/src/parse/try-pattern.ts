import { findMismatch, type PatternGroup, type PatternResult } from "../patterns/explain.ts";
import { ownMatcher } from "../patterns/matcher.ts";
import { untagged } from "./lines.ts";

/**
 * Runs a regex or grok pattern on each line, past a user tag as the parser does. Throws a `LogrinseError` that points at
 * a fault in the pattern.
 * @example
 * tryPattern("%{INT:n} apples", ["12 pears"]); // [{ matched: false, column: 4, expected: '"a"' }]
 */
export function tryPattern(pattern: string, lines: readonly string[]): PatternResult[] {
  const { names, spans } = ownMatcher(pattern);
  return lines.map((line: string): PatternResult => {
    const rest = untagged(line);
    const tag = line.slice(0, line.length - rest.length);
    const found = spans(rest);
    if (found === null) {
      const { column, expected } = findMismatch(pattern, rest, true);
      return { matched: false, column: column + [...tag].length, expected };
    }
    const groups = found.slice(1).flatMap(([start, end], at: number): PatternGroup[] =>
      start < 0
        ? []
        : [
            {
              name: names[at] as string,
              text: rest.slice(start, end),
              start: start + tag.length,
              end: end + tag.length,
            },
          ],
    );
    return { matched: true, groups };
  });
}
