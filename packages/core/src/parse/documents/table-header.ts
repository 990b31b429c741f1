import { spelledLevel } from "../../levels/scales.ts";
import { type Delimiter, readCells, rowTexts, sniffDelimiter } from "../../text/table.ts";
import { isTime, timeParts } from "../../time/parts.ts";
import { LEVEL_KEYS, MESSAGE_KEYS, TIME_KEYS } from "../syntax/keys.ts";
import type { TableDocument } from "./document.ts";
import { serialTime, usesDecimalComma } from "./spreadsheet.ts";

type Rows = readonly (readonly string[])[];

const MAX_TITLES: number = 10;
const SAMPLE_LINES: number = 200;
/** A few words, which neither start with a figure nor make a sentence, a pair or a log's head. */
const NAME: RegExp = /^(?:[\p{L}_@#$%(][^\s="{}|]{0,79}(?: [^\s="{}|]{1,40}){0,5})?$/u;
const TITLE: RegExp = /^"?[\p{L}#]/u;
const CLOCK: RegExp = /^\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AP]M)?(?:Z| ?[+-]\d\d:?\d\d)?$/i;
const TIME_WORDS: RegExp = /time|date|zeit|^ts$|^when$|epoch/i;
const LEVEL_NAMES: string = "entrytype leveldisplayname stufe niveau nivel livello";
const MESSAGE_NAMES: string = "logmessage description details detail content line nachricht meldung mensaje messaggio";

function simplified(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, "");
}

/** The columns that have one of these names, in the order of the names. A single letter says too little. */
function columnsNamed(names: readonly string[], wanted: string): number[] {
  const simple = names.map(simplified);
  return wanted.split(" ").flatMap((name) => {
    const at = name.length > 1 ? simple.indexOf(simplified(name)) : -1;
    return at < 0 ? [] : [at];
  });
}

function rowsOf(lines: readonly string[], delimiter: Delimiter): string[][] {
  const rows: string[][] = [];
  for (let first = 0; first < lines.length; first++) {
    let last = first;
    let { open } = readCells(lines[first] as string, delimiter);
    while (open !== undefined && ++last < lines.length) open = readCells(lines[last] as string, delimiter, open).open;
    // A quote that the sample never closes tells nothing, and an indented line is more likely part of a trace.
    if (open !== undefined) continue;
    const row = lines.slice(first, last + 1).join("\n");
    if (!/^ |^\tat /.test(row)) rows.push(rowTexts(row, delimiter).map((text) => text.trim()));
    first = last;
  }
  return rows.filter((row) => row.some((text) => text !== ""));
}

function rolesOf(names: readonly string[], rows: Rows): Pick<TableDocument, "time" | "date" | "level" | "message"> {
  const all = names.map((_, at) => at);
  const holds = (at: number, test: (text: string) => unknown): boolean => {
    const filled = rows.slice(0, 30).flatMap((row) => row[at] || []);
    return filled.length > 0 && filled.filter(test).length >= filled.length * 0.7;
  };
  const timed = [...columnsNamed(names, TIME_KEYS), ...all];
  const isMoment = (at: number): boolean => {
    const isNamed = TIME_WORDS.test(names[at] as string);
    return holds(at, (text) => (/^\d+(?:\.\d+)?$/.test(text) ? isNamed && isTime(text) : timeParts(text)?.hour));
  };
  // A `response_time` may look like a serial date, so only the usual names are taken for one.
  const usual = columnsNamed(names, TIME_KEYS);
  const moment = rows.length === 0 ? usual[0] : (timed.find(isMoment) ?? usual.find((at) => holds(at, serialTime)));
  const day = moment ?? timed.find((at) => holds(at, (text) => /\D/.test(text) && timeParts(text)));
  const clock = moment === undefined ? timed.find((at) => holds(at, (text) => CLOCK.test(text))) : undefined;
  const level = columnsNamed(names, `${LEVEL_KEYS} ${LEVEL_NAMES}`);
  return {
    time: clock ?? day ?? -1,
    date: clock === undefined ? -1 : (day ?? -1),
    level: [...level, ...all].find((at) => holds(at, spelledLevel)) ?? level[0] ?? -1,
    message:
      columnsNamed(names, `${MESSAGE_KEYS} ${MESSAGE_NAMES}`).find((at) => !holds(at, (text) => /^\d+$/.test(text))) ??
      -1,
  };
}

/** A column with no name gets its number, and one with another's name gets that too. */
function distinctNames(names: readonly string[]): string[] {
  return names.map((name, at) =>
    name === "" ? `column${at + 1}` : names.indexOf(name) < at ? `${name}_${at + 1}` : name,
  );
}

/** A first row of data has a level, or a word that comes again further down its column. */
function isHeader(names: readonly string[], rows: Rows): boolean {
  const filled = names.filter((name) => name !== "");
  const isData = (name: string, at: number): boolean =>
    name !== "" &&
    ((/^(?:INFO|WARN|DEBUG)/.test(name) && spelledLevel(name) !== undefined) || rows.some((row) => row[at] === name));
  return (
    filled.length >= Math.max(2, names.length / 2) && names.every((name) => NAME.test(name)) && !names.some(isData)
  );
}

function tableAt(lines: readonly string[], start: number, isNamed: boolean): TableDocument | undefined {
  const header = lines[start] as string;
  // Most logs are turned away here, by their first character or their first colon.
  if (!isNamed && !/^[,;\t]?"?[\p{L}_@#$%(][^:=]*?[,;\t]/u.test(header)) return undefined;
  const body = lines.slice(start + 1, start + SAMPLE_LINES).filter((line) => line !== header);
  const delimiter = sniffDelimiter([header, ...body]);
  if (delimiter === undefined) return undefined;
  const names = rowTexts(header, delimiter).map((name) => name.trim());
  const all = rowsOf(body, delimiter);
  if (!isNamed && !isHeader(names, all)) return undefined;
  // Windows' Event Viewer leaves the name of its last column out.
  const isWider = (row: readonly string[]): boolean => row.length === names.length + 1;
  const lacksName = all.length > 0 && all.every(isWider) && all.some((row) => row.at(-1) !== "");
  if (lacksName && columnsNamed(names, MESSAGE_KEYS).length === 0) names.push("message");
  const rows = all.filter((row) => row.length >= names.length - 1 && row.length > 1);
  const roles = rolesOf(names, rows);
  const isLog =
    TIME_WORDS.test(names[roles.time] ?? "") || (roles.message >= 0 && Math.max(roles.level, roles.time) >= 0);
  const whole = all.filter((row) => row.length === names.length);
  const hasNumbers = names.some((_, at) => whole.every((row) => /^-?[\d.,]+$/.test(row[at] as string)));
  // Names that no log is known for could be a sentence with commas in it, so their rows must agree closely.
  const isTable = isLog
    ? rows.length >= all.length * 0.6 && (all.length > 0 || names.length > 2)
    : names.length > 2 &&
      whole.length >= Math.max(2, all.length * 0.9) &&
      (roles.time >= 0 || hasNumbers || !header.includes(" "));
  if (!isTable && !isNamed) return undefined;
  const headers = [...lines.slice(0, start).filter((line) => TITLE.test(line)), header];
  return {
    format: "csv",
    delimiter,
    names: distinctNames(names),
    headers,
    hasDecimalComma: usesDecimalComma(rows.flat(), delimiter),
    ...roles,
  };
}

/** The table that a log's first lines are, if they are one. If the user has said so, its first row is its header at worst. */
export function detectTable(lines: readonly string[], isNamed: boolean): TableDocument | undefined {
  for (let start = 0; start < Math.min(lines.length, MAX_TITLES + 1); start++) {
    const table = tableAt(lines, start, false);
    if (table !== undefined) return table;
  }
  return isNamed && lines.length > 0 ? tableAt(lines, 0, true) : undefined;
}
