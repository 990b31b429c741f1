let short: string[] | undefined;
let padded: string[] = [];

/** A number as text. V8's own conversion keeps each result in a cache, which makes every collection copy them all. */
export function digitsOf(number: number): string {
  if (!(number >= 0 && number < 1e9 && Number.isInteger(number))) return `${number}`;
  if (short === undefined) {
    short = Array.from({ length: 1000 }, (_: unknown, each: number): string => `${each}`);
    padded = short.map((text: string): string => text.padStart(3, "0"));
  }
  if (number < 1000) return short[number] as string;
  return digitsOf((number / 1000) | 0) + padded[number % 1000];
}
