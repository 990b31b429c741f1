import fc from "fast-check";

const LOWER = "abcdefghijklmnopqrstuvwxyz";
const DIGITS = "0123456789";
const MIXED = LOWER + LOWER.toUpperCase() + DIGITS;

/** A record with made-up values in place of its `«kind»` marks. */
export interface Planted {
  readonly text: string;
  /** What stands between the values. */
  readonly rest: readonly string[];
  readonly values: readonly string[];
}

export function planter(seed: number): (record: string) => Planted {
  const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 10_007 });
  let drawn = 0;
  const below = (limit: number): number => (draws[drawn++ % draws.length] as number) % limit;
  const run = (letters: string, length: number): string =>
    Array.from({ length }, () => letters[below(letters.length)]).join("");
  const word = (): string => Array.from({ length: 4 }, () => run("bfgkvz", 1) + run("aou", 1)).join("");
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  const random = (length: number): string => `${run(MIXED, length - 8)}7Qx${run(DIGITS, 1)}Zk2V`;
  const kinds: Record<string, () => string> = {
    password: () => `${capital(word())}${run(DIGITS, 2)}`,
    strong: () => `${capital(word())}${run("#*_", 1)}${word()}${run(DIGITS, 1)}!`,
    phrase: () => `${word()} ${word()} ${word()}`,
    joined: () => `${word()}-${word()}-${word()}`,
    pairlike: () => `${word()};${capital(word())}=${run(DIGITS, 2)}`,
    versionlike: () => `${word()}:12.5${word()}`,
    negative: () => `-8${run(DIGITS, 5)}`,
    labelled: () => `Secret:${capital(word())}7`,
    typelike: () => `secret,${word()}`,
    pin: () => `8${run(DIGITS, 4)}`,
    hex: () => `c${run(`${DIGITS}abcdef`, 31)}`,
    key: () => random(32),
    base64: () => `${random(20)}+${random(19)}`,
    basic: () => btoa(`${word()}:${word()}`),
    card: () => ["4012", "8888", "8888", "1881"].join(""),
    user: word,
    email: () => `${word()}@example.org`,
    ipv4: () => `203.0.113.${1 + below(250)}`,
    ipv6: () => `2001:db8::${run("abcdef", 4)}`,
    mac: () => `00:00:5e:00:53:${run("abcdef", 2)}`,
    phone: () => `+141555501${run(DIGITS, 2)}`,
  };
  return (record: string): Planted => {
    const parts = record
      .replaceAll("⏎", "\n")
      .replaceAll("⇥", "\t")
      .split(/«(\w+)»/);
    const filled = parts.map((part, index) => (index % 2 === 0 ? part : (kinds[part] as () => string)()));
    const every = (odd: number): string[] => filled.filter((_, index) => index % 2 === odd);
    return { text: filled.join(""), rest: every(0), values: every(1) };
  };
}
