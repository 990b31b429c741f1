import { LEVELS, type Level } from "../../levels/levels.ts";
import type { BuiltInFormat } from "../format.ts";
import { levelWords, sample } from "../fragments.ts";

/** Formats whose head is a level alone. */
export function labelFormats(): BuiltInFormat[] {
  const known = levelWords(["upper", "title", "lower"], true);
  const other = String.raw`[A-Z]{2,12}(?! {0,8}\] {0,4}\[?${levelWords(["upper"])}\b)`;
  const label = String.raw`\[ {0,4}(?<level>${known}|${other}) {0,8}\]:?`;
  // A time after the label makes it the generic format's, which reads both.
  const time = String.raw`(?:[A-Z][a-z]{2},? ){0,2} ?\d[\w/. ,|-]{0,14}\d:\d\d:\d\d|1\d{9}(?:\.\d{1,9})?\]`;
  const noTime = String.raw`(?!(?: ?\[[^\]]{1,60}\]){0,2}[ \t|-]{0,8}\[?(?:${time}))`;
  const codes = Object.values(LEVELS).map(({ shortCode, name }: Level) => [String(shortCode), name] as const);
  const code = `(?<level>${codes.map(([digits]): string => digits).join("|")}):`;
  return [
    {
      name: "bracket",
      description: "A level or another label in square brackets, then the message",
      clues: ["^["],
      pattern: String.raw`${label}(?![(\]:])${noTime}`,
      also: [String.raw`${label}|\[(?<level>[A-Za-z]{2,12})\]:`],
      samples: [
        sample("[INFO] Disk mounted", undefined, "info", "Disk mounted"),
        sample("[WRN]:  Tape low ", undefined, "warning", "Tape low"),
        sample("[AUDIT]: Door opened", undefined, "unknown", "Door opened", { label: "AUDIT" }),
        sample("[USER] ines [ERROR] User ines left", undefined, "error", "User ines left", { user: "ines" }),
      ],
      nearMisses: ["[1, 2, 3]", "[docs](https://example.com)", "[INFO] 2025-03-04 10:00:00 started"],
    },
    {
      name: "short",
      description: "A level's short code, a colon and the message",
      pattern: String.raw`${code}(?!\d\d\b|[MSCX] \d)`,
      also: [code],
      levels: Object.fromEntries(codes),
      weak: true,
      samples: [
        sample("6:Disk full", undefined, "error", "Disk full"),
        sample("42:Something else", undefined, "unknown", "Something else"),
      ],
      nearMisses: ["6:30 wake up", "3:No such code"],
    },
  ];
}
