import type { LevelName } from "../levels/levels.ts";
import { userNamedIn } from "../lines/repairs.ts";
import { toText } from "../output/json.ts";
import { compareTimes, secondsOf } from "../query/instants.ts";
import { type KeyReader, keyReader } from "../query/keys.ts";
import type { FieldValue, LogRecord } from "../records/record.ts";
import { type Column, ColumnBuilder } from "./column.ts";
import { ShapeColumnBuilder } from "./shape-column.ts";

/** What statistics need from some records. Plain data, so that workers can make it; its shape is not for reading. */
export interface Digest {
  readonly levels: Readonly<Record<LevelName, number>>;
  readonly unparsed: number;
  readonly first: string | undefined;
  readonly last: string | undefined;
  /** Four numbers for each run of records in one second: the second, then its records, warnings and errors. */
  readonly seconds: Float64Array;
  readonly shapes: Column;
  readonly users: Column;
  readonly top: readonly Column[];
}

/** Takes records, and gives their digest. */
export interface Digester {
  add(record: LogRecord): void;
  end(): Digest;
}

const MAX_VALUE_LENGTH: number = 200;

export function noLevels(): Record<LevelName, number> {
  return { trace: 0, debug: 0, info: 0, warning: 0, error: 0, fatal: 0, unknown: 0 };
}

function addValue(column: ColumnBuilder, value: FieldValue | undefined): void {
  if (value === undefined) return;
  const text = toText(value);
  column.add(
    text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH).replace(/[\ud800-\udbff]$/, "")}…` : text,
  );
}

/** `method,status` reads both at once, as `GET, 200`, with a dash for one that is missing. */
function topReader(key: string): KeyReader {
  const read = keyReader(key);
  if (!key.includes(",")) return read;
  const readers = key.split(",").map(keyReader);
  return (record) => {
    const values = readers.map((each) => each(record));
    if (values.every((value) => value === undefined)) return read(record);
    return values.map((value) => (value === undefined ? "-" : toText(value))).join(", ");
  };
}

const USER_KEYS: readonly string[] = ["user.name", "user.id", "username", "user_name", "userName", "user_id", "userId"];

function userOf({ fields, message }: LogRecord): FieldValue | undefined {
  const { user } = fields;
  if (user === undefined || user === null || user === "") {
    for (const key in fields) if (USER_KEYS.includes(key) && fields[key]) return fields[key];
    return message.includes("User") ? userNamedIn(message) : undefined;
  }
  return typeof user === "object" && !Array.isArray(user) ? (user.name ?? user.username ?? user.id) : user;
}

/**
 * Does the part of statistics that can run on any thread. `top` must be the same as for `createStats`.
 * @example
 * const digester = createDigester(["status"]);
 * records.forEach(digester.add);
 * stats.addDigest(digester.end());
 */
export function createDigester(top: readonly string[] = []): Digester {
  const levels = noLevels();
  const seconds: number[] = [];
  const shapes = new ShapeColumnBuilder();
  const users = new ColumnBuilder();
  const chosen = top.map((key) => ({ read: topReader(key), column: new ColumnBuilder() }));
  let unparsed = 0;
  // Only the times in the first and the last second need a closer look.
  let firsts: string[] = [];
  let lasts: string[] = [];
  let firstSecond = Number.POSITIVE_INFINITY;
  let lastSecond = Number.NEGATIVE_INFINITY;

  function addTime(time: string, level: LevelName): void {
    const second = secondsOf(time);
    if (second < firstSecond) [firstSecond, firsts] = [second, []];
    if (second > lastSecond) [lastSecond, lasts] = [second, []];
    if (second === firstSecond) firsts.push(time);
    if (second === lastSecond) lasts.push(time);
    if (seconds.length === 0 || seconds[seconds.length - 4] !== second) seconds.push(second, 0, 0, 0);
    const run = seconds.length - 4;
    (seconds[run + 1] as number)++;
    if (level === "warning") (seconds[run + 2] as number)++;
    else if (level === "error" || level === "fatal") (seconds[run + 3] as number)++;
  }

  return {
    add(record: LogRecord): void {
      levels[record.level]++;
      if (record.format === "unparsed") unparsed++;
      if (record.time !== undefined) addTime(record.time, record.level);
      shapes.add(record.message);
      addValue(users, userOf(record));
      for (const { read, column } of chosen) addValue(column, read(record));
    },
    end: (): Digest => ({
      levels,
      unparsed,
      first: firsts.sort(compareTimes)[0],
      last: lasts.sort((a, b) => compareTimes(b, a))[0],
      seconds: new Float64Array(seconds),
      shapes: shapes.build(),
      users: users.build(),
      top: chosen.map(({ column }) => column.build()),
    }),
  };
}
