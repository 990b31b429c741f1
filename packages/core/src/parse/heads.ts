import type { Format } from "../formats/format.ts";
import { SPELLINGS } from "../levels/spellings.ts";
import { anyTime } from "../time/shapes.ts";

export { continuesRecord } from "./continuations.ts";

function buildHead(): RegExp {
  const words = Object.values(SPELLINGS).flat();
  // `a<>[Note]` and `a<>[config]` are SQL, so words that also name columns count only in capitals.
  const plain = words.filter((word: string): boolean => !["note", "log", "config", "fine", "alert"].includes(word));
  const upper = `(?:${words.join("|").toUpperCase()})`;
  const titled = plain.map((word: string): string => word.charAt(0).toUpperCase() + word.slice(1));
  const level = `(?:${upper}|${[...plain, ...titled].join("|")})`;
  const key = "(?:@?timestamp|time|ts|@t|level|lvl|severity|msg|message|MESSAGE|__CURSOR|__REALTIME_TIMESTAMP|log|t)";
  const clock = String.raw`\d\d:\d\d:\d\d`;
  const heads = [
    String.raw`\[ ?${level} {0,4}\]|\[[A-Z]{3,12}\]: |${upper}:[\w.]+:|${upper}: \S`,
    String.raw`(?:${upper} {1,4}|[DIWEFA], |\[\d+\] |\d+:[MSCX] |<\d{1,3}>(?:1 )?|(?:https?|h2|wss?) )?\[?${anyTime()}(?:[\]\s|:,]|$)`,
    String.raw`\{ ?(?:"[^"]{1,60}" ?:.{0,200}?)?"${key}" ?:`,
    String.raw`(?:time|ts|timestamp|t)="?\d{4}|(?:level|lvl)=${level} |(?:node=\S+ )?type=\w+ msg=audit\(|CEF:\d\|`,
    String.raw`(?:[\w.:-]+,? ){1,4}\S+ \S+ \[\d\d/[A-Z][a-z]{2}/\d{4}:`,
    String.raw`[IWEF]\d{4} ${clock}|\d{6} \d{6} \d+ ${upper} |\[?${clock}(?:[.,]\d+)?\]? +(?:\[[^\]]+\] +|\[)?${upper}\b`,
    String.raw`(?:trce|dbug|info|warn|fail|crit): [\w.]+\[\d+\]|(?:[014567]|42):[A-Za-z]{2,}(?: |$)`,
  ];
  return new RegExp(String.raw`^(?:\[USER\] \S+ )?(?:${heads.join("|")})`);
}

let head: RegExp | undefined;

/** Whether a record's head starts this text, which is the first 256 characters or fewer after a separator. */
export function startsRecord(text: string, _formats: readonly Format[] = []): boolean {
  head ??= buildHead();
  return head.test(text);
}
