import type { AnyFormat } from "../../formats/format.ts";
import { LEVELS, type LevelName } from "../../levels/levels.ts";
import { literal } from "../../patterns/groups.ts";
import type { Fields } from "../record.ts";
import type { Head, HeadReader, ReadContext } from "./head.ts";
import { parseObject } from "./json-text.ts";
import { keyedLevel, LEVEL_KEYS } from "./keys.ts";
import { objectHead } from "./object.ts";
import { readPairs } from "./pairs.ts";

const OPEN_BRACE = 123;

export function jsonReader(format: AnyFormat): HeadReader {
  return (line: string, context: ReadContext): Head | undefined => {
    const isFlush = line.charCodeAt(0) === OPEN_BRACE;
    const object = isFlush || /^[ \t]{1,80}\{"/.test(line) ? parseObject(line) : undefined;
    const head = object && objectHead(object, format, context.fields);
    // An indented object may be part of the message above.
    return head && !isFlush ? { ...head, sure: false } : head;
  };
}

export function logfmtReader(format: AnyFormat): HeadReader {
  const start = new RegExp(`^(?:${format.pattern})`);
  return (line: string, context: ReadContext): Head | undefined => {
    const match = start.exec(line);
    if (match === null) return undefined;
    const object: Fields = {};
    const { pairs, words } = readPairs(line.slice(match[0].length), object);
    if (pairs < 2 || words.length > pairs) return undefined;
    const head = objectHead(object, format, context.fields);
    if (head.message === "") head.message = words.join(" ");
    else if (words.length > 0) head.message += ` ${words.join(" ")}`;
    return head;
  };
}

/**
 * Makes a test that is true only for a JSON line whose level is surely below `minLevel`, and is much faster than
 * parsing: the level must stand before any nesting, and no key that would overrule it may follow.
 */
export function lowLevelTest(minLevel: LevelName): (line: string) => boolean {
  const names = LEVEL_KEYS.split(" ");
  const keys = names.map(literal).join("|");
  const flatPair = String.raw`"(?!(?:${keys})")[^"\\]*": ?(?:"[^"\\]*"|[\w.+-]+), ?`;
  const first = new RegExp(String.raw`^\{(?:${flatPair}){0,16}"(${keys})": ?"?(\w{1,20})["},]`);
  const rivalsOf = (key: string): RegExp =>
    new RegExp(
      `"(?:${names
        .slice(0, names.indexOf(key) + 1)
        .map(literal)
        .join("|")})" *:`,
      "g",
    );
  const least = LEVELS[minLevel].severity;
  let last = { key: "", label: "", isLow: false, rival: /$/g };
  return (line: string): boolean => {
    const [start, key = "", label = ""] = first.exec(line) ?? [];
    if (start === undefined) return false;
    if (key !== last.key || label !== last.label) {
      const level = keyedLevel(key, label);
      const rival = key === last.key ? last.rival : rivalsOf(key);
      last = { key, label, isLow: level !== undefined && LEVELS[level].severity < least, rival };
    }
    last.rival.lastIndex = start.length;
    return last.isLow && !last.rival.test(line);
  };
}
