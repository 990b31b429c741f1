import type { Candidate, Signal } from "../candidate.ts";
import type { Meaning } from "../names/names.ts";
import { before, matchAt, matchesAt, type Pattern, sticky, wordSet } from "../patterns.ts";
import { isCommonWord } from "./english.ts";
import { isGenerated, isIdentifier, isResourceName, ONE_WORD, passwordLikeness } from "./shapes.ts";
import { signal } from "./signal.ts";

// What the name, and the words around, say of a value.

const raw = String.raw;

function beforeName(pattern: Pattern, { text, name }: Candidate): boolean {
  return name !== undefined && matchesAt(pattern, text, name.start);
}

function afterValue(pattern: Pattern, { text, end, quote }: Candidate): boolean {
  return matchesAt(pattern, text, end + quote.length);
}

function isNamed({ name }: Candidate, entry: string): boolean {
  return name?.entry === entry && name.alone;
}

export const workingFolder: Signal = signal(
  "working-folder",
  (candidate) => isNamed(candidate, "pwd") && candidate.quote === "" && /^[/~]/.test(candidate.value),
  ["PWD=«/Projects/shop»"],
  ["DB_PWD=«/Tulip77»"],
);

/** The secrets inside such a document are found by their own names. */
export const document: Signal = signal(
  "holds-named-secrets",
  ({ value }) => /^\{ ?\\{0,8}"[\w-]{1,60}\\{0,8}" ?:/.test(value) && /password|secret|token|key/i.test(value),
  ['{"user":"ann","password":"x"}'],
  ['{"key'],
);

const AFTER_KEY_IN = before(raw`\bkey \S{1,80} (?:in|of|from) `);
const TYPICAL_RESOURCE = /\/|-(?:tls|certs?|creds|credentials|secrets?|ca|config)$|-(?:token|tls)-/;

function isSecretsName({ name, value }: Candidate): boolean {
  return /^(?:secret|cred)/.test(name?.entry ?? "") && isResourceName(value) && !value.includes(":");
}

/** Kubernetes, vaults and build servers speak of a secret by its name. */
export const resourceName: Signal = signal(
  "resource-name",
  (candidate) =>
    (isSecretsName(candidate) && TYPICAL_RESOURCE.test(candidate.value) && candidate.name?.entry !== "secretkey") ||
    (candidate.name?.entry === "secretid" && candidate.value.includes("/") && !isGenerated(candidate.value)),
  ["secret=«cert-manager/issuer»", "secret=«web-tls»", "secretId=«prod/db/Main1»"],
  ["secret=«plum-kettle-42»", "password=«web-tls»"],
);

export const likeResourceName: Signal = signal(
  "like-resource-name",
  (candidate) => {
    const { name, value } = candidate;
    if (isNamed(candidate, "secret") && beforeName(AFTER_KEY_IN, candidate)) return /^[a-z-]+$/.test(value);
    if (name?.rule === "api-key" && name.strength === "likely") return isResourceName(value);
    return name?.alone === true && isSecretsName(candidate);
  },
  ["secret '«db-login»'", "signing_key=«release-2025»", "the key 'a' in secret '«orders»'"],
  ["client_secret: «plum-kettle-42»"],
);

const IN_STRUCT = before(raw`\{|[A-Z]\w{0,40}:\S{0,200} `);

/** Go prints an empty field as nothing. */
export const nextField: Signal = signal(
  "next-field",
  (candidate) => {
    const field = candidate.quote === "" ? /^([A-Z][A-Za-z]{1,40}):/.exec(candidate.value)?.[1] : undefined;
    return field !== undefined && beforeName(IN_STRUCT, candidate) && (isCommonWord(field) || isIdentifier(field));
  },
  ["{Host:db Password: «Timeout:5s»}"],
  ["Password: «Secret:Tulip7»"],
);

/** A test passes, and so does a compiler. */
export const testResult: Signal = signal(
  "test-result",
  (candidate) =>
    isNamed(candidate, "pass") && (/test|spec|\//i.test(candidate.value) || isResourceName(candidate.value)),
  ["PASS: «TestLogin2»", "pass: «dead-code»"],
  ["pass: «Tulip77»"],
);

const EVERYDAY_NAME = /^(?:key|code|session|sess|sid|sig|signature|authentication|hmac|tokens|secrets)$/;
const AFTER_USER = before(raw`(?:\b(?:user|username|login|with)\b[^\n]{0,48}|[^\w\s])`, "i");

export function isEverydayName({ entry, alone }: Meaning): boolean {
  return entry === "" || (alone && EVERYDAY_NAME.test(entry));
}

/** These are words of any sentence, so a space alone binds nothing to them. "Pass" needs a user or a telling value. */
export const everydayName: Signal = signal(
  "everyday-name",
  (candidate) => {
    const { name, value } = candidate;
    if (isNamed(candidate, "pass")) return !passwordLikeness(value) && !beforeName(AFTER_USER, candidate);
    return name !== undefined && isEverydayName(name);
  },
  ["new session «q7Zr2LmX9aB4»", "next we pass «LoopUnroll»"],
  ["user ann pass «Walrus»", "token «q7Zr2LmX9aB4»"],
);

const THEN_ITS_VALUE = sticky(`[,; ]{1,3}["']?val(?:ue)?["']? ?[:=]`, "i");
const AFTER_CACHE = before(raw`\bcache (?:hit|miss|get|put|set|evict\w{0,3})[,:]? (?:for )?`, "i");
const IN_QUERY_OR_FLAG = before("[?&]|--|%3F|%26", "i");

export const mapKey: Signal = signal(
  "map-key",
  (candidate) =>
    candidate.name?.entry === "key" &&
    ((candidate.name.alone && afterValue(THEN_ITS_VALUE, candidate)) || beforeName(AFTER_CACHE, candidate)),
  ["key=«q7Zr2LmX9aB4» value=1", "cache hit, key=«q7Zr2LmX9aB4»"],
  ["key=«q7Zr2LmX9aB4» ok"],
);

/** A cache's or a map's key is often a digest or a UUID, or has a path. */
export const likeMapKey: Signal = signal(
  "like-map-key",
  (candidate) => {
    const { name, value } = candidate;
    if (name?.entry !== "key") return false;
    if (/^[\da-f-]+$/i.test(value))
      return name.alone && name.written[0] !== "-" && !beforeName(IN_QUERY_OR_FLAG, candidate);
    return value.length < 20 || /[:|]|[a-z]{3}[/_.-]|\.[a-z]{2,7}$/.test(value.replace(/[A-Za-z\d+]{12,}/g, "X"));
  },
  ["key=«9f86d081884c7d659a2feaa0»", "key=«users/q7Zr2LmX9aB4cD8eF1gH»"],
  ["GET /a?key=«9f86d081884c7d659a2feaa0»", "key=«q7Zr2LmX9aB4cD8eF1gH»"],
);

/** OAuth's codes are long. */
export const errorCode: Signal = signal(
  "error-code",
  ({ name, value }) => name?.entry === "code" && (value.length < 16 || !isGenerated(value)),
  ["code=«E4120xQz»"],
  ["code=«q7Zr2LmX9aB4cD8eF1gH»"],
);

const AFTER_FAILURE = before(
  raw`(?:failed to|unable to|could not|couldn't|cannot|can't|error (?:while )?\w{1,12}ing)(?: [\w-]{1,20}){0,4} `,
  "i",
);

export const causeOfFailure: Signal = signal(
  "cause-of-failure",
  (candidate) => /^\d{3}$/.test(candidate.value) || beforeName(AFTER_FAILURE, candidate),
  ["could not read secret: «dialer» closed", "token: «401»"],
  ["secret: «walrus»"],
);

const MORE_WORDS = sticky(raw`,? \p{L}{1,30}(?![\p{L}\d_.-]{0,40} ?[=:])| (?:error|failure|failed):`, "u");

export const startsSentence: Signal = signal(
  "starts-sentence",
  (candidate) => {
    const { value } = candidate;
    if (/^\p{Lu}\p{Ll}+$/u.test(value) || !afterValue(MORE_WORDS, candidate)) return false;
    return ONE_WORD.test(value) || isIdentifier(value) || (isResourceName(value) && !/\d/.test(value));
  },
  ["password: «walrus» says no", "secret: «user.not_found» was raised"],
  ["password: «walrus»", "password: «Walrus» was set"],
);

const LINE_END = sticky(raw`[ \t]{0,8}$`);

export const endsLine: Signal = signal("ends-line", (each) => afterValue(LINE_END, each), ["a: «b»"], ["a: «b» c"]);

const LABEL = before(raw`([A-Za-z][\w.-]{0,40})["']? ?(=>|[:=])? {0,4}[bN]?["'[(]{0,2}`);
const VALUE_LABEL = /(?:value|val|text|input|content|data|typed|keys|given|got|actual|expected)$/i;
/** After one of these stands a person, a place or a thing. */
const otherLabels = wordSet(`user username login account for from by on in at of host server database db schema realm
  domain tenant client role group project table column field class type method algorithm version id name label file
  key policy provider app application service device ssid network`);

/** Whether the word before an offset calls what stands there a value. */
export function followsValueLabel(text: string, at: number): boolean {
  return VALUE_LABEL.test(matchAt(LABEL, text, at)?.[1] ?? "");
}

export const labelledOtherwise: Signal = signal(
  "labelled-otherwise",
  ({ text, start }) => {
    const [, label = "", operator] = matchAt(LABEL, text, start) ?? [];
    return !VALUE_LABEL.test(label) && (operator !== undefined || otherLabels().has(label.toLowerCase()));
  },
  ["for user «Support01»", "realm=«Contoso01»"],
  ["value=«Tulip77»", "saw «Tulip77»"],
);
