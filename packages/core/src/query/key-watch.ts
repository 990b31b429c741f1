import { LEVELS } from "../levels/levels.ts";
import { fieldPairs, RECORD_KEYS } from "../output/pairs.ts";
import type { LogRecord } from "../records/record.ts";
import { detach } from "../text/detach.ts";
import { nearest } from "../text/nearest.ts";
import { type Condition, conditionsOf, readExpression } from "./expression.ts";
import { type FilterOptions, filterNeeds } from "./filter.ts";
import { isOwnKey, type KeyReader, keyReader } from "./keys.ts";

/** What a watch has seen. Plain data, so that a worker can send it. */
export interface Sighting {
  readonly records: number;
  readonly missing: readonly string[];
  /** Some of the keys that the records did have. */
  readonly names: readonly string[];
}

/** Names are gathered from the first records, and then from one in this many. */
const NAME_STEP: number = 64;
const MAX_NAMES: number = 2000;
const LONGEST_NAME: number = 200;
/** A number or a quoted text with more behind it, or a joiner with nothing behind it. */
const RUNS_ON: RegExp = /^(?:[\d.]+|"[^"]*"|'[^']*')\s+(?:(?:and|or)\s|\S+[=<>~])|\s(?:and|or)$|^[\d.]+\)$/i;

function runOnWarning({ key, operator, value }: Condition): string[] {
  if (key === "message" || operator.endsWith("~") || !RUNS_ON.test(value)) return [];
  return [`${key} was compared with the whole of "${value}"; join whole tests, as in status=404 or status=500`];
}

/** Finds out why a query may have answered wrongly: above all, a key that no record has. */
export class KeyWatch {
  readonly #missing: Map<string, KeyReader>;
  readonly #names: Set<string> = new Set();
  readonly #conditions: readonly Condition[];
  readonly #least: number;
  #records: number = 0;

  /** `keys` are those that are read apart from the filter. */
  constructor(filter: FilterOptions, keys: readonly string[] = []) {
    this.#conditions = (filter.where ?? []).map(readExpression).flatMap(conditionsOf);
    this.#least = LEVELS[filterNeeds(filter).minLevel ?? "unknown"].severity;
    const wanted = [...this.#conditions.map(({ key }) => key), ...keys];
    if (filter.since !== undefined || filter.until !== undefined) wanted.push("time");
    const mayLack = wanted.filter((key) => key === "time" || !isOwnKey(key));
    this.#missing = new Map(mayLack.map((key) => [key, keyReader(key)]));
  }

  /** Takes each record, whether or not it passes the filter. */
  see(record: LogRecord): void {
    // The parser may leave out records below the level, so none of those counts.
    if (this.#missing.size === 0 || LEVELS[record.level].severity < this.#least) return;
    for (const [key, read] of this.#missing) if (read(record) !== undefined) this.#missing.delete(key);
    if (++this.#records > NAME_STEP && this.#records % NAME_STEP !== 0) return;
    if (this.#missing.size > 0) this.#learn(fieldPairs(record).map(([name]) => name));
  }

  sighting(): Sighting {
    return { records: this.#records, missing: [...this.#missing.keys()], names: [...this.#names] };
  }

  /** Takes what another watch on the same query has seen. */
  add({ records, missing, names }: Sighting): void {
    this.#records += records;
    for (const key of this.#missing.keys()) if (!missing.includes(key)) this.#missing.delete(key);
    this.#learn(names);
  }

  /** Sentences for the user, which speak of no flag. */
  warnings(): string[] {
    const none = this.#least > 0 ? "no record of that level or above" : "no record";
    const lacking = (this.#records === 0 ? [] : [...this.#missing.keys()]).map((key) => {
      const meant = key === "time" ? undefined : this.#meantBy(key);
      return `${none} has the key "${key}"${meant === undefined ? "" : `; did you mean "${meant}"?`}`;
    });
    return [...lacking, ...this.#conditions.flatMap(runOnWarning)];
  }

  #learn(names: readonly string[]): void {
    for (const name of names) {
      if (this.#names.size < MAX_NAMES && name.length <= LONGEST_NAME) this.#names.add(detach(name));
    }
  }

  #meantBy(key: string): string | undefined {
    const names = [...RECORD_KEYS, ...[...this.#names].sort()];
    const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);
    const leaf = nearest(lastPart(key), names.map(lastPart));
    const longer = (name: string): boolean => key.length > 2 && name.toLowerCase().includes(key.toLowerCase());
    if (key === "msg") return "message";
    return nearest(key, names) ?? names.find((name) => lastPart(name) === leaf) ?? names.find(longer);
  }
}
