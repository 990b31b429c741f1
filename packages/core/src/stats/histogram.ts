/** One bar of a histogram. `errors` counts fatal records too. */
export interface Bucket {
  /** When it starts, in UTC. */
  readonly time: string;
  readonly count: number;
  readonly warnings: number;
  readonly errors: number;
}

/** Records over time. Its buckets follow one another, empty ones included. */
export interface Histogram {
  /** A bucket's length, such as `5m`, `1d` or `3mo`. */
  readonly step: string;
  readonly buckets: readonly Bucket[];
}

interface Interval {
  readonly name: string;
  /** Numbers the bucket that holds a time. */
  index(seconds: number): number;
  start(index: number): number;
}

type Counts = [count: number, warnings: number, errors: number];

const MAX_BUCKETS: number = 30;
/** Past this many distinct times, they are kept more coarsely: still far finer than a bucket. */
const MAX_KEPT: number = 20_000;
const FIRST_MONDAY: number = 4 * 86_400;

function fixed(count: number, unit: string, unitSeconds: number, origin: number = 0): Interval {
  const length = count * unitSeconds;
  return {
    name: `${count}${unit}`,
    index: (seconds) => Math.floor((seconds - origin) / length),
    start: (index) => index * length + origin,
  };
}

function months(count: number): Interval {
  return {
    name: count < 12 ? `${count}mo` : `${count / 12}y`,
    index(seconds: number): number {
      const date = new Date(seconds * 1000);
      return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / count);
    },
    start: (index) => new Date(0).setUTCFullYear(0, index * count) / 1000,
  };
}

function displaySteps(): Interval[] {
  return [
    ...[1, 2, 5, 10, 15, 30].map((count) => fixed(count, "s", 1)),
    ...[1, 2, 5, 10, 15, 30].map((count) => fixed(count, "m", 60)),
    ...[1, 2, 3, 6, 12].map((count) => fixed(count, "h", 3600)),
    ...[1, 2].map((count) => fixed(count, "d", 86_400)),
    ...[1, 2].map((count) => fixed(count, "w", 604_800, FIRST_MONDAY)),
    ...[1, 3, 6, 12, 24, 60, 120, 600, 1200, 6000].map(months),
  ];
}

function addTo(totals: Map<number, Counts>, key: number, count: number, warnings: number, errors: number): void {
  const known = totals.get(key);
  if (!known) totals.set(key, [count, warnings, errors]);
  else {
    known[0] += count;
    known[1] += warnings;
    known[2] += errors;
  }
}

/** Counts records by time in bounded memory, without knowing the span. The order of adding does not matter. */
export class HistogramBuilder {
  // Each of these divides every display step that a span so long could get.
  readonly #grains: Interval[] = [
    fixed(1, "s", 1),
    fixed(1, "m", 60),
    fixed(1, "h", 3600),
    fixed(1, "d", 86_400),
    months(1),
    months(12),
  ];
  #kept: Map<number, Counts> = new Map();

  add(seconds: number, count: number, warnings: number, errors: number): void {
    const grain = this.#grains[0] as Interval;
    addTo(this.#kept, grain.index(seconds), count, warnings, errors);
    if (this.#kept.size <= MAX_KEPT) return;
    this.#kept = this.#regrouped(this.#grains[1] as Interval);
    this.#grains.shift();
  }

  build(): Histogram {
    if (this.#kept.size === 0) return { step: "1s", buckets: [] };
    const grain = this.#grains[0] as Interval;
    const indexes = Float64Array.from(this.#kept.keys()).sort();
    const first = grain.start(indexes[0] as number);
    const last = grain.start(indexes.at(-1) as number);
    const step = displaySteps().find((each) => each.index(last) - each.index(first) < MAX_BUCKETS) as Interval;
    const totals = this.#regrouped(step);
    const buckets: Bucket[] = [];
    for (let index = step.index(first); index <= step.index(last); index++) {
      const [count, warnings, errors] = totals.get(index) ?? [0, 0, 0];
      buckets.push({
        time: new Date(step.start(index) * 1000).toISOString().replace(".000", ""),
        count,
        warnings,
        errors,
      });
    }
    return { step: step.name, buckets };
  }

  #regrouped(step: Interval): Map<number, Counts> {
    const grain = this.#grains[0] as Interval;
    const totals = new Map<number, Counts>();
    for (const [index, counts] of this.#kept) addTo(totals, step.index(grain.start(index)), ...counts);
    return totals;
  }
}
