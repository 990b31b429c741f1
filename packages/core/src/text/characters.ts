const BACKSLASH: number = 92;

/** A character's code, or 0 outside the text. `charCodeAt` gives NaN there, and V8 then compiles its caller again. */
export function codeAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? text.charCodeAt(at) : 0;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function isAlphanumeric(code: number): boolean {
  return isDigit(code) || isLetter(code);
}

/** Whether the backslashes before `at` escape it, in a string or, at a `depth` of 2, in a string inside that. */
export function isEscaped(text: string, at: number, depth: number = 1): boolean {
  let first = at;
  while (text.charCodeAt(first - 1) === BACKSLASH) first--;
  return (at - first) % (depth > 1 ? 4 : 2) !== 0;
}
