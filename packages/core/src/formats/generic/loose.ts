import { anyTime } from "../../time/shapes.ts";
import type { BuiltInFormat } from "../format.ts";
import { BRACKETED, levelWords, sample } from "../fragments.ts";

/** Whatever may part a head from its message. */
export const LOOSE_GAP = "[\\]:,;]{0,2}[ \\t]{0,200}(?:\\||[->:]{1,2}(?= |$))?";

/** A level that its brackets, its capitals or the mark after it tell from a word of the message. */
export function markedLevel(): string {
  const upper = levelWords(["upper"]);
  const other = levelWords(["title", "lower"]);
  const enclosed = String.raw`[[<(] {0,4}(?<level>${levelWords(["upper"], true)}|${other}|Note) {0,8}[\]>)]`;
  const bare = String.raw`(?:level=)?(?<level>${upper}(?![\w.=-])|(?:LOG|NOTE|ALERT|VERBOSE)(?=:)|${other}(?=[:|\t]| [ |]))`;
  return `(?:${enclosed}|${bare})`;
}

/** What follows a time in a head that fits no columns: a few pieces that are not words, and a level. */
export function looseLevel(): string {
  const piece = String.raw`(?:\[${BRACKETED}\]|(?=[A-Za-z]{0,60}[\d._#@<(=-])[^\s|[\]]{1,100}(?![^\s|[]))`;
  const gap = String.raw`[ \t|:,;-]{0,40}(?![ \t|:,;-])`;
  return `${gap}(?<context>${piece}(?:${gap}${piece}){0,3}?)??${gap}${markedLevel()}${LOOSE_GAP}`;
}

/** A quick look that spares most lines, and most runs, the generic format's large pattern. */
export function mayLeadWithTime(line: string): boolean {
  return /^(?:\W?[A-Za-z =]{3,20}\W{1,13})?[[(]?(?:[A-Za-z\u00e0-\u017f]{2,10}\W{1,2}){0,2}\d.{0,30}\d\d\W?\d\d?\W?\d/.test(
    line,
  );
}

/** The generic format as it reads a line alone, with no sample to infer columns from. */
export function genericFormat(): BuiltInFormat {
  const time = String.raw`[[(]?(?<time>${anyTime()})(?:[\])]|(?![\w/]))`;
  const at = "2025-03-04T10:00:00";
  return {
    name: "generic",
    description: "Any other head with a time or a level, whose layout is inferred from the log's first lines",
    pattern: String.raw`(?:${markedLevel()}[ \t|:-]{0,12})?${time}(?:${looseLevel()}|${LOOSE_GAP})`,
    samples: [
      sample(`${at}.020Z [INFO] Cache warm`, `${at}.020Z`, "info", "Cache warm"),
      sample("20250304-10:00:00:120|Pump|41|started", `${at}.120Z`, "unknown", "started", { logger: "Pump", pid: 41 }),
      sample("[41] 2025/03/04 10:00:00.120 [WRN] Slow reader", `${at}.120Z`, "warning", "Slow reader", { pid: 41 }),
      sample("[2025-03-04 11:00:00 +0100] critical/Checker: Host down", `${at}Z`, "fatal", "Checker: Host down"),
      sample("ERROR 4 Mar 2025 10:00:00 AM shop.db - No table", `${at}Z`, "error", "No table", { logger: "shop.db" }),
    ],
    nearMisses: ["Error handling is described below.", "version 1.2.3 of 10 parts"],
  };
}
