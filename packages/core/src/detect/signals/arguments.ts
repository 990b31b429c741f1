import type { Signal } from "../candidate.ts";
import { weakPassword } from "./appearance.ts";
import { isCommonWord } from "./english.ts";
import { signal, valueIs } from "./signal.ts";

// What stands where a command takes its secret, and is none.

const raw = String.raw;

const nextFlag: Signal = signal(
  "next-flag",
  valueIs(
    raw`-|--[A-Za-z][A-Za-z\d]*(?:[-_.][A-Za-z\d]+)*(?:=.*)?|--|-[A-Za-z\d]{1,4}|-[a-z]+(?:-[a-z]+)*(?:=.*)?|-[DX][\w.:+-]+=.*`,
  ),
  ["--verbose", "-v", "'«-quit»'"],
  ["-Summer77", "-tulip!77"],
);

/** A usage text, or a sentence that only mentions the command. */
const usageWord: Signal = signal(
  "usage-word",
  (candidate) =>
    candidate.quote === "" &&
    !/^[a-z]+_/.test(candidate.value) &&
    (isCommonWord(candidate.value.replace(/[.:]$/, "")) || /^\([a-z_]+\)$/.test(candidate.value)) &&
    !weakPassword.holds(candidate),
  ["PASSWORD", "option"],
  ["secret", "'«option»'", "walrus", "my_new_word"],
);

/** OpenSSL's arguments say where the password comes from, and a switch may stand before the secret's name. */
const namesSource: Signal = signal(
  "names-source",
  valueIs(raw`pass:.*|env:[A-Z\d_]+|file:[\w~-]*[./]\S+|fd:\d+|stdin|id=.*|[a-z]{1,20}(?:Password|Secret|Token|Key)`),
  ["env:KEYPASS", "dbPassword"],
  ["env:tulip77"],
);

export const NOT_ARGUMENTS: readonly Signal[] = [nextFlag, usageWord, namesSource];

const isPortOrSwitch = valueIs(raw`\d{1,4}|\d{1,5}:\d{1,5}|/[a-z]+(?::.*)?|/[a-z_.][a-z\d_.-]*(?:/[\w.@-]*)+`);

/** After a short flag, which has other senses in other programs. */
export const portOrSwitch: Signal = signal(
  "port-or-switch",
  (candidate) => isPortOrSwitch(candidate) && !/[A-Za-z]/.test(candidate.text.charAt(candidate.start - 1)),
  ["2222", "8080:80", "/persistent:no"],
  ["48213", "mysql -p«1234»"],
);
