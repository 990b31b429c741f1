import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { endAt, sticky } from "../../patterns.ts";
import { isCommonWord } from "../../signals/english.ts";
import { passwordLikeness } from "../../signals/shapes.ts";
import { not, signal } from "../../signals/signal.ts";
import type { Value } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { rowsAt } from "../key-value/sql.ts";

const QUOTE = String.raw`["\x60[\]\\]{0,2}`;
/** `shop.app_users` is such a table, and `user_roles` is not. */
const TABLE = String.raw`(?:${QUOTE}\w{1,64}${QUOTE}\.){0,2}${QUOTE}(?:\w{1,40}_)?(?:user|account|credential|login|admin)s?${QUOTE}`;
const INSERT = sticky(String.raw`(?:insert(?: ignore)?|replace) into ${TABLE} values ?\(`, "i");

const chosenWord: Signal = signal(
  "chosen-word",
  ({ value }) => {
    const word = /^([a-z]{4,20})\d{2,6}$/.exec(value)?.[1];
    return word === undefined ? passwordLikeness(value) !== undefined : !isCommonWord(word);
  },
  ["Tulip#77!", "walrus4821"],
  ["server12", "walrus", "ann77@example.com"],
);
const UNLESS_CHOSEN = [not(chosenWord)];

/** A row's first text says whose it is, and so does one that another repeats: `('Ann Walrus', 'walrus84')`. */
function proposeInRow(view: View, row: readonly Value[]): void {
  const texts = row.filter(({ quote }) => quote !== "");
  const names = texts.filter(({ text }, index) => index === 0 || text.includes("@")).slice(0, 4);
  for (const cell of texts.slice(1)) {
    const { start, end, quote, text } = cell;
    const word = /^[a-z]{4,20}(?=\d{1,6}$)/.exec(text)?.[0];
    if (word && names.some((name) => name.text.slice(0, 200).toLowerCase().includes(word))) continue;
    view.propose({ start, end, quote, rule: "password", binding: "loose", against: UNLESS_CHOSEN, unsure: true });
  }
}

/** With no column names, the table's name and the value's look must agree. Other values are left to `review`. */
export function accountRowDetector(): Detector {
  return {
    name: "account-row",
    kind: "secret",
    description: "What looks like a chosen password, in an INSERT without column names into a table of accounts.",
    keywords: ["insert into ", "replace into ", "insert ignore into "],
    ignores: "digits",
    find(view: View, at: number): number {
      let passed = at + 1;
      for (const row of rowsAt(view, endAt(INSERT, view.text, at))) {
        proposeInRow(view, row);
        passed = (row.at(-1) as Value).after;
      }
      return passed;
    },
    samples: () => ({
      examples: [
        {
          text: "INSERT INTO users VALUES (1, 'ann', 'Tulip#77!'), (2, 'bob', 'walrus4821')",
          cleaned: "INSERT INTO users VALUES (1, 'ann', 'REDACTED-password'), (2, 'bob', 'REDACTED-password')",
        },
      ],
      nearMisses: [
        "INSERT INTO orders VALUES (1, 'ann', 'walrus4821')",
        "INSERT INTO user_roles VALUES ('ann', 'walrus4821')",
        "INSERT INTO users VALUES (1, 'walrus4821', 'server12')",
        "INSERT INTO users VALUES (1, 'Ann Walrus', 'walrus84')",
      ],
    }),
  };
}
