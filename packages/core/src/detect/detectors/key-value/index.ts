import type { Detector } from "../../detector.ts";
import { identifierAt } from "../../names/identifiers.ts";
import type { Name, Names } from "../../names/names.ts";
import { endAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { inTable } from "../tables/headers.ts";
import { resumeTable, type Table } from "../tables/tables.ts";
import { proposeAnnotation } from "./annotations.ts";
import { type Block, resumeBlock } from "./blocks.ts";
import { inCall } from "./calls.ts";
import { afterFlag } from "./flags.ts";
import { inFormPart, inMarkup } from "./markup.ts";
import { proposeNearby } from "./nearby.ts";
import { afterOperator } from "./operators.ts";
import { inLabelledPair, inTuple, type OpenPair, resumePair } from "./pairs.ts";
import { inProtobuf } from "./protobuf.ts";
import { inSentence, inTypingStep, LEADING_WORDS } from "./sentences.ts";
import { hasParametersBeside, inSqlColumn } from "./sql.ts";

/**
 * One way in which a name is bound to a value. It returns 0 if it does not apply, the offset after the value if that was
 * hidden, and otherwise the name's end.
 */
type Syntax = (view: View, name: Name, names: Names) => number;

/** The first that applies decides, so the ones with the most syntax come first. */
const SYNTAXES: readonly Syntax[] = [
  inProtobuf,
  inSqlColumn,
  inLabelledPair,
  afterOperator,
  afterFlag,
  inCall,
  inFormPart,
  inMarkup,
  inTypingStep,
  inTuple,
  inTable,
  inSentence,
];

/** Most hits are an everyday word before a plain one. That binds nothing, unless it is a flag or leads on to a value. */
const IN_PROSE = sticky(
  "(?:authorized|[Tt]okens?|[Kk]eys?|pass[ei][a-z]{1,4})" +
    String.raw`(?<!-[\w-]{0,40}|passe|^#Fields: .{0,400})(?= (?!(?:${LEADING_WORDS})\b)[a-z]{1,20}(?:[ =,]|$))`,
);

/** In `'password': '…'`, `--password '…'`, a setting's line and `<password>…</password>`, a backslash may be the value's own. */
const OWN_ESCAPES = sticky(
  String.raw`[\w-]{1,60}(?:'?(?: ?[:=]>? ?| )[bu]?'|>[^<]{0,200}\\[^<]{0,200}</| ?=(?<=^[\w.-]{1,80} ?=)(?![^\n]{0,400}\\n[\w.-]{1,60} ?[=:]))`,
);

/** Every name of the vocabulary, in every syntax. */
export function keyValueDetector(names: Names): Detector<Block | OpenPair | Table> {
  return {
    name: "key-value",
    kind: "secret",
    description: "The value that is bound to a secret's name, such as a password, token, key, cookie or PIN.",
    keywords: names.keywords(),
    ignores: "digits",
    dismiss(text: string, at: number): number {
      const idle = endAt(IN_PROSE, text, at);
      if (idle >= 0) return idle;
      const span = identifierAt(text, at);
      const mayBeEscaped =
        "\\%#".includes(text[span.start - 1] ?? " ") ||
        "\\%".includes(text.charAt(at)) ||
        "%+".includes(text[span.end] ?? " ");
      return mayBeEscaped || text[span.start] === "\\" || names.around(text, span) ? 0 : span.end;
    },
    isPlainAt: (view, at) =>
      (matchesAt(OWN_ESCAPES, view.text, at) && !view.strings.around(at)) || hasParametersBeside(view),
    find(view: View, at: number): number {
      const span = identifierAt(view.text, at);
      const name = names.around(view.text, span);
      if (!name) return span.end;
      proposeAnnotation(view, name);
      for (const syntax of SYNTAXES) {
        const end = syntax(view, name, names);
        if (end > name.end) return end;
        if (end > 0) break;
      }
      proposeNearby(view, name);
      return name.end;
    },
    resume(view, state) {
      if (state.kind === "table") return resumeTable(view, state);
      return state.kind === "block" ? resumeBlock(view, state) : resumePair(view, state);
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
