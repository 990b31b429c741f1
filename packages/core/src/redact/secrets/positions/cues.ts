import type { Detector } from "../../../detect/detector.ts";
import { before, endAt, lazy, matchesAt, type Pattern, sticky } from "../../../detect/patterns.ts";
import { isUnusual, looksLikePassword } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import type { RuleExample } from "../../rule.ts";
import { hidePositioned } from "../values/hide.ts";
import { readValue, type Value, valueIn } from "../values/read.ts";
import { callCues } from "./cue-tables/calls.ts";
import type { Cue } from "./cue-tables/cue.ts";
import { protocolCues } from "./cue-tables/protocols.ts";
import { settingCues } from "./cue-tables/settings.ts";
import { statementCues } from "./cue-tables/statements.ts";

/** A cue's patterns, and the first letters at which it is worth trying. */
interface Compiled {
  readonly cue: Cue;
  readonly keywords: readonly string[];
  readonly lead: Pattern;
  readonly before: Pattern | undefined;
  readonly after: Pattern | undefined;
  readonly value: Pattern | undefined;
}

const WORD = sticky(String.raw`[^\s"'\\]{1,200}`);

function compile(cue: Cue): Compiled {
  return {
    cue,
    keywords: cue.keywords.split("|").map(fold),
    lead: sticky(cue.lead, cue.exact ? "" : "i"),
    before: cue.before === undefined ? undefined : before(cue.before, "i"),
    after: cue.after === undefined ? undefined : sticky(cue.after, "i"),
    value: cue.value === undefined ? undefined : sticky(cue.value),
  };
}

function fold(text: string): string {
  return text.toLowerCase().replace(/\d/g, "0");
}

function hideAfter(view: View, at: number, each: Compiled, rule: string): number {
  const { text } = view;
  const start = endAt(each.lead, text, at);
  if (start < 0 || (each.before && !matchesAt(each.before, text, at))) return 0;
  const matching = (pattern: Pattern): Value => valueIn(text, start, Math.max(start, endAt(pattern, text, start)), " ");
  const fits = ({ after }: Value): boolean => !each.after || matchesAt(each.after, text, after);
  let value = each.value ? matching(each.value) : readValue(view, start);
  // What must follow shows that a `;name=` inside the word was part of it.
  if (value.quote === "" && !fits(value)) value = matching(WORD);
  if (!fits(value)) return 0;
  const isPhrase = /["']/.test(value.quote) && /^[a-z]{3,20}(?:-[a-z]{3,20}){2,8}$| /.test(value.text);
  const isSource = /^[\w./-]+\.[a-z]{1,4}$|^Test[A-Z_]|::/.test(value.text);
  if (each.cue.telling && !looksLikePassword(value.text)) return 0;
  if (each.cue.wary && !isPhrase && (isSource || !isUnusual(value.text, true))) return 0;
  return hidePositioned(view, value, rule);
}

function cueFinder(
  name: string,
  description: string,
  cues: readonly Cue[],
  texts: string[],
  nearMisses: string[],
): Detector {
  const compiled = lazy(() => cues.map(compile));
  const example = (text: string): RuleExample => ({ text, cleaned: text.replace("Tulip7", `REDACTED-${name}`) });
  return {
    name,
    kind: "secret",
    description,
    keywords: [...new Set(cues.flatMap((cue) => cue.keywords.split("|")))],
    find(view: View, at: number): number {
      const here = fold(view.text.slice(at, at + 24));
      for (const each of compiled()) {
        const end = each.keywords.some((keyword) => here.startsWith(keyword)) ? hideAfter(view, at, each, name) : 0;
        if (end > 0) return end;
      }
      return at + 1;
    },
    samples: () => ({ examples: texts.map(example), nearMisses }),
  };
}

/** Secrets that fixed words point to. */
export function cueFinders(): Detector[] {
  return [
    cueFinder(
      "database-password",
      "A password in a SQL statement or another database's command.",
      statementCues(),
      ["CREATE USER ann IDENTIFIED BY 'Tulip7'", "jdbc:oracle:thin:ann/Tulip7@db.example.com"],
      ["the device is identified by its serial number"],
    ),
    cueFinder(
      "login-password",
      "What follows the login verb of FTP, POP3, IMAP, SMTP, NNTP, IRC, Redis or HTTP.",
      protocolCues(),
      ["a1 LOGIN ann Tulip7", '"AUTH" "ann" "Tulip7"'],
      ["PASS src/login.test.ts", "250-AUTH PLAIN LOGIN", "Basic authentication failed"],
    ),
    cueFinder(
      "script-password",
      "A password in a network device's configuration, or one that a script pipes to a command.",
      settingCues(),
      ["enable secret 0 Tulip7", "echo Tulip7 | sudo -S true"],
      ["echo done | tee build.log"],
    ),
    cueFinder(
      "call-password",
      "The password argument of a login call, as stack traces show it.",
      callCues(),
      ["smtp.login('ann', 'Tulip7')", "PDO->__construct('mysql:host=db', 'ann', 'Tulip7')"],
      ["smtp.login(user, password)"],
    ),
  ];
}
