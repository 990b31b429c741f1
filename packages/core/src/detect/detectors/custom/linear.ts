import type { CleanOptions } from "../../../clean/options.ts";
import { compileLinear, type LinearRegex } from "../../../text/linear-regex.ts";
import type { Span } from "../../patterns.ts";
import type { Matcher } from "./rules.ts";

// Patterns that are given as strings may come from a config file, so they run in linear time.

export function linearMatcher(pattern: string, what: string): Matcher {
  const regex = compileLinear(pattern, what);
  const group = regex.namedGroups().secret ?? 0;
  return function* (text: string): Iterable<Span> {
    if (!regex.test(text)) return;
    for (const matcher = regex.matcher(text); matcher.find(); ) {
      if (matcher.start(group) >= 0) yield { start: matcher.start(group), end: matcher.end(group) };
    }
  };
}

/** Whether a value is to be left alone. */
export function compileAllowList(entries: CleanOptions["allow"] = []): ((value: string) => boolean) | undefined {
  if (entries.length === 0) return undefined;
  const exact = new Set<string>();
  const patterns: LinearRegex[] = [];
  for (const [index, entry] of entries.entries()) {
    if (typeof entry === "string") exact.add(entry);
    else patterns.push(compileLinear(entry.pattern, `entry ${index + 1} of the allow-list`));
  }
  return (value) => exact.has(value) || patterns.some((regex) => regex.testExact(value));
}
