/**
 * A whole number with its digits grouped. Done by hand, because `Intl` takes longer to load than a small run takes.
 * @example
 * grouped(12000); // "12,000"
 */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3}){1,7}$)/g, ",");
}

/**
 * A count with its noun, as reports word it.
 * @example
 * counted(12000, "file"); // "12,000 files"
 */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * A number of bytes, in decimal units.
 * @example
 * sizeInWords(1_500_000); // "1.5 MB"
 */
export function sizeInWords(bytes: number): string {
  const units = ["B", "kB", "MB", "GB", "TB"];
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
  const value = bytes / 1000 ** power;
  return `${value.toFixed(power > 0 && value < 100 ? 1 : 0)} ${units[power]}`;
}
