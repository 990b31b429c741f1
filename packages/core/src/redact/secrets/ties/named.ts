import type { Detector } from "../../../detect/detector.ts";
import { identifierAt } from "../../../detect/names/identifiers.ts";
import type { Names } from "../../../detect/names/names.ts";
import { endAt, sticky } from "../../../detect/patterns.ts";
import type { View } from "../../../detect/views/view.ts";
import { byMarkup } from "./markup.ts";
import { hideNearby } from "./nearness.ts";
import { byFormPart, byNeighbour } from "./neighbours.ts";
import { byManifest } from "./objects.ts";
import { byCall, byFlag, byOperator, byPath } from "./operators.ts";
import { byLabelledPair } from "./pairs.ts";
import { byAction, byWords, LEADING_WORDS } from "./prose.ts";
import { bySqlColumn } from "./sql-rows.ts";
import { byTable } from "./tables.ts";
import type { Tie } from "./tie.ts";

/** The first tie that applies decides, so the ones with the most syntax come first. */
const TIES: readonly Tie[] = [
  bySqlColumn,
  byOperator,
  byFlag,
  byCall,
  byPath,
  byManifest,
  byFormPart,
  byLabelledPair,
  byMarkup,
  byAction,
  byNeighbour,
  byTable,
  byWords,
];

/**
 * Most hits are an everyday word with a plain word after it. That ties no value to it, unless the word is a
 * flag or the next one leads on to a value.
 */
const IN_SENTENCE = sticky(
  "(?:authorized|[Tt]okens?|[Kk]eys?|pass[ei][a-z]{1,4})" +
    String.raw`(?<!-[\w-]{0,40}|passe)(?= (?!(?:${LEADING_WORDS})\b)(?:[a-z]{1,20}|\d{1,8})(?:[ =,]|$))`,
);

/** Names × ties × values: every name of the vocabulary, tied in any way, to anything that is a value. */
export function namedSecrets(names: Names): Detector {
  return {
    name: "named-secret",
    kind: "secret",
    description: "The value that is tied to a secret's name, such as a password, token, key, cookie or PIN.",
    keywords: names.keywords(),
    dismiss(text: string, at: number): number {
      const idle = endAt(IN_SENTENCE, text, at);
      if (idle >= 0) return idle;
      const span = identifierAt(text, at);
      const mayBeEscaped =
        "\\%#".includes(text[span.start - 1] ?? " ") || text[at] === "%" || "%+".includes(text[span.end] ?? " ");
      return mayBeEscaped || text[span.start] === "\\" || names.around(text, span) ? 0 : span.end;
    },
    find(view: View, at: number): number {
      const span = identifierAt(view.text, at);
      const name = names.around(view.text, span);
      if (!name) return span.end;
      for (const tie of TIES) {
        const end = tie(view, name);
        if (end > name.end) return end;
        if (end > 0) break;
      }
      hideNearby(view, name);
      return name.end;
    },
    samples: () => ({
      examples: [
        { text: "login user=ann password=Tulip#7 ok", cleaned: "login user=ann password=REDACTED-password ok" },
        { text: '{"pin":4821,"otp":null}', cleaned: '{"pin":"REDACTED-pin","otp":null}' },
        { text: "Authorization: Bearer q7Zr2LmX", cleaned: "Authorization: Bearer REDACTED-authorization" },
        { text: "<Kennwort>tulpe</Kennwort>", cleaned: "<Kennwort>REDACTED-password</Kennwort>" },
        { text: "the password is Tulip7.", cleaned: "the password is REDACTED-password." },
      ],
      nearMisses: [
        "password is required",
        "password_min_length=12 max_tokens=4096",
        "password=$DB_PASSWORD",
        "could not read secret: connection refused",
      ],
    }),
  };
}
