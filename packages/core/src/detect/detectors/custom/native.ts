import { LogrinseError } from "../../../errors/logrinse-error.ts";
import { matcherOf, type RegexEngine } from "./rules.ts";

/** For an application's own patterns, where the linear engine would be most of the bundle. */
export const NATIVE_ENGINE: RegexEngine = {
  matcher: (pattern, what) => matcherOf(compile(pattern, what, (source) => source)),
  wholeTest(pattern, what) {
    const regex = compile(pattern, what, (source) => `^(?:${source})$`);
    return (value) => regex.test(value);
  },
};

/** What only RE2 knows, and JavaScript would take for other text without a word. */
const FOREIGN: RegExp = /\[:[a-z]{4,6}:\]|\\[AzQC]|\\x\{|\\[pP][A-Z]/;

/** It takes RE2's `(?i)` and `(?P<name>`, so that most rules of a config file run as they are. */
function compile(pattern: string, what: string, wrap: (source: string) => string): RegExp {
  const [start = "", flags = ""] = /^\(\?([ims]{1,3})\)/.exec(pattern) ?? [];
  const source = pattern.slice(start.length).replaceAll("(?P<", "(?<");
  const foreign = FOREIGN.exec(source.replaceAll("\\\\", "_"))?.[0];
  if (foreign)
    throw new LogrinseError(`${what} has "${foreign}", which a JavaScript regex lacks; write it in another way`);
  try {
    return new RegExp(wrap(source), /\\[pP]\{/.test(source) ? `${flags}u` : flags);
  } catch (error) {
    throw new LogrinseError(`${what} is not a valid regex: ${(error as Error).message}`);
  }
}
