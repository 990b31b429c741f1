import { spelledLevel } from "../../levels/scales.ts";
import { BRACKETED, EVERYDAY_WORDS } from "../fragments.ts";
import type { Anchor } from "./anchors.ts";

/** A piece of a line's start, and the marks and spaces after it. */
export interface Cell {
  readonly text: string;
  /** The bracket or quote that encloses it, if one does. */
  readonly opener: string;
  readonly isTime: boolean;
  readonly gap: string;
  /** The gap without its spaces. */
  readonly marks: string;
  readonly endsLine: boolean;
}

/** For each opener, its closer and a pattern for what may stand between them. */
export const ENCLOSURES: Readonly<Record<string, readonly [closer: string, inside: string]>> = {
  "[": ["]", BRACKETED],
  "(": [")", "[^()]{0,200}(?:\\([^()]{0,200}\\)[^()]{0,200}){0,4}"],
  "<": [">", "[^<>]{0,200}"],
  "{": ["}", '[^{}"]{0,200}'],
  '"': ['"', '[^"]{0,200}'],
};

const MAX_CELLS = 16;
const GAP = /[\]:,;!]{0,3}[ \t]*(?:\|[ \t]*|(?:[-=>~\u2013\u2014\u203a\u00bb]{1,3}|::?)(?:[ \t]+|$))?/y;
const TIGHT_GAP = /[/.,=>#-](?=\S)/y;
/** A word, perhaps with a process id, as in `sshd[41]`. */
const BARE_WORD = /[^\s|[\]]+(?:\[\d{1,10}\])?/y;
const LEVEL_FIRST = /^([A-Za-z]{3,12})(?:[/:,; ]|-(?=\D)|\[\d)/;
const LEVEL_LAST = /^(.{1,80}[/.:, =-])([A-Za-z]{3,12})$/;

const enclosed = new Map<string, RegExp>();

function matchAt(regex: RegExp, line: string, at: number): string | undefined {
  regex.lastIndex = at;
  return regex.exec(line)?.[0];
}

function enclosedAt(line: string, at: number): string | undefined {
  const opener = line.charAt(at);
  const pair = ENCLOSURES[opener];
  if (pair === undefined) return undefined;
  if (!enclosed.has(opener)) enclosed.set(opener, new RegExp(`\\${opener}${pair[1]}\\${pair[0]}`, "y"));
  return matchAt(enclosed.get(opener) as RegExp, line, at);
}

function isLevel(word: string | undefined): boolean {
  return word !== undefined && spelledLevel(word) !== undefined;
}

/** The length of the part of a word that is a level, as in `INFO/main`, or stands before one, as in `app.INFO`. */
function levelSplit(word: string, inBracket: boolean): number | undefined {
  const first = LEVEL_FIRST.exec(word)?.[1];
  if (isLevel(first)) return first?.length;
  const [, before = "", last = ""] = LEVEL_LAST.exec(word) ?? [];
  const named =
    /^(?:level|lvl|severity)[=:]$/i.test(before) ||
    /^[\w.-]+:$/.test(before) ||
    (!inBracket && /^[a-z]+,$/.test(before));
  return isLevel(last) &&
    ((named && (inBracket || !EVERYDAY_WORDS.includes(last))) || (last !== last.toLowerCase() && !before.endsWith("=")))
    ? before.length - 1
    : undefined;
}

/** Cuts the start of a line into cells, one of which is its time. */
export function cellsOf(line: string, anchor: Anchor | undefined): Cell[] {
  const cells: Cell[] = [];
  const { start = -1, end = -1 } = anchor ?? {};
  // A mark right after the time, with no space, parts all the cells.
  const delimiter = anchor && /^"?(::|[,;:])[^\s:]/.exec(line.slice(end, end + 4))?.[1];
  let at = line.length - line.trimStart().length;
  let hasLevel = false;

  const add = (text: string, opener: string, next: number, tight = false): void => {
    const isTime = at <= start && next >= end;
    let gap =
      (delimiter && line.startsWith(delimiter, next) && line[next + delimiter.length] !== " "
        ? delimiter
        : matchAt(GAP, line, next)) ?? "";
    if (gap === "" && (tight || isTime)) gap = matchAt(TIGHT_GAP, line, next) ?? "";
    at = next + gap.length;
    hasLevel ||= isLevel(text);
    cells.push({ text, opener, isTime, gap, marks: gap.replace(/[ \t]/g, ""), endsLine: at >= line.length });
  };

  while (at < line.length && cells.length < MAX_CELLS) {
    const whole = enclosedAt(line, at);
    const inside = whole?.slice(1, -1).trim() ?? "";
    const holdsTime = whole !== undefined && at < start && start < at + whole.length;
    const opensUp = holdsTime
      ? inside.length !== end - start
      : !hasLevel && line[at] === "[" && levelSplit(inside, true) !== undefined;
    if (at === start) add(line.slice(start, end), "", end);
    else if (whole !== undefined && !opensUp) add(inside, line.charAt(at), at + whole.length);
    else if (whole !== undefined || line[at] === "[") {
      // A bracket that holds several cells is a mark like any other.
      cells.push({
        text: "",
        opener: "",
        isTime: false,
        gap: line.charAt(at),
        marks: line.charAt(at),
        endsLine: false,
      });
      at += line[at + 1] === " " ? 2 : 1;
    } else {
      let word = matchAt(BARE_WORD, line, at) ?? "";
      if (at < start && start < at + word.length) word = word.slice(0, start - at);
      if (delimiter) word = word.split(delimiter, 1)[0] as string;
      word = word.replace(/[:,;]{1,3}$|(?<=^[A-Z])!$/, "");
      const split = hasLevel ? undefined : levelSplit(word, line[at - 1] === "[");
      const from = at;
      add(word.slice(0, split), "", at + (split ?? word.length), split !== undefined);
      if (at === from) break;
    }
  }
  return cells;
}
