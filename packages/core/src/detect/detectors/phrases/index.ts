import type { Detector } from "../../detector.ts";
import { before, endAt, lazy, matchesAt, type Pattern, sticky } from "../../patterns.ts";
import { looksRandom } from "../../signals/appearance.ts";
import { not } from "../../signals/signal.ts";
import { proposeValue } from "../../values/propose.ts";
import { readValue, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { linkPhrases } from "./links.ts";
import type { Phrase } from "./phrase.ts";
import { fixPhrases, protocolPhrases } from "./protocols.ts";
import { settingPhrases } from "./settings.ts";
import { statementPhrases } from "./statements.ts";

interface Compiled {
  readonly phrase: Phrase;
  readonly lead: Pattern;
  readonly before: Pattern | undefined;
  readonly after: Pattern | undefined;
  readonly value: Pattern | undefined;
}

const WORD = sticky(String.raw`[^\s"'\\]{1,1024}`);
const IF_RANDOM = [not(looksRandom)];
/** No keyword is shorter. */
const START_LENGTH = 3;

/** The phrases by the start of their keywords, so that a hit tries only its own. */
function compile(phrases: readonly Phrase[]): Map<string, Compiled[]> {
  const byStart = new Map<string, Compiled[]>();
  for (const phrase of phrases) {
    const compiled: Compiled = {
      phrase,
      lead: sticky(phrase.lead, phrase.exact ? "" : "i"),
      before: phrase.before === undefined ? undefined : before(phrase.before, "i"),
      after: phrase.after === undefined ? undefined : sticky(phrase.after, "i"),
      value: phrase.value === undefined ? undefined : sticky(phrase.value),
    };
    for (const start of new Set(phrase.keywords.split("|").map((keyword) => startAt(keyword, 0)))) {
      byStart.set(start, [...(byStart.get(start) ?? []), compiled]);
    }
  }
  return byStart;
}

function startAt(text: string, at: number): string {
  return text.slice(at, at + START_LENGTH).toLowerCase();
}

function proposeAfter(view: View, at: number, each: Compiled, rule: string): number {
  const { text } = view;
  const start = endAt(each.lead, text, at);
  if (start < 0 || (each.before && !matchesAt(each.before, text, at))) return 0;
  const matching = (pattern: Pattern): Value => valueIn(text, start, Math.max(start, endAt(pattern, text, start)));
  const fits = ({ after }: Value): boolean => !each.after || matchesAt(each.after, text, after);
  let value = each.value ? matching(each.value) : readValue(view, start);
  // What must follow shows that a `;name=` inside the word was part of it.
  if (value.quote === "" && !fits(value)) value = matching(WORD);
  return fits(value) && value.text !== ""
    ? proposeValue(view, value, {
        rule,
        binding: each.phrase.binding ?? "firm",
        against: each.phrase.random ? IF_RANDOM : undefined,
      })
    : 0;
}

function phraseDetector(
  name: string,
  description: string,
  phrases: readonly Phrase[],
  texts: string[],
  nearMisses: string[],
): Detector {
  const compiled = lazy(() => compile(phrases));
  return {
    name,
    kind: "secret",
    description,
    ignores: "digits",
    keywords: [...new Set(phrases.flatMap((phrase) => phrase.keywords.split("|")))],
    find(view: View, at: number): number {
      for (const each of compiled().get(startAt(view.text, at)) ?? []) {
        const end = proposeAfter(view, at, each, name);
        if (end > 0) return end;
      }
      return at + 1;
    },
    samples: () => ({
      examples: texts.map((text) => ({ text, cleaned: text.replace(/Tulip7|q7Z\w+/, `REDACTED-${name}`) })),
      nearMisses,
    }),
  };
}

/** Secrets that fixed words point to. */
export function phraseDetectors(): Detector[] {
  const fix = phraseDetector(
    "login-password",
    "The password fields of a FIX message.",
    fixPhrases(),
    ["35=A|553=ann|554=Tulip7|10=112|"],
    ["35=D|555=Tulip7|"],
  );
  return [
    phraseDetector(
      "database-password",
      "A password in a SQL statement or another database's command.",
      statementPhrases(),
      ["CREATE USER ann IDENTIFIED BY 'Tulip7'", "jdbc:oracle:thin:ann/Tulip7@db.example.com"],
      ["the device is identified by its serial number"],
    ),
    phraseDetector(
      "login-password",
      "What follows the login verb of FTP, POP3, IMAP, SMTP, NNTP, IRC, Redis or HTTP.",
      protocolPhrases(),
      ["a1 LOGIN ann Tulip7", '"AUTH" "ann" "Tulip7"'],
      ["PASS src/login.test.ts", "250-AUTH PLAIN LOGIN", "Basic authentication failed", "app.py:14 login for walrus"],
    ),
    { ...fix, name: "fix-password", ignores: undefined },
    {
      ...phraseDetector(
        "token",
        "The token in the path of a link that resets a password, confirms an address or signs somebody in.",
        linkPhrases(),
        ["GET /reset/q7Zr2LmX9aB4cD8eF1gH5jK3 200"],
        ["GET /reset/instructions-for-new-members 200", "GET /orders/confirm/7c9e6679-7425-40de-944b-e07fc1f90ae7"],
      ),
      name: "link-token",
    },
    phraseDetector(
      "script-password",
      "A password in a network device's configuration, or in a script's options.",
      settingPhrases(),
      ["enable secret 0 Tulip7", "crypto isakmp key Tulip7 address 192.0.2.1"],
      ["the key 0 is reserved"],
    ),
  ];
}
