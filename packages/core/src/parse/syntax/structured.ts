import type { AnyFormat } from "../../formats/format.ts";
import { LEVELS, type LevelName } from "../../levels/levels.ts";
import { levelOn, type NumberReader, type ScaleName } from "../../levels/numbers.ts";
import { literal } from "../../patterns/groups.ts";
import type { Fields } from "../../records/record.ts";
import type { Head, HeadReader, ReadContext } from "./head.ts";
import { parseObject } from "./json-text.ts";
import { keyedLevel, LEVEL_KEYS } from "./keys.ts";
import { objectHead } from "./object.ts";
import { readPairs } from "./pairs.ts";

const OPEN_BRACE = 123;
const MAX_LOW_LABELS: number = 32;

export function jsonReader(format: AnyFormat): HeadReader {
  return (line: string, context: ReadContext): Head | undefined => {
    const isFlush = line.charCodeAt(0) === OPEN_BRACE;
    const object = isFlush || /^[ \t]{1,80}\{"/.test(line) ? parseObject(line) : undefined;
    const head = object && objectHead(object, format, context);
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
    const head = objectHead(object, format, context);
    if (head.message === "") head.message = words.join(" ");
    else if (words.length > 0) head.message += ` ${words.join(" ")}`;
    return head;
  };
}

/**
 * Makes a test that is true only for a JSON line whose level is surely below `minLevel`, and is much faster than
 * parsing: the level must stand before any nesting, and no key that would overrule it may follow.
 */
export function lowLevelTest(minLevel: LevelName, scale: ScaleName | "unknown" | undefined): (line: string) => boolean {
  const names = LEVEL_KEYS.split(" ");
  const keys = names.map(literal).join("|");
  const flatPair = String.raw`"(?!(?:${keys})")[^"\\]*": ?(?:"[^"\\]*"|[\w.+-]+), ?`;
  const first = new RegExp(String.raw`^\{(?:${flatPair}){0,16}"(${keys})": ?"?(\w{1,20})["},]`);
  const least = LEVELS[minLevel].severity;
  // Only the log's own scale holds for every record, whatever its other keys are.
  const readNumber: NumberReader = (number) => (scale && scale !== "unknown" ? levelOn(scale, number) : undefined);
  let key = "";
  let lowLabels: string[] = [];
  /** Matches up to the low levels seen so far, with no groups to fill. */
  let known = /$./y;
  let rival = /$./g;

  function learn(line: string): boolean {
    const [, found = "", label = ""] = first.exec(line) ?? [];
    const level = found === "" ? undefined : keyedLevel(found, label, { readNumber }, []);
    if (level === undefined || LEVELS[level].severity >= least || lowLabels.length === MAX_LOW_LABELS) return false;
    // A log that changes its key on every line must not compile a regex for each.
    if (key !== "" && found !== key) return false;
    key = found;
    lowLabels = [...lowLabels, label];
    known = new RegExp(String.raw`\{(?:${flatPair}){0,16}"${literal(key)}": ?"?(?:${lowLabels.join("|")})["},]`, "y");
    const stronger = names.slice(0, names.indexOf(key) + 1).map(literal);
    rival = new RegExp(`"(?:${stronger.join("|")})" *:`, "g");
    return known.test(line);
  }

  return (line: string): boolean => {
    known.lastIndex = 0;
    if (!known.test(line) && !learn(line)) return false;
    rival.lastIndex = known.lastIndex;
    return !rival.test(line);
  };
}
