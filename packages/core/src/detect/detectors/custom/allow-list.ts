import type { CleanOptions } from "../../../clean/options.ts";
import type { RegexEngine } from "./rules.ts";

/** Whether a value is to be left alone. */
export type AllowList = (value: string) => boolean;

export function compileAllowList(entries: CleanOptions["allow"], engine: RegexEngine): AllowList | undefined {
  if (!entries?.length) return undefined;
  const exact = new Set(entries.filter((entry) => typeof entry === "string"));
  const tests = entries.flatMap((entry, index) =>
    typeof entry === "string" ? [] : engine.wholeTest(entry.pattern, `entry ${index + 1} of the allow-list`),
  );
  return (value) => exact.has(value) || tests.some((test) => test(value));
}
