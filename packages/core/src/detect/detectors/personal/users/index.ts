import { createUserPseudonyms } from "../../../../redact/pseudonyms/names.ts";
import { isStandIn } from "../../../../redact/pseudonyms/stand-ins.ts";
import { isCommonWord, isNamesake } from "../../../../redact/sweep/common-words.ts";
import { cached } from "../../../../text/bounded-cache.ts";
import { codeAt, isEscaped } from "../../../../text/characters.ts";
import type { Signal } from "../../../candidate.ts";
import type { Detector } from "../../../detector.ts";
import { PERCENT_CODES } from "../../../views/codecs.ts";
import type { View } from "../../../views/view.ts";
import { type Certainty, createNameFinder, type NameContext } from "../contexts.ts";
import { answered } from "../value-signals.ts";
import { FIELDS } from "./fields.ts";
import { nameIn, unescaped } from "./names.ts";
import { userSamples } from "./samples.ts";
import { ACTORS, SENTENCES } from "./sentences.ts";
import { ACCESS, AUTH, DATABASES, SERVICES } from "./servers.ts";
import { COMMANDS, HOME } from "./shells.ts";
import { NO_ACCOUNT, NO_ACCOUNT_IN_SENTENCE } from "./signals.ts";

/** Of contexts that share a keyword, the first to find a name wins. */
const CONTEXTS: readonly NameContext[] = [
  AUTH,
  FIELDS,
  SENTENCES,
  ACTORS,
  HOME,
  COMMANDS,
  ACCESS,
  DATABASES,
  SERVICES,
].flat();

/** All that depends on a name alone. */
interface Account {
  readonly value: string;
  readonly replacement: string;
  /** The signals that hold for it, in a field and in a sentence. */
  readonly sure: readonly Signal[] | undefined;
  readonly likely: readonly Signal[] | undefined;
  /** It is unusual enough to be this name wherever it stands. */
  readonly isTelling: boolean;
}

const BACKSLASH = 92;
const LONGEST_REPEATING = 2000;
/** The most that stands before the JSON of a line. */
const LONGEST_HEAD = 512;
const JOINED_BEFORE = /[\p{L}\p{N}_.%\\-]/u;
/** More of a word, a host or an address, or what makes it a key or a program's tag. */
const JOINED_AFTER = /^(?:[\p{L}\p{N}_=[-]|[.@]\w|\\?":)/u;

export function userDetector(key: Uint8Array): Detector {
  const pseudonyms = createUserPseudonyms(key);
  const accountOf = cached((written): Account => {
    const value = unescaped(written);
    return {
      value,
      replacement: pseudonyms(value),
      sure: answered(NO_ACCOUNT, value),
      likely: answered(NO_ACCOUNT_IN_SENTENCE, value),
      isTelling: value.length >= 4 && /^\p{L}/u.test(value) && !isCommonWord(value) && !isNamesake(value),
    };
  });

  function take(view: View, start: number, name: string, certainty: Certainty): boolean {
    const account = accountOf(name);
    const { value, replacement } = account;
    const against = certainty === "sure" ? account.sure : account.likely;
    const end = start + name.length;
    if (view.propose({ start, end, rule: "user", binding: "shape", value, replacement, against }) === "keep")
      return false;
    if (account.isTelling) proposeRepeats(view, start, account);
    return true;
  }

  /** A backslash ends a Windows domain, or starts an escape. */
  function takeAccount(view: View, first: number, found: string, certainty: Certainty): boolean {
    const { text } = view;
    if (!found.includes("\\") && codeAt(text, first - 1) !== BACKSLASH) return take(view, first, found, certainty);
    const inJson = holdsJson(text) && view.strings.around(first) !== undefined;
    const [start, end] = nameIn(found, inJson);
    if (isStandIn(found) || (inJson && isEscaped(text, first + start))) return false;
    return take(view, first + start, found.slice(start, end), certainty);
  }

  const { keywords, find } = createNameFinder(CONTEXTS, takeAccount);
  return {
    name: "user",
    kind: "personal",
    description:
      "A user's name: in a field, a sentence, a home folder, a command or a prompt, and in the logs of sshd, sudo, PAM, cron, and web, database, mail, FTP and VPN servers",
    samples: userSamples,
    keywords,
    ignores: "digits",
    readsEscaped: true,
    find(view: View, at: number): number {
      const { text } = view;
      // A header names columns, and a reader of the log needs those names.
      if (text[0] === "#" && /^#(?:Fields:|fields\t)/.test(text)) return text.length;
      // Only outside JSON may what looks like an escape be a Windows account, as in `'CORP\nina'`.
      const layer = view.layers.at(at);
      return layer && layer.codec !== PERCENT_CODES && holdsJson(text) ? layer.span.end : find(view, at);
    },
  };
}

function holdsJson(text: string): boolean {
  return /^\s{0,16}(?:"|[{[]\s{0,16}["{])|" ?: ?["[{\d]/.test(text.slice(0, LONGEST_HEAD));
}

/** A name that is left beside its own pseudonym would give that away, in every file. */
function proposeRepeats(view: View, found: number, { value, replacement }: Account): void {
  const { text } = view;
  if (text.length > LONGEST_REPEATING) return;
  for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + value.length)) {
    const end = start + value.length;
    if (start === found || JOINED_BEFORE.test(text.charAt(start - 1)) || JOINED_AFTER.test(text.slice(end, end + 3)))
      continue;
    view.propose({ start, end, rule: "user", binding: "shape", value, replacement });
  }
}
