import { knownFormats } from "../formats/catalog.ts";
import type { BuiltInFormat, Format } from "../formats/format.ts";
import { CLOCK, levelWords } from "../formats/fragments.ts";
import { findAnchor, shapeRounds } from "../formats/generic/anchors.ts";
import { builtInMatcher } from "../patterns/matcher.ts";
import { untagged } from "./lines.ts";
import { GLANCE, type Head } from "./syntax/head.ts";
import { LEVEL_KEYS, MESSAGE_KEYS, TIME_KEYS } from "./syntax/keys.ts";
import { firstHead, guessHead, readersOf } from "./syntax/readers.ts";

export { continuesRecord } from "./continuations.ts";

/** Every built-in head starts like this, and what follows an operator in code seldom does. */
const COULD_START = /^(?:[[{<#][\w "]|[\w:"*(-].{0,255}?[\d:|=[])/;
/** What follows `<>` and its like in SQL and in code. A user's pattern that accepts one of these tells nothing. */
const HARMLESS = ["b", "0", "b AND c = 1", "();", "'x' OR y"];

/**
 * Heads that no format's pattern can vouch for: JSON that is cut short, and layouts that are known only by inference.
 * Each has a test of the first character, so that few are ever compiled.
 */
function buildOtherHeads(): [first: RegExp, pattern: string][] {
  const upper = levelWords(["upper"]);
  const keys = `${TIME_KEYS} ${LEVEL_KEYS} ${MESSAGE_KEYS} __CURSOR`.replaceAll(".", "\\.").replaceAll(" ", "|");
  return [
    [/^[[\d]/, String.raw`\[?(?:19|20)\d\d-\d\d-\d\d[T ]${CLOCK}`],
    // `a<>[Note]` and `a<>[config]` are SQL, so words that also name columns count only in capitals.
    [/^\[/, String.raw`\[ ?(?:${levelWords(["upper"], true)}|${levelWords(["title", "lower"])}) {0,4}\]`],
    [
      /^\[/,
      String.raw`\[pod/[\w.-]{1,253}/[\w.-]{1,63}\] |\[[A-Z]{3,12}\]: |\[ {0,8}\d{1,8}\.\d{6}\] |\[1\d{9}(?:\.\d{1,9})?\] `,
    ],
    [/^\{/, String.raw`\{ ?(?:"[^"]{1,60}" ?:.{0,200}?)?"(?:${keys})" ?:`],
    [/^[A-Z]/, String.raw`${upper}: \S`],
    [/^[[\d]/, String.raw`\[?${CLOCK}(?:[.,]\d{1,9})?\]? {1,4}(?:\[[^\]]{1,100}\] {1,4}|\[)?${upper}(?!\w)`],
    [
      /^[\w#]/,
      String.raw`(?:[014567]|42):[A-Za-z]{2,}(?: |$)|[a-z][\w.-]{0,100}[-_]\d{1,3} {1,80}\| |#(?:Software|Fields): `,
    ],
    [/^[\w:]/, String.raw`(?:[\w.:-]{1,255},? ){1,4}\S{1,255} \S{1,255} \[\d\d/[A-Z][a-z]{2}/\d{4}:`],
  ];
}

let columns: RegExp | undefined;

/** Whether a time starts the text, or follows a level and a few columns that are no words. */
function hasTimeAfterColumns(text: string): boolean {
  const column = String.raw`(?:-|\[[^\]]{1,60}\]|(?=[^\s'"]{0,60}\d)[\w.:#/@-]{1,80})`;
  columns ??= new RegExp(`^(?:(?:${levelWords(["upper"])}|[DIWEF])[ :|]{1,4})?(?:${column} ){0,4}[[(]?$`);
  const anchor = findAnchor(text, shapeRounds()[0] as string[]);
  return (
    anchor !== undefined && columns.test(text.slice(0, anchor.start)) && /^[\])\s|:,]?$/.test(text.charAt(anchor.end))
  );
}

let otherHeads: [first: RegExp, pattern: string][] | undefined;

function isBuiltInHead(text: string): boolean {
  otherHeads ??= buildOtherHeads();
  if (otherHeads.some(([first, pattern]): boolean => first.test(text) && builtInMatcher(pattern).exec(text) !== null))
    return true;
  const isKnown = knownFormats().some((format: BuiltInFormat): boolean => {
    const head = format.name === "bracket" || format.envelope ? undefined : guessHead(readersOf(format), text, GLANCE);
    return head !== undefined && (head.sure || (head.time !== undefined && format.syntax === undefined));
  });
  return isKnown || hasTimeAfterColumns(text);
}

function isOwnHead(format: Format, text: string): boolean {
  const { main } = readersOf(format, true);
  const head: Head | undefined = firstHead(main, text, GLANCE);
  if (head === undefined) return false;
  if (head.level !== "unknown" || (head.time?.match(/\d\d/g)?.length ?? 0) >= 3) return true;
  return HARMLESS.every((line: string): boolean => firstHead(main, line, GLANCE) === undefined);
}

/** Whether a record's head starts this text, which is the first 256 characters or fewer after a separator. */
export function startsRecord(text: string, formats: readonly Format[] = []): boolean {
  const rest = untagged(text);
  if (rest === "") return false;
  return (
    formats.some((format: Format): boolean => isOwnHead(format, rest)) ||
    (COULD_START.test(rest) && isBuiltInHead(rest))
  );
}
