import type { Detector } from "../../../detect/detector.ts";
import { before, endAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isGenerated, isUnusual, looksLikePassword } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hidePositioned } from "../values/hide.ts";
import { readValue } from "../values/read.ts";

const RULE = "command-password";
const FLAG = sticky(String.raw` -(?:p|w|xp|ap)["']?,? ?(?=[^\s-])|["']-[pw]["'],? ?`, "i");
const USER = `[ "']-{1,2}(?:[xa]?u|l|user(?:name)?|login)["',= ]`;
const USER_BEFORE = before(String.raw`${USER}[^\n|;&]{1,120}`, "i");
const USER_AFTER = sticky(String.raw`[^\n|;&]{0,120}?${USER}`, "i");
/** In these, `-p` names a package, a profile, a property or a folder. */
const OTHER_SENSE = before(
  String.raw`\b(?:mkdir|rsync|cp|mvnw?|gradlew?|cargo|systemctl|git|mysql\w{0,8}|mariadb) [^\n|;&]{0,200}`,
);

function find(view: View, at: number): number {
  const { text } = view;
  const start = endAt(FLAG, text, at);
  if (start < 0) return at + 1;
  const value = readValue(view, start);
  const look = looksLikePassword(value.text);
  const isAttached = /\w/.test(text.charAt(start - 1));
  const couldBe = look !== undefined || isGenerated(value.text) || /^\p{Lu}\p{Ll}+$/u.test(value.text);
  if (!couldBe || (isAttached && !look) || !isUnusual(value.text, true) || matchesAt(OTHER_SENSE, text, at + 1))
    return start;
  const hasUser = matchesAt(USER_BEFORE, text, at) || matchesAt(USER_AFTER, text, value.after);
  return hasUser || look === "surely" ? hidePositioned(view, value, RULE) : start;
}

/** A program that the table does not list still tends to take its password after `-p`, beside a user. */
export function flagPasswords(): Detector {
  return {
    name: "flag-password",
    kind: "secret",
    description: "What looks like a password after `-p` or `-w`, in the arguments of any other command.",
    keywords: [" -p", " -w ", " -xp ", " -ap ", '"-p"', "'-p'"],
    dismiss: (text: string, at: number): number => (matchesAt(FLAG, text, at) ? 0 : at + 1),
    find,
    samples: () => ({
      examples: [{ text: "loader -u ann -p Tulip77 all", cleaned: `loader -u ann -p REDACTED-${RULE} all` }],
      nearMisses: ["loader -u ann -p 5432", "mkdir -p Tulip77", "loader -p Tulip77"],
    }),
  };
}
