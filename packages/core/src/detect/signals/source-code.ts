import type { Candidate, Signal } from "../candidate.ts";
import { before, matchAt, matchesAt, sticky } from "../patterns.ts";
import { isCommonWord } from "./english.ts";
import { signal } from "./signal.ts";

// Stack traces and build logs quote source code, where an unquoted value is an expression.

const raw = String.raw;
const SECRET_WORD = /pass|pwd|secret|token|key|auth|cred|cookie/i;
const KEYWORD = /^(?:await|new|self|this|typeof|function|async|lambda|yield|not|value|pw|undefined|str|dict)$/;

/** Indented, perhaps after a compiler's line number or a diff's sign. */
const AFTER_INDENT = before(raw`^(?:[>+-]? {0,8}\d{1,6} ?[|:])?[>+-]?(?:\t| {2})[^\n]{0,200}`);
const AFTER_KEYWORD = before(
  raw`(?:^[\s\d|>+-]{0,60}(?:export |async )?(?:const|let|var|val|my|return|await|def|function|if|elif|while|assert|for)\b|\b(?:self|this)\.|\$this->|=> \{)[^\n]{0,160}|(?:[=!]=|:=) {0,2}`,
);
const IN_BRACKETS = before(raw`\w[([][^\n]{0,160}|["']: `);
const STATEMENT_END = sticky(raw`[^\n]{0,200}(?:[;,{(]|\)|\):) {0,4}$`);
const AFTER_SPACED_EQUALS = before(" = ");

function isInCode({ text, start, end }: Candidate): boolean {
  if (matchesAt(AFTER_KEYWORD, text, start) || text.endsWith(");")) return true;
  return (
    matchesAt(AFTER_INDENT, text, start) && (matchesAt(IN_BRACKETS, text, start) || matchesAt(STATEMENT_END, text, end))
  );
}

/** Whether a programmer would have named something so. Numbers are few in names: `base64`, `password2`. */
function isProgramName(name: string): boolean {
  return (
    !/\d/.test(name.replace(/(?:16|32|64|256|509|[125])(?!\d)/g, "")) &&
    !/[a-z][A-Z][a-z]?[A-Z][a-z]?[A-Z][a-z]?(?![a-z])/.test(name)
  );
}

function isMostlyWords(name: string): boolean {
  const parts: string[] = name.match(/[A-Z]?[a-z]+|[A-Z]{1,60}(?![a-z])/g) ?? [];
  return parts.filter((part) => isCommonWord(part) || SECRET_WORD.test(part)).join("").length * 2 >= name.length;
}

/** `Token{…}`, `getPassword()`, `Option<String>`, `varchar(255)`, `conf['KEY']`. */
const CALL = sticky(
  raw`([A-Za-z_$][\w.:$>-]{2,120}?)(?:\(\)|[([][bfru]?["']|\(\d{1,5}\)|\[\d{1,2}\]|[({<[]$|\{[\da-f]{5,8}\s|<[A-Z][a-z]|\[\]|[([][A-Za-z_$.]{1,60}(?:[,)([\]]|=| [-+*]))`,
);

/** Outside a statement, `summer(fun)` may be a password, but these are not. */
const PLAIN_CALL = sticky(raw`[a-z_]{1,40}(?:\.[a-z]|\((?:\d{0,5}\)|[a-z_]{1,20}=)|[([]["'])`);

export const call: Signal = signal(
  "is-call",
  (candidate) => {
    const { text, start, quote } = candidate;
    const callee = quote === "" ? matchAt(CALL, text, start)?.[1] : undefined;
    if (callee === undefined || !isProgramName(callee)) return false;
    const isStatement = isInCode(candidate) || matchesAt(AFTER_INDENT, text, start);
    return isStatement || isMostlyWords(callee) || matchesAt(PLAIN_CALL, text, start);
  },
  ["«getPassword()»", "«varchar(255)»", "«conf['KEY»']", "«Option<String>»", "    pw = «b64encode(raw)»"],
  ["Tulip(77)", "summer(fun)", "x7Q()9z", "'«getPassword()»'"],
);

const EXPRESSION = sticky(
  raw`[!&*@$:]{0,2}([A-Za-z_][\w$]{0,60}(?:(?:\??\.|->|::)[A-Za-z_#][\w$]{0,60}){0,8})(?=[\s,;)\]}]|[!?:][\s,;)]|:?$)`,
);

/** A lone word may be a password in an indented dump, unless it is a keyword or speaks of a secret. */
function isVariable({ text, start, quote }: Candidate): boolean {
  const name = quote === "" ? matchAt(EXPRESSION, text, start)?.[1] : undefined;
  if (name === undefined || !isProgramName(name)) return false;
  return /^[A-Za-z][a-z]*\d*$/.test(name)
    ? KEYWORD.test(name) || (SECRET_WORD.test(name) && /^[a-z]{3,12}\d?$/.test(name))
    : true;
}

export const variable: Signal = signal(
  "in-source-code",
  (candidate) => isVariable(candidate) && isInCode(candidate),
  [
    "if (password === «confirmPassword») {",
    "    save({ password: «hashedPassword» });",
    "    connect(host, password=«password»)",
    "const token = «await» fetchToken();",
  ],
  ["Login(user=ann, password=«mySecretPassword»)", "    password: «walrus»,", "  password: «my_secret_password»"],
);

/** Python, or an indented settings file. */
export const mayBeVariable: Signal = signal(
  "may-be-source-code",
  (candidate) =>
    matchesAt(AFTER_SPACED_EQUALS, candidate.text, candidate.start) &&
    matchesAt(AFTER_INDENT, candidate.text, candidate.start) &&
    isVariable(candidate),
  ["    password = «new_password»"],
  ["password = «new_password»", "    password = «walrus»"],
);

/** The quote before it closes a string, and does not open one: `"PASS " + password`. */
export const concatenation: Signal = signal(
  "between-strings",
  ({ value, quote }) => quote !== "" && /^ [+.%] [\w$(]/.test(value),
  ['send("PASS "« + password + »"!")'],
  ['"«+ tulip»"'],
);

export const prompt: Signal = signal(
  "prompt",
  ({ value }) => /^[A-Za-z ]{0,60}(?:pass(?:word|phrase)|token|key|secret)[A-Za-z ]{0,40}: ?$/i.test(value),
  ["Enter your password: "],
  ["Password:77"],
);
