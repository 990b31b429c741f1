import { RE2JS, RE2JSSyntaxException } from "re2js";
import { LogrinseError } from "../errors/logrinse-error.ts";

/** A regex that runs in linear time. */
export type LinearRegex = RE2JS;

/** Compiles a user's regex. `what` names it in the message if it is wrong. */
export function compileLinear(pattern: string, what: string = "the pattern"): LinearRegex {
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    throw new LogrinseError(`${what} is not a valid regex: ${describe(error, pattern)}`);
  }
}

/**
 * Throws a `LogrinseError` that points at the fault, if a user's regex is not valid RE2.
 * @example
 * checkRegex("(?=x)"); // throws: the pattern is not a valid regex: "(?=" at column 1 is a lookaround ...
 */
export function checkRegex(pattern: string): void {
  compileLinear(pattern);
}

function describe(error: RE2JSSyntaxException, pattern: string): string {
  const unsupported = /(?<!\\)(?:\(\?<?[=!]|\\[1-9k])/.exec(pattern);
  if (unsupported !== null) {
    const place = `"${unsupported[0]}" at column ${unsupported.index + 1}`;
    return `${place} is a lookaround or back-reference, which cannot run in linear time; rewrite it without one`;
  }
  const part = error.getPattern() ?? pattern;
  const at = part === pattern ? unbalancedAt(pattern) : pattern.indexOf(part);
  const place = at < 0 ? "" : ` at column ${at + 1}, "${pattern.slice(at, at + Math.min(part.length, 24))}"`;
  return `${error.getDescription()}${place}`;
}

function unbalancedAt(pattern: string): number {
  const open: number[] = [];
  for (const match of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\]){0,999}\]|[()]/g)) {
    if (match[0] === "(") open.push(match.index);
    else if (match[0] === ")" && open.pop() === undefined) return match.index;
  }
  return open.pop() ?? -1;
}
