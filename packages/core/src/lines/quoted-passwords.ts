/** Whether "password", in any case, stands between an opening double quote and its closing one. */
export function hasQuotedPassword(line: string): boolean {
  const parts = line.split('"');
  return parts.some(
    (part: string, at: number): boolean => at % 2 === 1 && at < parts.length - 1 && /password/i.test(part),
  );
}

/**
 * How many lines have "password", in any case, inside a pair of double quotes.
 * @example
 * countQuotedPasswords(['said "my Password"', "password"]); // 1
 */
export function countQuotedPasswords(lines: Iterable<string>): number {
  let count = 0;
  for (const line of lines) if (hasQuotedPassword(line)) count++;
  return count;
}
