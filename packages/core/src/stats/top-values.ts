import { detach } from "../text/detach.ts";

/** A value, and how many records have it. */
export interface ValueCount {
  readonly value: string;
  readonly count: number;
}

interface Tally {
  count: number;
  /** How often it may have been seen before it was last forgotten. */
  readonly missed: number;
}

const MAX_VALUES: number = 20_000;

/** Counts values in bounded memory. When it is full it forgets the rarer half, so a count is never too high. */
export class TopValues {
  readonly #tallies: Map<string, Tally> = new Map();
  #forgottenCount: number = 0;

  get exact(): boolean {
    return this.#forgottenCount === 0;
  }

  add(value: string): void {
    const tally = this.#tallies.get(value);
    if (tally) tally.count++;
    else {
      if (this.#tallies.size >= MAX_VALUES) this.#forget();
      this.#tallies.set(detach(value), { count: 1, missed: this.#forgottenCount });
    }
  }

  /** The commonest first, and ties in text order. */
  top(limit: number): ValueCount[] {
    return Array.from(this.#tallies, ([value, { count }]) => ({ value, count }))
      .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1))
      .slice(0, limit);
  }

  #forget(): void {
    const weights = Float64Array.from(this.#tallies.values(), ({ count, missed }) => count + missed).sort();
    this.#forgottenCount = weights[MAX_VALUES / 2] as number;
    for (const [value, { count, missed }] of this.#tallies) {
      if (count + missed <= this.#forgottenCount) this.#tallies.delete(value);
    }
  }
}
