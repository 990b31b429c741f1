/** `12,000`. Grouped by hand, because `Intl` takes longer to load than a small run takes. */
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
