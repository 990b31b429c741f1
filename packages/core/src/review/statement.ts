import { digestToHex } from "../keys/hex.ts";
import { createHmac, type Hmac } from "../keys/hmac.ts";
import { isPlainWord, wordsOfName } from "./plain-words.ts";

// Saved decisions hold ids that are made here, so what this file makes of a line must not change.

/** One position in one logging call. It is made from one line alone, so it is the same whatever else was read. */
export interface Statement {
  /** Eight hex digits. */
  readonly id: string;
  /** The message's plain words, with `<*>` for all that may vary and `...` for a long stretch that is left out. */
  readonly text: string;
  /** Where in `text` the `<*>` stands that is the value. */
  readonly position: number;
}

/**
 * What a statement covers: the whole logging `call`, or, for a value in a URL's path or an SQL row, only that `inner`
 * text. A server's debug log passes one URL through twenty calls, and a reviewer should be asked about it once.
 */
export type Scope = "call" | "inner";

export const WILDCARD: string = "<*>";

/** Private-use characters stand for the value, and for any other part that varies, while a line is being masked. */
const VALUE: string = "\ue000";
const VARIES: string = "\ue001";

/** How many characters are read on each side of the value, and how many words of them are kept. */
const REACH: number = 600;
const WORDS = { first: 5, before: 3, after: 4, ofField: 2 } as const;
/** Later values in a row of them, such as a long list, count as one position. */
const POSITIONS: number = 6;

/** Hex, a line of Base64, and letters with digits. */
const SHAPES: readonly RegExp[] = [/^[\da-f]+$/i, /^[\w+/=-]{40}/, /^[A-Za-z\d]+$/];

const LEVEL: string =
  "(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|SEVERE|FATAL|CRIT(?:ICAL)?|LOG|[Dd]ebug|[Ii]nfo|[Ww]arn(?:ing)?|[VDIWEF])";
const CALENDAR: string =
  "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun|UTC|GMT|[AP]M)";
const SYSLOG_HEAD: RegExp =
  /^(?:<\d+>)?(?:[A-Z][a-z]{2} +\d+ [\d:.]+|\d{4}-[\d-]+T\S+) [\w.-]+ [\w./()-]+(?:\[\d+\])?: /;
/** A time, a level, a bracket, a logger's name or a rule of dashes, with the space after it. */
const HEAD_COLUMN: RegExp = new RegExp(
  String.raw`\[[^\]]{0,120}\]:?\s*|(?:${LEVEL}|${CALENDAR}|[^\s"'=\d]{0,40}\d[^\s"']{0,80}|[\w$]{1,60}(?:\.[\w$]{1,60}){1,12}|[-|*#+]{1,3})[:,]?\s+|\s+`,
  "y",
);
const IN_PATH: RegExp = /\/[A-Za-z][A-Za-z_-]{1,40}\/$/;
const IN_SQL: RegExp = /\b(?:INSERT|REPLACE) INTO [^;]{1,200}?\bVALUES ?\([^()]{0,380}$/i;
const MESSAGE_KEY: RegExp = /(?:"(?:msg|message|MESSAGE|log|event|@m)": ?|(?<![\w.])msg=)"/;

const QUOTED: string = String.raw`(?<![^\s:=,([{])(?:"(?![{[])[^"${VALUE}]{0,400}"|'[^'${VALUE}]{0,400}')(?!\w| ?:| ?=>)`;
const ASSIGNED: string = String.raw`(?<==|": ?|\b[Uu]ser(?:name)? )[^\s"'&,;(){}[\]${VALUE}]{1,400}(?![^\s"'&,;(){}[\]])`;
const PATH: string = String.raw`(?<![^\s"'=(,[])[^\s"'=(,[/${VALUE}]{0,80}/[^\s"'${VALUE}]{0,400}(?![^\s"'])`;
const VARYING: RegExp = new RegExp(`${QUOTED}|${ASSIGNED}|${PATH}`, "g");
const WORD: RegExp = /[\p{L}\p{N}\p{M}_$@%+~^*!#](?:[.-]{0,4}[\p{L}\p{N}\p{M}_$@%+~^*!#])*/gu;
const IS_NAME: RegExp = /^[A-Za-z_][A-Za-z_.-]{0,39}!?$/;
const ROW_OF_MASKS: RegExp = new RegExp(`${VARIES}(?:[^A-Za-z${VALUE}${VARIES}]{0,16}${VARIES})*`, "g");

const LONGEST_CACHED: number = 2000;
const MOST_CACHED: number = 2000;

const cached: Map<string, Statement> = new Map();
let hash: Hmac | undefined;

/**
 * The statement of the value at `line.slice(start, end)`. Anything else on the line that must not be shown has to be
 * overwritten with digits first.
 * @example
 * statementAt("10:00:01 INFO derived from Zk3v9Qw1 for ann", 27, 35).text; // "derived from <*> for <*>"
 */
export function statementAt(
  line: string,
  start: number,
  end: number,
  scope: Scope = "call",
  value: string = "",
): Statement {
  const shape = SHAPES.findIndex((one) => one.test(value));
  if (line.length > LONGEST_CACHED) return statementOfLine(line, start, end, scope, shape);
  // Which digits a line has makes no difference, and lines of one call often differ in nothing else.
  const key = `${start} ${end} ${scope} ${shape} ${line.replace(/[1-9]/g, "0")}`;
  let statement = cached.get(key);
  if (statement === undefined) {
    if (cached.size >= MOST_CACHED) cached.clear();
    statement = statementOfLine(line, start, end, scope, shape);
    cached.set(key, statement);
  }
  return statement;
}

function statementOfLine(line: string, start: number, end: number, scope: Scope, shape: number): Statement {
  const inner = scope === "inner" ? innerTextAround(line, start, end) : undefined;
  const { opening, from, to = line.length }: Message = inner ?? messageOf(line, start);
  const cut = Math.max(from, start - REACH);
  const [before = "", after = ""] = masked(
    readable(line.slice(cut, start)) + VALUE + readable(line.slice(end, Math.min(to, end + REACH))),
  ).split(VALUE);
  const lead = opening ?? (cut > from ? line.slice(from, from + REACH) : undefined);
  const left = collapsed(shortened(before, lead, opening === undefined ? WORDS.before : WORDS.ofField)).trimStart();
  const right = collapsed(firstWords(after.replace(/(["']).*/s, "$1"), WORDS.after)).trimEnd();
  const place = Math.min(POSITIONS, before.slice(before.search(/[A-Za-z][^A-Za-z]*$/) + 1).split(VARIES).length);
  // With no word to tell them apart, a decision on a line of Base64 would cover every bare password too.
  const ifWordless = /[A-Za-z]/.test(left + right) ? "" : `\n${shape}`;
  hash ??= createHmac(new Uint8Array(0), "statement");
  return {
    id: digestToHex(hash(`${left}\n${place}\n${right}${ifWordless}`), 8),
    text: left + WILDCARD + right,
    position: left.length,
  };
}

/** The text that holds a value. If the value is in a field beside the log's message, that is the `opening`. */
interface Message {
  readonly from: number;
  readonly to?: number | undefined;
  readonly opening?: string;
}

/** The part of a URL's path before the value, or the SQL statement that holds it. */
function innerTextAround(line: string, start: number, end: number): Message | undefined {
  const offset = Math.max(0, start - REACH);
  const found = IN_PATH.exec(line.slice(offset, start)) ?? IN_SQL.exec(line.slice(offset, start));
  return found ? { from: offset + found.index, to: end } : undefined;
}

function messageOf(line: string, start: number): Message {
  const key = MESSAGE_KEY.exec(line.length > 8 * REACH ? line.slice(0, 8 * REACH) : line);
  if (key === null) return { from: afterHead(line, 0, start) };
  const from = key.index + key[0].length;
  let to = line.indexOf('"', from);
  while (to > 0 && line[to - 1] === "\\") to = line.indexOf('"', to + 1);
  if (start >= from && (to < 0 || start < to))
    return { from: afterHead(line, from, start), to: to < 0 ? undefined : to };
  const limit = Math.min(to < 0 ? line.length : to, from + REACH);
  return { from: 0, opening: line.slice(afterHead(line, from, limit), limit) };
}

function afterHead(line: string, from: number, limit: number): number {
  const text = line.slice(from, Math.min(limit, from + REACH));
  let at = SYSLOG_HEAD.exec(text)?.[0].length ?? 0;
  for (HEAD_COLUMN.lastIndex = at; HEAD_COLUMN.test(text); ) at = HEAD_COLUMN.lastIndex;
  return from + at;
}

/** Without escapes, control characters, and the characters that masking itself uses. */
function readable(text: string): string {
  return text
    .replace(/REDACTED-[\w-]*|[\ue000\ue001]/g, "0")
    .replace(/\\(?:[nrt]|u[\da-f]{4}|x[\da-f]{2})|[\s\p{C}]+/giu, " ")
    .replaceAll("\\", "");
}

function masked(text: string): string {
  const keep = (word: string, at: number, whole: string): string => {
    const isKey = /^(?:=[^=\s]|["']: ?)/.test(whole.slice(at + word.length, at + word.length + 2));
    return IS_NAME.test(word) && ((isKey && isFieldName(word)) || wordsOfName(word).every(isPlainWord)) ? word : VARIES;
  };
  return text
    .replace(VARYING, VARIES)
    .replace(WORD, keep)
    .replace(/[^ -~\ue000\ue001]+/g, VARIES);
}

/** A field's name may be any word, since names do not vary from line to line. Random letters fall into short ones. */
function isFieldName(name: string): boolean {
  return name.length >= wordsOfName(name).length * 3;
}

function firstWords(text: string, count: number): string {
  const next = [...text.matchAll(/[A-Za-z][\w.-]*/g)][count];
  return next === undefined ? text : `${text.slice(0, next.index).trimEnd()} ...`;
}

/** The first words of the message, which name the call, and the last before the value, which name the position. */
function shortened(before: string, lead: string | undefined, near: number): string {
  const words = [...before.matchAll(/["']?[A-Za-z][\w.-]*/g)];
  if (lead === undefined && words.length <= WORDS.first + near) return before;
  const opening = firstWords(lead === undefined ? before : masked(readable(lead)), WORDS.first);
  return `${opening.replace(/ \.\.\.$/, "")} ... ${before.slice(words.at(-Math.min(near, words.length))?.index)}`;
}

function collapsed(text: string): string {
  return text.replace(ROW_OF_MASKS, WILDCARD).replace(/ {2,}/g, " ");
}
