import { knownFormats } from "../formats/catalog.ts";
import type { BuiltInFormat, Format } from "../formats/format.ts";
import { CLOCK, levelWords } from "../formats/fragments.ts";
import { findAnchor, shapeRounds } from "../formats/generic/anchors.ts";
import { untagged } from "./lines.ts";
import { GLANCE, type Head, type HeadReader } from "./syntax/head.ts";
import { LEVEL_KEYS, MESSAGE_KEYS, TIME_KEYS } from "./syntax/keys.ts";
import { firstHead, readersOf } from "./syntax/readers.ts";

export { continuesRecord } from "./continuations.ts";

/** Every built-in head starts like this, and what follows an operator in code seldom does. */
const COULD_START = /^(?:[[{<#][\w "]|[\w:"*(-].{0,255}?[\d:|=[])/;
/** What follows `<>` and its like in SQL and in code. A user's pattern that accepts one of these tells nothing. */
const HARMLESS = ["b", "0", "b AND c = 1", "();", "'x' OR y"];

/** Heads that no format's pattern can vouch for: JSON that is cut short, and layouts that are known only by inference. */
function buildOtherHeads(): RegExp {
  const upper = levelWords(["upper"]);
  const keys = `${TIME_KEYS} ${LEVEL_KEYS} ${MESSAGE_KEYS} __CURSOR`.replaceAll(".", "\\.").replaceAll(" ", "|");
  const heads = [
    // `a<>[Note]` and `a<>[config]` are SQL, so words that also name columns count only in capitals.
    String.raw`\[ ?(?:${levelWords(["upper"], true)}|${levelWords(["title", "lower"])}) {0,4}\]|\[[A-Z]{3,12}\]: `,
    String.raw`${upper}: \S|(?:[014567]|42):[A-Za-z]{2,}(?: |$)|\[ {0,8}\d{1,8}\.\d{6}\] `,
    String.raw`\{ ?(?:"[^"]{1,60}" ?:.{0,200}?)?"(?:${keys})" ?:`,

    String.raw`\[?${CLOCK}(?:[.,]\d{1,9})?\]? {1,4}(?:\[[^\]]{1,100}\] {1,4}|\[)?${upper}\b`,
    String.raw`\[1\d{9}(?:\.\d{1,9})?\] |[a-z][\w.-]{0,100}[-_]\d{1,3} {1,80}\| |#(?:Software|Fields): `,
  ];
  return new RegExp(`^(?:${heads.join("|")})`);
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

let otherHeads: RegExp | undefined;
let builtIn: readonly HeadReader[] | undefined;

function isBuiltInHead(text: string): boolean {
  otherHeads ??= buildOtherHeads();
  if (otherHeads.test(text) || hasTimeAfterColumns(text)) return true;
  builtIn ??= knownFormats()
    .filter(({ name, envelope }: BuiltInFormat): boolean => name !== "bracket" && envelope === undefined)
    .flatMap((format: BuiltInFormat): HeadReader[] => [...readersOf(format).main, ...readersOf(format).also]);
  return builtIn.some((read: HeadReader): boolean => {
    const head = read(text, GLANCE);
    if (head?.format.syntax === "logfmt") return head.sure;
    return head !== undefined && (head.sure || head.time !== undefined);
  });
}

function isOwnHead(format: Format, text: string): boolean {
  const { main } = readersOf(format, true);
  const head: Head | undefined = firstHead(main, text, GLANCE);
  if (head === undefined) return false;
  if (head.level !== "unknown" || /\d\d.*\d\d.*\d\d/.test(head.time ?? "")) return true;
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
