import type { AnyFormat } from "../../formats/format.ts";
import type { LevelName } from "../../levels/levels.ts";
import { levelNamed } from "../../levels/spellings.ts";
import type { Fields, FieldValue } from "../../records/record.ts";
import { decodeText } from "../../text/utf8.ts";
import { isTime } from "../../time/parts.ts";
import type { Head, ReadContext } from "./head.ts";
import { commonName, keyedLevel, LEVEL_KEYS, MESSAGE_KEYS, TIME_KEYS } from "./keys.ts";
import { setField } from "./values.ts";

/** Where the parts of a record are in objects with one list of keys. Most logs have few such lists. */
interface KeyPlan {
  readonly keys: readonly string[];
  readonly time: readonly string[];
  readonly level: readonly string[];
  readonly message: readonly string[];
  /** Keys that are not among the usual ones, but whose names speak of a time. */
  readonly otherTimes: readonly string[];
  readonly aliases: readonly (readonly [key: string, name: string])[];
}

const MAX_PLANS = 16;
const plans: KeyPlan[] = [];

function planFor(keys: readonly string[]): KeyPlan {
  for (const plan of plans) {
    let at = plan.keys.length === keys.length ? 0 : -1;
    while (at >= 0 && at < keys.length && plan.keys[at] === keys[at]) at++;
    if (at === keys.length) return plan;
  }
  const present = new Set(keys);
  const among = (list: string): string[] => list.split(" ").filter((key: string): boolean => present.has(key));
  const plan: KeyPlan = {
    keys,
    time: among(TIME_KEYS),
    level: among(LEVEL_KEYS),
    message: among(MESSAGE_KEYS),
    otherTimes: keys.filter((key: string): boolean => /time|date|(?:^|[_.])ts$|^(?:when|published)$/i.test(key)),
    aliases: keys.flatMap((key: string): [string, string][] => {
      const name = commonName(key);
      return name === undefined || present.has(name) ? [] : [[key, name]];
    }),
  };
  if (plans.unshift(plan) > MAX_PLANS) plans.pop();
  return plan;
}

function member(value: FieldValue | undefined, key: string): FieldValue | undefined {
  return typeof value === "object" && value !== null ? (value as Fields)[key] : undefined;
}

/** The text of a value that could be a time. A duration under the key `time` is not one. */
function timeText(value: FieldValue | undefined): string | undefined {
  if (typeof value === "string") return value.length >= 10 && /\d\d/.test(value) ? value : undefined;
  if (typeof value === "number" || typeof value === "bigint") return value >= 1e8 ? String(value) : undefined;
  const seconds = member(value, "epochSecond") ?? member(value, "seconds");
  const nanos = member(value, "nanoOfSecond") ?? member(value, "nanos") ?? 0;
  if (typeof seconds === "number" && typeof nanos === "number") return `${seconds}${String(nanos).padStart(9, "0")}`;
  const inner = member(value, "$date") ?? member(value, "$numberLong") ?? member(value, "date");
  return inner === undefined ? undefined : timeText(inner);
}

function timeKey(object: Fields, plan: KeyPlan): string | undefined {
  if (plan.time.length === 1 && timeText(object[plan.time[0] as string]) !== undefined) return plan.time[0];
  const holdsTime = (key: string): boolean => isTime(timeText(object[key]));
  return plan.time.find(holdsTime) ?? plan.otherTimes.find(holdsTime);
}

/** Levels that stand elsewhere than under a key of their own. */
function impliedLevel(object: Fields, context: ReadContext, keys: readonly string[]): LevelName | undefined {
  const nested = keyedLevel("level", member(object.log, "level") ?? member(object.level, "name"), context, keys);
  if (nested !== undefined) return nested;
  // Serilog's compact form leaves out Information.
  if (object["@t"] !== undefined && object["@l"] === undefined) return "info";
  for (const tag of Array.isArray(object.tags) ? object.tags : []) {
    const level = typeof tag === "string" && /^(?:trace|debug|info|warning|error|fatal)$/.test(tag) && levelNamed(tag);
    if (level) return level;
  }
  return undefined;
}

function messageText(value: FieldValue | undefined): string | undefined {
  if (typeof value !== "object") return value === undefined ? undefined : String(value);
  // journald writes a message that holds control characters as a list of bytes.
  const isByte = (item: FieldValue): boolean => typeof item === "number" && item === (item & 255);
  return Array.isArray(value) && value.length > 0 && value.every(isByte)
    ? decodeText(Uint8Array.from(value as number[]))
    : undefined;
}

/** Some libraries, such as Rust's tracing, keep the message one level down. */
function nestedMessage(object: Fields, { keys }: KeyPlan): FieldValue | undefined {
  const holder = keys.find((key: string): boolean => typeof member(object[key], "message") === "string");
  return holder === undefined ? undefined : member(object[holder], "message");
}

/** A time written as a date under one key and a time of day under another. */
function splitTime({ date, time, tz }: Fields): string | undefined {
  if (typeof date !== "string" || typeof time !== "string" || !/^\d\d?:\d\d/.test(time)) return undefined;
  return typeof tz === "string" && /^[+-]\d/.test(tz) ? `${date} ${time} ${tz}` : `${date} ${time}`;
}

/** Logstash's first layout, which many libraries still write, has a record's own keys under `@fields`. */
function lifted(object: Fields): Fields {
  const inner = object["@fields"];
  return typeof inner === "object" && inner !== null && !Array.isArray(inner) ? { ...inner, ...object } : object;
}

/** Finds the time, level and message among the keys of a JSON or logfmt line. */
export function objectHead(given: Fields, format: AnyFormat, context: ReadContext): Head {
  const object = lifted(given);
  const plan = planFor(Object.keys(object));
  const split = plan.time.length > 1 ? splitTime(object) : undefined;
  const timeAt = split === undefined ? timeKey(object, plan) : "time";
  let level: LevelName | undefined;
  let levelAt: string | undefined;
  for (const key of plan.level) {
    level = keyedLevel(key, object[key], context, plan.keys);
    if (level === undefined) continue;
    levelAt = key;
    break;
  }
  const messageAt = plan.message.find(
    (key: string): boolean =>
      typeof object[key] === "string" || (/^(?:message|msg)$/i.test(key) && messageText(object[key]) !== undefined),
  );
  const fields: Fields = {};
  if (context.fields) {
    for (const key of plan.keys) {
      if (key !== timeAt && key !== levelAt && key !== messageAt) setField(fields, key, object[key] as FieldValue);
    }
    for (const [key, name] of plan.aliases) fields[name] ??= object[key] as FieldValue;
  }
  const message = messageAt === undefined ? nestedMessage(object, plan) : object[messageAt];
  return {
    time: split ?? (timeAt === undefined ? undefined : timeText(object[timeAt])),
    level: level ?? impliedLevel(object, context, plan.keys) ?? "unknown",
    message: messageText(message) ?? "",
    fields,
    format,
    sure:
      Number(timeAt !== undefined) +
        Number(level !== undefined || typeof object.level === "number") +
        Number(messageAt !== undefined) >=
      2,
  };
}
