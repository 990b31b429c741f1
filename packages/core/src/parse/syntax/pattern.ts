import type { AnyFormat } from "../../formats/format.ts";
import type { LevelName } from "../../levels/levels.ts";
import { SYSLOG_LEVELS, spelledLevel } from "../../levels/scales.ts";
import type { Groups, Matcher } from "../../patterns/matcher.ts";
import type { Fields, FieldValue } from "../../records/record.ts";
import { detach } from "../../text/detach.ts";
import { DATA_READERS } from "./data.ts";
import { undoEscapes } from "./escapes.ts";
import type { Head, HeadReader, ReadContext } from "./head.ts";
import { integerValue, isTextField, numberValue, setField, typedValue } from "./values.ts";

interface FieldGroup {
  readonly name: string;
  readonly group: number;
  readonly convert: ((text: string) => FieldValue) | undefined;
}

const LABEL_SLOTS = 64;
const CONVERTERS = { string: undefined, number: numberValue, integer: integerValue };
const RECORD_GROUPS = ["", "time", "level", "message", "data"];

function fieldGroups({ names, types }: Matcher, format: AnyFormat): FieldGroup[] {
  return names.flatMap((name: string, index: number): FieldGroup[] => {
    if (RECORD_GROUPS.includes(name) && (name !== "data" || format.data)) return [];
    const own = format.types && Object.hasOwn(format.types, name) ? format.types[name] : types?.get(name);
    const type = own ?? (isTextField(name) ? "string" : undefined);
    // A string that has been a key is stored under much faster than one cut from a pattern.
    const key = Object.keys({ [name]: 0 })[0] as string;
    return [{ name: key, group: index + 1, convert: type ? CONVERTERS[type] : typedValue }];
  });
}

/** Reads the first group of this name that took part in a match. */
function groupReader(names: readonly string[], name: string): ((groups: Groups) => string | undefined) | undefined {
  const first = names.indexOf(name) + 1;
  if (first === 0) return undefined;
  if (names.lastIndexOf(name) + 1 === first) return (groups: Groups): string | undefined => groups[first];
  return (groups: Groups): string | undefined =>
    groups.find((text: string | undefined, at: number): boolean => text !== undefined && names[at - 1] === name);
}

/** Reads a format's labels, and remembers the few that a log uses. */
function labelReader({ levels = {} }: AnyFormat): (label: string) => LevelName | undefined {
  // A Map would have to hash each new string.
  const labels: string[] = new Array(LABEL_SLOTS).fill("");
  const meanings: (LevelName | undefined)[] = new Array(LABEL_SLOTS).fill(undefined);
  return (label: string): LevelName | undefined => {
    const slot = (label.charCodeAt(0) + label.length * 7) & (LABEL_SLOTS - 1);
    if (labels[slot] !== label) {
      const word = label.trim();
      labels[slot] = detach(label);
      meanings[slot] = Object.hasOwn(levels, word) ? levels[word] : spelledLevel(word);
    }
    return meanings[slot];
  };
}

/** Faster than `trim` where there is nothing to take. RFC 5424 may start a message with a byte-order mark. */
function trimmed(text: string): string {
  const first = text.charCodeAt(0);
  return first > 32 && first !== 0xfeff && text.charCodeAt(text.length - 1) > 32 ? text : text.trim();
}

function undoEscapesIn(head: Head): void {
  head.message = undoEscapes(head.message);
  for (const [name, value] of Object.entries(head.fields)) {
    // `extra` keeps its quotes, and so needs its escapes.
    if (typeof value === "string" && name !== "extra") head.fields[name] = undoEscapes(value);
  }
}

/** The reader for one of a format's patterns. */
export function patternReader(matcher: Matcher, format: AnyFormat): HeadReader {
  const { names, exec } = matcher;
  const timeAt = names.indexOf("time") + 1;
  const timeIn = groupReader(names, "time");
  const levelIn = groupReader(names, "level");
  const messageIn = groupReader(names, "message");
  const dataIn = groupReader(names, "data");
  const priorityAt = names.indexOf(matcher.own ? "syslog5424_pri" : "priority") + 1;
  const fieldsIn = fieldGroups(matcher, format);
  const levelOf = labelReader(format);
  const readData = format.data && DATA_READERS[format.data];
  const empty = format.dashIsEmpty ? "-" : "";

  return (line: string, context: ReadContext): Head | undefined => {
    const groups = exec(line);
    if (groups === null) return undefined;
    const fields: Fields = {};
    if (context.fields) {
      for (const { name, group, convert } of fieldsIn) {
        const text = groups[group];
        if (text === undefined || text === "" || text === empty) continue;
        setField(fields, name, convert ? convert(text) : text);
      }
    }
    const label = levelIn?.(groups);
    let level: LevelName | undefined;
    if (label !== undefined) {
      level = levelOf(label);
      if (level === undefined && label !== "") fields.label = label;
    } else if (priorityAt > 0 && groups[priorityAt] !== undefined)
      level = SYSLOG_LEVELS[Number(groups[priorityAt]) % 8];
    const time = timeAt === 0 ? undefined : (groups[timeAt] ?? timeIn?.(groups));
    const head: Head = {
      time: time === empty ? undefined : time,
      level: level ?? "unknown",
      message: trimmed(messageIn?.(groups) ?? line.slice((groups[0] as string).length)),
      fields,
      format,
      sure: !format.weak && (level !== undefined || time !== undefined || readData !== undefined),
    };
    if (format.escapes && line.includes("\\")) undoEscapesIn(head);
    if (readData && (context.fields || format.data === "cef")) {
      readData(dataIn ? (dataIn(groups) ?? "") : head.message, head);
    }
    return head;
  };
}
