import { decide, JUDGED_LENGTH } from "./decide.ts";
import type { Names } from "./names/names.ts";

/** The rule under which the policy hides this value of a field, if it does. They count as firmly bound. */
export function ruleForPair(names: Names, written: string, whole: string): string | undefined {
  const meaning = names.meaningOf(written);
  if (meaning === undefined) return undefined;
  const value = whole.slice(0, JUDGED_LENGTH);
  const name = { ...meaning, written, start: 0, end: 0 };
  const { outcome } = decide(
    { text: value, start: 0, end: value.length, value, quote: '"', binding: "firm", name },
    {},
  );
  return outcome === "hide" ? meaning.rule : undefined;
}
