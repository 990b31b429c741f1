import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { before, endAt, matchesAt, sticky } from "../../patterns.ts";
import { isGenerated, passwordLikeness } from "../../signals/shapes.ts";
import { signal } from "../../signals/signal.ts";
import { proposeValue } from "../../values/propose.ts";
import { readArgument, readBare } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

const raw = String.raw;
const RULE = "command-password";
/** Only a value with a capital, a digit or a sign in it, which turns away `-port` and `-p tcp`. */
const FLAG = sticky(raw`(?: -(?:[pPwW]|xp|ap)["']?,? ?|["']-[pPwW]["'],? ?)(?=[^\s-])(?![a-z_./-]{1,200}(?:[\s=]|$))`);
const USER = `[ "']-{1,2}(?:[xa]?u|l|user(?:name)?|login)["',= ]`;
const USER_BEFORE = before(raw`${USER}[^\n|;&]{1,400}`, "i");
const USER_AFTER = sticky(raw`[^\n|;&]{0,400}?${USER}`, "i");
/** In these, `-p` names a package, a profile, a property or a folder. */
const OTHER_SENSE = before(
  raw`\b(?:mkdir|rsync|cp|mvnw?|gradlew?|cargo|systemctl|git|mysql\w{0,8}|mariadb) [^\n|;&]{0,200}`,
);

const unlikePassword: Signal = signal(
  "unlike-password",
  ({ text, start, end, value }) => {
    const likeness = passwordLikeness(value);
    if (likeness === "surely") return false;
    const isAttached = /\w/.test(text.charAt(start - 1));
    const couldBe =
      likeness !== undefined ||
      (!isAttached && (isGenerated(value) || /^\p{Lu}\p{Ll}{2}(?:\p{Ll}*$|[\p{L}_.-]{0,40}\d)/u.test(value)));
    return !couldBe || !(matchesAt(USER_BEFORE, text, start) || matchesAt(USER_AFTER, text, end));
  },
  ["loader -u ann -p «5432»", "loader -p «Tulip77»"],
  ["loader -u ann -p «Tulip77»", "loader -p «Tulip#77!»"],
);

/** A program that the table does not list still tends to take its password after `-p`, beside a user. */
export function flagPasswordDetector(): Detector {
  return {
    name: "flag-password",
    kind: "secret",
    description: "What looks like a password after `-p` or `-w`, in the arguments of any other command.",
    keywords: [" -p", " -w ", " -xp ", " -ap ", '"-p"', "'-p'"],
    ignores: "digits",
    dismiss: (text, at) => (matchesAt(FLAG, text, at) ? 0 : at + 1),
    find(view: View, at: number): number {
      const start = endAt(FLAG, view.text, at);
      if (start < 0 || matchesAt(OTHER_SENSE, view.text, at + 1)) return at + 1;
      const value = readArgument(view, start) ?? readBare(view, start);
      return proposeValue(view, value, { rule: RULE, binding: "loose", against: [unlikePassword] }) || start;
    },
    samples: () => ({
      examples: [{ text: "loader -u ann -p Tulip77 all", cleaned: `loader -u ann -p REDACTED-${RULE} all` }],
      nearMisses: ["loader -u ann -p 5432", "mkdir -p Tulip77", "loader -p Tulip77"],
    }),
  };
}
