/** Draws a whole number from 0 up to `below`. */
export type Random = (below: number) => number;

const START: number = Date.UTC(2025, 2, 4, 10);

export function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[random(items.length)] as T;
}

export function textOf(random: Random, alphabet: string, length: number): string {
  let text = "";
  while (text.length < length) text += alphabet[random(alphabet.length)];
  return text;
}

export const timeOf = (index: number): string => new Date(START + index * 20).toISOString();

export const address = (number: number): string => `10.${(number >> 16) & 255}.${(number >> 8) & 255}.${number & 255}`;
