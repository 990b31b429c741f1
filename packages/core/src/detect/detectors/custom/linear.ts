import { compileLinear } from "../../../text/linear-regex.ts";
import type { Span } from "../../patterns.ts";
import type { Matcher, RegexEngine } from "./rules.ts";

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

export const LINEAR_ENGINE: RegexEngine = {
  matcher: linearMatcher,
  wholeTest(pattern, what) {
    const regex = compileLinear(pattern, what);
    return (value) => regex.testExact(value);
  },
};
