import { holdsOwnPlaceholder } from "../../redact/redaction.ts";
import type { Candidate, Signal } from "../candidate.ts";
import { matchAt, type Pattern, sticky, wordSet } from "../patterns.ts";
import { isCommonWord } from "./english.ts";
import { isIdentifier } from "./shapes.ts";
import { signal, valueIs } from "./signal.ts";

// What stands in a secret's place and is none. Each holds only for the whole value: `Unfiltered#2024` is no mask.

const raw = String.raw;

export const empty: Signal = signal("empty", ({ value }) => value.trim() === "", ["«»", " "], ["x"]);

const nullWords =
  wordSet(`null nil none nan undefined undef unset notset empty blank nullptr true false yes no on off y n
  n/a na \\n -1 not_logging_password value_specified_in_no_log_parameter`);

export const nullWord: Signal = signal(
  "null",
  ({ value }) => nullWords().has(value.trim().toLowerCase().replace(/[?.]$/, "")),
  ["None", "false", "n/a"],
  ["None2024", "no way"],
);

const MASK_WORD =
  /^(?:redacted|filtered|masked|hidden|removed|omitted|censored|scrubbed|saniti[sz]ed|obfuscated|suppressed|protected|sensitive|stripped|withheld|concealed|elided|snip|snipped)$/i;
const isMaskOfSigns = valueIs(
  "[*•●#·.…_?-]+|[xX]{3,}|[xX]{4}(?:[- ][xX]{4})+",
  // Some maskers leave a few characters at each end.
  raw`[\w-]{0,12}(?:\*{3,160}|•{3,160})[\w-]{0,6}`,
);

function isMaskOfWords(value: string): boolean {
  if (!/^(?:[A-Za-z _*:-]+|[<[({*][\w =*:,-]{1,80}[>\])}*])$/.test(value)) return false;
  const words: string[] = value.match(/[A-Za-z\d]+/g) ?? [];
  return words.some((word) => MASK_WORD.test(word)) && words.every((word) => MASK_WORD.test(word) || isPlain(word));
}

export const masked: Signal = signal(
  "masked",
  (candidate) => isMaskOfSigns(candidate) || isMaskOfWords(candidate.value),
  ["********", "sk-ab****yz", "[FILTERED]", "***REMOVED SENSITIVE VALUE***", "<redacted len=12>"],
  ["Unfiltered#2024", "Masked-99", "hidden walrus", "!@#$%^&*()"],
);

const isPseudonym = valueIs(raw`[a-z]{2,6}-[\da-f]{12}(?:@redacted\.invalid|\.domain-[\da-f]{12}\.invalid)?`);

/** In `password=Tulip77 pin: REDACTED-pin`, a placeholder further on does not excuse the word that the name binds. */
function partThatCounts({ value, binding, name }: Candidate): string {
  const gap = binding === "firm" && name?.strength === "sure" ? value.trimStart().indexOf(" ") : -1;
  return gap < 0 ? value : value.trimStart().slice(0, gap);
}

export const alreadyHidden: Signal = signal(
  "already-hidden",
  (candidate) => holdsOwnPlaceholder(partThatCounts(candidate)) || isPseudonym(candidate),
  ["REDACTED-password", "v2/REDACTED-token", "user-0123456789ab"],
  ["Redacted99", "user-0123"],
);

const isVariable = valueIs(
  raw`(?:\$(?:[A-Z]+\d?|[A-Z\d]*_[A-Z\d_]*|[a-z]+_[a-z_]+)[:/@]?){1,4}|\$env:(?:[A-Z\d_]+|[A-Za-z_]+\d?)`,
  raw`%[A-Za-z_]+\d?%|%\(\w+\)s|%[sdvqr]|\{(?:\d\d?|[A-Za-z_.]{0,40}(?:![rs])?|[a-z_]+\.[\w.]+\([\w.() ]*\))\}`,
);
const isBindParameter = valueIs(raw`[$:?]\d{1,3}|[:@]_{0,2}[pP]_?\d{1,3}|[:@][a-z_]{1,30}_(?:[a-z]{1,20}|\d\d?)`);
const isLookup = valueIs(
  raw`(?:process\.env|os\.environ|os\.getenv|System\.getenv|ENV\[)[.[("'\w\]), ]*`,
  raw`(?:var|env|self|this|req|request|config|settings|secrets|params)(?:\.[A-Za-z_]+\d?){1,6}`,
);
const isInStore = valueIs(
  raw`(?:arn:aws|op://|classpath:|secretref:|projects/[\w-]+/secrets/)\S+|(?:vault|ssm|file):[\w.-]*/\S+`,
  raw`env:[A-Z][A-Z\d_]*|secret(?:/[a-z_-]+){1,8}`,
);
/** A bare value ends at a space, which a template may hold, so these are matched in the line. */
const TEMPLATE = sticky(
  [
    raw`(?:[$#%]\{[\w.:/-]{1,120}?(?::?[-?]?|:\?[^}]{1,80})\}[:/@]?){1,4}(?<!:-[^}]{1,120}\})`,
    raw`\$?\{\{[^{}]{1,200}\}\}|\$\([A-Za-z<][^()]{0,200}\)|<%[^%]{1,200}%>|\(\([\w./-]{1,80}\)\)`,
    raw`@Microsoft\.KeyVault\([^()]{1,400}\)`,
  ].join("|"),
);

/** What the pattern matches at the value's start, if that takes in all of the value. */
function covering(pattern: Pattern, { text, start, end }: Candidate): string | undefined {
  const found = matchAt(pattern, text, start)?.[0];
  return found !== undefined && start + found.length >= end ? found : undefined;
}

export const reference: Signal = signal(
  "reference",
  (candidate) =>
    // `$password` is a variable, but `$ummer` is not.
    (/^[$:@][A-Za-z]+$/.test(candidate.value) && isPlain(candidate.value.slice(1))) ||
    [isVariable, isBindParameter, isLookup, isInStore].some((test) => test(candidate)) ||
    covering(TEMPLATE, candidate) !== undefined ||
    matchAt(TEMPLATE, candidate.value, 0)?.[0] === candidate.value,
  ["$DB_PASSWORD", "$\u007bDB_PASSWORD}", "«{{» vault_pw }}", "$1", "process.env.PW", "vault:kv/db", "$password"],
  ["$ummer", "$SUMMER2024", "$\u007bPW:-Tulip77}", "$(Tulip77", "env.tulip77"],
);

const FOLDERS = "run|etc|var|home|root|opt|srv|tmp|usr|mnt|proc|dev|vault|secrets|app|data|Users|Library|Volumes";

export const secretsFile: Signal = signal(
  "is-path",
  valueIs(raw`(?:~|\.{1,2}|/(?:${FOLDERS}))(?:/[\w.@-]*)+|(?:/[a-z_.][a-z_.-]*){3,}|[A-Za-z]:\\[\w. \\-]+`),
  ["/run/secrets/db", "~/.pgpass", raw`C:\keys\db.txt`],
  ["/Summer/2024", "/tulip77"],
);

const NOTE = sticky(raw`<[A-Za-z][\w .:'|=-]{0,120}>|\[[A-Za-z *:_-]{0,60}\]|\([a-z ]{1,40}\)|<[|/]\w{1,20}\|?>`);

export const note: Signal = signal(
  "note",
  (candidate) => {
    const found = covering(NOTE, candidate);
    if (found === undefined) return false;
    const words: string[] = found.match(/[A-Za-z\d]+/g) ?? [];
    return /^<(?:[a-z_-]+|[A-Z_-]+)>$/.test(found) || words.filter(isPlain).length * 3 >= words.length * 2;
  },
  ["<passwd>", "«(sensitive» value)", "[not shown]", "«<set» to the key 'a' in secret 'b'>"],
  ["<Tulip77>", "[Walrus]", "<tulip"],
);

const isObjectName = valueIs(
  raw`\[object \w+\]|\[[BC]@[\da-f]+|(?:[a-z]+\d?\.){2,12}[A-Z][a-z][\w$]*(?:@[\da-f]+)?|System\.[A-Z][A-Za-z.[\]]+`,
  raw`<[\w.]+ (?:object|instance) at 0x[\da-f]+>`,
);

export const objectName: Signal = signal(
  "object-name",
  (candidate) => isObjectName(candidate) || (candidate.quote === "" && /^0x[\da-f]{1,16}$/.test(candidate.value)),
  ["[object Object]", "[C@4f1a2b3", "com.example.Secret@4f1a", "0xc000124000"],
  ["'«0xdeadbeef»'", "tulip.Heron7"],
);

/** Too short to be worth hiding, or made of everyday words. */
function isPlain(word: string): boolean {
  return word.length < 4 || isCommonWord(word) || isIdentifier(word);
}
