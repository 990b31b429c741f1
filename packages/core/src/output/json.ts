import { LEVELS, type LevelName } from "../levels/levels.ts";
import { keyReader } from "../query/keys.ts";
import type { FieldValue, LogRecord } from "../records/record.ts";
import { digitsOf } from "../text/digits.ts";

// Written by hand because it is twice as fast as `JSON.stringify` here. The cost is per piece joined, so punctuation
// is prepared in as few pieces as can be: a string's closing quote is the start of whatever follows it.

const NEEDS_NO_ESCAPE: RegExp = /^[^"\\\x00-\x1f\ud800-\udfff]*$/;
/** A regex keeps a way back for each character that it has passed. */
const LONGEST_TESTED: number = 10_000;

/** A string as it stands between JSON's quotes. Most need no escape. */
function escaped(text: string): string {
  return text.length <= LONGEST_TESTED && NEEDS_NO_ESCAPE.test(text) ? text : JSON.stringify(text).slice(1, -1);
}

/** Where an object's text stands: at its start, after a whole value, or inside a string. */
type Slot = 0 | 1 | 2;
const LEADS: readonly [string, string, string] = ["{", ",", '",'];
const ENDS: readonly [string, string, string] = ["{}", "}", '"}'];

/** What comes before a member's value, from each place. */
interface Label {
  readonly name: string;
  readonly beforeString: readonly string[];
  readonly beforeOther: readonly string[];
  /** The member that followed it last time, which spares a look-up. */
  next: Label | undefined;
}

/** `join` makes one piece, where `+` would keep the parts. */
function fromEachPlace(...parts: string[]): string[] {
  return LEADS.map((lead) => [lead, ...parts].join(""));
}

function createLabel(name: string): Label {
  const key = JSON.stringify(name);
  return { name, beforeString: fromEachPlace(key, ':"'), beforeOther: fromEachPlace(key, ":"), next: undefined };
}

const MAX_LABEL_CHARACTERS: number = 50_000;
let labels: Map<string, Label> | undefined;
let labelCharacters: number = 0;

/** Labels are remembered, because the same few names come on every line. */
function labelFor(name: string): Label {
  let label = labels?.get(name);
  if (label) return label;
  if (!labels || labelCharacters > MAX_LABEL_CHARACTERS) {
    for (const old of labels?.values() ?? []) old.next = undefined;
    labels = new Map();
    labelCharacters = 0;
  }
  label = createLabel(name);
  labels.set(name, label);
  labelCharacters += name.length + 8;
  return label;
}

function objectJson(object: LogRecord["fields"]): string {
  let json = "";
  let place: Slot = 0;
  let last: Label | undefined;
  for (const name in object) {
    const value = object[name];
    if (value === undefined) continue;
    let label = last?.next;
    if (label?.name !== name) label = labelFor(name);
    if (last) last.next = label;
    last = label;
    if (typeof value === "string") json += label.beforeString[place] + escaped(value);
    else json += label.beforeOther[place] + toJson(value);
    place = typeof value === "string" ? 2 : 1;
  }
  return json + ENDS[place];
}

/** A value as JSON, with a `bigint` as bare digits. */
export function toJson(value: FieldValue): string {
  if (typeof value === "string") return `"${escaped(value)}"`;
  if (typeof value === "number") return Number.isFinite(value) ? digitsOf(value) : "null";
  if (typeof value !== "object" || value === null) return `${value}`;
  return Array.isArray(value) ? `[${value.map(toJson).join(",")}]` : objectJson(value);
}

/** A value as plain text: a string as it is, anything else as JSON. */
export function toText(value: FieldValue): string {
  return typeof value === "string" ? value : toJson(value);
}

function forEachLevel(make: (level: string) => string[]): (level: LevelName) => string[] {
  const made = new Map(Object.keys(LEVELS).map((level) => [level, make(level)]));
  return (level) => made.get(level) ?? make(escaped(level));
}

function wholeRecord(): (record: LogRecord) => string {
  const upToMessage = forEachLevel((level) => fromEachPlace('"level":"', level, '","message":"'));
  let format: string | undefined;
  let file: string | undefined;
  let origin = "";
  return (record) => {
    if (record.format !== format || record.file !== file) {
      ({ format, file } = record);
      origin = [',"format":', toJson(format), file === undefined ? "" : `,"file":${toJson(file)}`, ',"line":'].join("");
    }
    const head = upToMessage(record.level);
    let json = record.time === undefined ? (head[0] as string) : `{"time":"${record.time}${head[2]}`;
    json += `${escaped(record.message)}","fields":${objectJson(record.fields)}${origin}${digitsOf(record.line)}`;
    if (record.template !== undefined) json += `,"template":${record.template}`;
    if (record.raw !== undefined) json += `,"raw":${toJson(record.raw)}`;
    return `${json}}`;
  };
}

function chosenKeys(keys: readonly string[]): (record: LogRecord) => string {
  const levelMember = forEachLevel((level) => fromEachPlace('"level":"', level));
  const columns = keys.map((key) => ({
    label: createLabel(key),
    read: keyReader(key),
    isTime: key === "time",
    isLevel: key === "level",
  }));
  return (record) => {
    let json = "";
    let place: Slot = 0;
    for (const { label, read, isTime, isLevel } of columns) {
      const value = isTime ? record.time : isLevel ? record.level : read(record);
      if (value === undefined) continue;
      if (isLevel) json += levelMember(record.level)[place];
      else if (typeof value === "string") json += label.beforeString[place] + (isTime ? value : escaped(value));
      else json += label.beforeOther[place] + toJson(value);
      place = typeof value === "string" ? 2 : 1;
    }
    return json + ENDS[place];
  };
}

/** Writes a record as one JSON object: whole, or only the keys that it has of those chosen. */
export function jsonFormatter(keys: readonly string[] | undefined): (record: LogRecord) => string {
  return keys ? chosenKeys(keys) : wholeRecord();
}
