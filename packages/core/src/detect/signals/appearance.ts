import type { Candidate, Signal } from "../candidate.ts";
import { followsValueLabel } from "./context.ts";
import { isCommonWord } from "./english.ts";
import {
  isChosen,
  isGenerated,
  isIdentifier,
  isResourceName,
  isUnusual,
  ONE_WORD,
  passwordLikeness,
} from "./shapes.ts";
import { signal, valueIs } from "./signal.ts";

// What a value shows by itself.

/** Whether a person may have chosen it, as opposed to a program. */
function mayBeChosen({ name }: Candidate): boolean {
  return name === undefined || name.strength === "none" || name.rule === "password" || name.rule === "secret";
}

export const looksRandom: Signal = signal(
  "looks-random",
  ({ value }) => isGenerated(value),
  ["q7Zr2LmX9aB4cD8e", "9f86d081884c7d659a2feaa0"],
  ["InvalidGrantError", "web-7f9c-tls"],
);

export const looksChosen: Signal = signal(
  "looks-chosen",
  ({ value, name }) =>
    isChosen(value) && name?.rule !== "session-id" && name?.rule !== "signature" && name?.entry !== "",
  ["Walrus77", "tul!P7heron"],
  ["Release2025", "session=«Walrus77»"],
);

export const looksLikePassword: Signal = signal(
  "looks-like-password",
  ({ value }) => passwordLikeness(value) === "surely",
  ["Tulip#77!", "tul!P7heron"],
  ["Tulip77", "Outer$Inner2"],
);

export const mayBePassword: Signal = signal(
  "may-be-password",
  (candidate) =>
    passwordLikeness(candidate.value) === "perhaps" &&
    (candidate.name === undefined ||
      candidate.name.rule === "password" ||
      followsValueLabel(candidate.text, candidate.start)),
  ["Tulip77", "token value «Tulip77»"],
  ["Release2025", "token for «Tulip77»"],
);

export const joinedWords: Signal = signal(
  "words-and-number",
  ({ value }) =>
    /^[A-Z][a-z]{2,20}(?:[-_.][A-Za-z]{2,20}){0,3}[-_.]\d{1,4}[A-Za-z!]{0,4}$/.test(value) &&
    !isCommonWord(value.split(/[-_.]/)[0] as string),
  ["Walnut-Ferry-30", "Tulip-77"],
  ["Release-2025", "walnut-ferry-30"],
);

const WEAK_PASSWORDS =
  "secret|password|admin|root|test|guest|default|changeme|public|private|master|manager|postgres|mysql|oracle|redis";

export const weakPassword: Signal = signal("weak-password", valueIs(WEAK_PASSWORDS), ["admin", "secret"], ["expired"]);

export const unusual: Signal = signal(
  "unusual",
  (candidate) =>
    isUnusual(
      candidate.value,
      mayBeChosen(candidate) || (candidate.quote !== "" && candidate.name?.strength === "sure"),
    ),
  ["password «tulip77»", "token «q7Zr2LmX9aB4cD8e»"],
  ["password «expired»", "token «tulip77»"],
);

export const smallWord: Signal = signal(
  "small-word",
  ({ value, quote }) => quote === "" && /^\p{Ll}+$/u.test(value) && !isGenerated(value),
  ["walrus"],
  ["'«walrus»'", "Walrus"],
);

/** A password's name, or a value that has no name, with a value in quotes or of several words. */
export const quotedPassword: Signal = signal(
  "quoted",
  (candidate) => candidate.quote !== "" && mayBeChosen(candidate),
  ["password: '«admin»'"],
  ["password: «admin»", "token: '«admin»'"],
);

export const runOfSigns: Signal = signal(
  "run-of-signs",
  ({ value }) => /^[!-/:-@[-`{-~]+$/.test(value) && new Set(value).size >= 5,
  ["!@#$%^"],
  ["-->", "=========="],
);

export const unquoted: Signal = signal("unquoted", ({ quote }) => quote === "", ["a"], ["'«a»'"]);

export const passphrase: Signal = signal(
  "several-words",
  ({ value, quote }) => value.includes(" ") || (quote !== "" && /^[a-z]{3,20}(?:-[a-z\d]{2,20}){2,8}$/.test(value)),
  ["blue otter lamp", "'«blue-otter-lamp»'"],
  ["blue-otter-lamp"],
);

export const hyphenated: Signal = signal(
  "hyphenated-words",
  (candidate) =>
    mayBeChosen(candidate) &&
    isResourceName(candidate.value) &&
    /^[a-z][a-z\d]*(?:[-_][a-z\d]+)+$/.test(candidate.value) &&
    !isCommonWord(candidate.value),
  ["plum-kettle-42"],
  ["sign-in", "db.example.com"],
);

export const sourceName: Signal = signal(
  "source-name",
  ({ value }) => /^[\w./-]+\.[a-z]{1,4}$|^Test[A-Z_]|::/.test(value),
  ["src/login.test.ts", "TestLogin2"],
  ["Tulip77"],
);

export const tooShort: Signal = signal(
  "too-short",
  ({ value, name }) => value.length < (name?.rule === "password" ? 4 : 6),
  ["token=«ab12»"],
  ["pass=«ab12»"],
);

export const count: Signal = signal(
  "is-count",
  ({ value, name }) => {
    if (!/^-?\d+(?:[./]\d+)?:?$/.test(value) || name?.entry === "passcode") return false;
    return !(/^\d{5,}$/.test(value) && (!name?.alone || name.rule === "password"));
  },
  ["token=«4120000»", "pass=«98.5»"],
  ["pass=«482193»", "device_token=«4120000»"],
);

export const lexersWord: Signal = signal(
  "lexers-word",
  ({ value, name }) =>
    name?.entry === "token" &&
    name.alone &&
    ONE_WORD.test(value) &&
    !/^\p{Lu}\p{Ll}+$/u.test(value) &&
    value.length < 20,
  ["token=«semicolon»"],
  ["token=«Walrus»", "user_token=«semicolon»"],
);

export const digitCode: Signal = signal(
  "digit-code",
  ({ value, name }) =>
    /^\d{3}$/.test(value)
      ? /^(?:cv|card|security)/.test(name?.entry ?? "")
      : /^\d{4,12}$|^\d{3,6}(?:[- ]\d{3,6}){1,3}$/.test(value),
  ["pin=«4821»", "cvv=«123»", "otp=«482 193»"],
  ["pin=«123»"],
);

function isCode(value: string): boolean {
  return (
    /^[A-Za-z\d-]{5,}$/.test(value) && !/^(?:gpio|pin)/i.test(value) && !isCommonWord(value) && !isIdentifier(value)
  );
}

export const mixedCode: Signal = signal(
  "mixed-code",
  ({ value }) => isCode(value) && /\d/.test(value),
  ["K7Q2-9XZ4"],
  ["GPIO17", "KQXZW"],
);

export const letterCode: Signal = signal(
  "letter-code",
  ({ value }) => isCode(value) && /[A-Z]/.test(value),
  ["KQXZW"],
  ["INPUT"],
);

/** Near a name, a random word is a request's id unless something points at it. */
export const pointedAt: Signal = signal(
  "pointed-at",
  ({ text, start, value, quote, name }) => {
    const isValue = followsValueLabel(text, start);
    if (!isGenerated(value))
      return isValue && quote !== "" && name?.rule !== "token" && value.length > 5 && isUnusual(value, true);
    if (quote === "" && value.length < 24) return false;
    const isNext = name?.strength === "sure" && text.slice(name.end, start) === ", ";
    return isValue || ((isNext || quote !== "") && !/^[\da-f-]{36}$/.test(value));
  },
  ["password too short, got '«maple7»'", "'«q7Zr2LmX9aB4cD8e»' is no api_key"],
  ["password reset (trace «4bf92f3577b34da6a3ce929d0e0e4736»)"],
);
