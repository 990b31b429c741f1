import type { Candidate, Signal } from "../candidate.ts";
import { before, matchAt, matchesAt, sticky } from "../patterns.ts";
import { isCommonWord } from "./english.ts";
import { isIdentifier } from "./shapes.ts";
import { signal } from "./signal.ts";

// Stack traces and build logs quote source code, where an unquoted value is an expression.

const raw = String.raw;

/** `Token{…}`, `getPassword()`, `Option<String>`, `varchar(255)`, `conf['KEY']`. */
const CALL = sticky(
  raw`([A-Za-z_$][\w.:$>-]{0,120}?)(?:\(\)|[([]["'][\w ./-]{1,80}|\(\d{1,5}\)|[({<[]$|\{[\da-f]{5,8}\s|<[A-Z][a-z]|\[(?:str|bytes|\])|\([a-z_$.]{1,60}(?:=\d{0,6})?[,)])`,
);
const SECRET_WORD = /pass|pwd|secret|token|key|auth|cred|cookie/i;

function isWords(name: string): boolean {
  const parts: string[] = name.match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? [];
  const plain = parts.filter((part) => isCommonWord(part) || SECRET_WORD.test(part) || /^[a-z]{2,3}$/.test(part));
  return !/\d\d/.test(name) && plain.length * 2 >= parts.length && plain.join("").length * 2 >= name.length;
}

export const call: Signal = signal(
  "is-call",
  ({ text, start, quote }) => {
    const callee = quote === "" ? matchAt(CALL, text, start)?.[1] : undefined;
    return callee !== undefined && callee.length > 2 && (isWords(callee) || /^[a-z_.]+$/.test(callee));
  },
  ["«getPassword()»", "«varchar(255)»", "«conf['KEY»']", "«Option<String>»", "«hash(secret», salt)"],
  ["Tulip(77)", "x7Q()9z", "'«getPassword()»'"],
);

const EXPRESSION = sticky(
  raw`[!&*@$:]{0,2}([A-Za-z_][\w$]{0,60}(?:(?:\??\.|->|::)[A-Za-z_#][\w$]{0,60}){0,8})(?=[\s,;)\]}([!?]|$)`,
);
/** Indented, perhaps after a compiler's line number or a diff's sign. */
const INDENT = raw`^(?:[>+-]? {0,8}\d{1,6} ?[|:])?[>+-]?(?:\t| {2})`;
const AFTER_INDENT = before(raw`${INDENT}[^\n]{0,200}`);
const AFTER_KEYWORD = before(
  raw`(?:\b(?:const|let|var|val|return|await|def|function|lambda|elif|assert)\b|\b(?:if|while) ?\(|\b(?:self|this)\.|\$this->)[^\n]{0,120}|(?:[=!]=|:=) {0,2}`,
);
const IN_CALL_OR_SPACED = before(raw`\w\([^\n]{0,160}| = `);
const STATEMENT_END = sticky(raw`[^\n]{0,200}(?:[;,{(]|\)|\):) {0,4}$`);

function isInCode({ text, start, end }: Candidate): boolean {
  if (matchesAt(AFTER_KEYWORD, text, start)) return true;
  if (!matchesAt(AFTER_INDENT, text, start)) return text.endsWith(");");
  return matchesAt(IN_CALL_OR_SPACED, text, start) || matchesAt(STATEMENT_END, text, end);
}

export const variable: Signal = signal(
  "in-source-code",
  (candidate) => {
    const { text, start, quote, value } = candidate;
    const name = quote === "" ? matchAt(EXPRESSION, text, start)?.[1] : undefined;
    if (name === undefined || /\d/.test(name.replace(/(?:16|32|64|256|[12])\b/g, ""))) return false;
    // A lone word may be a password in an indented dump, unless it speaks of a secret or starts a longer expression.
    const isLone = /^[A-Za-z]+$/.test(name) && !isIdentifier(name) && !/^[([]/.test(value.slice(name.length));
    const isKeyword = /^(?:await|new|self|this|typeof|function|async|lambda|yield|not|value)$/.test(name);
    const isVariable = isLone
      ? isKeyword || /^(?:pass|passw(?:or)?d|pwd?|secret|token|key)$/.test(name)
      : isWords(name);
    return isVariable && isInCode(candidate);
  },
  [
    "if (password === «confirmPassword») {",
    "    save({ password: «hashedPassword» });",
    "    connect(host, password=«password»)",
    "const token = «await» fetchToken();",
  ],
  ["Login(user=ann, password=«mySecretPassword»)", "    password: «walrus»,", "  password: «my_secret_password»"],
);
