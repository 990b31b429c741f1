import { isCommonWord } from "./english.ts";

// What a value looks like, whatever names it.

export const ONE_WORD: RegExp = /^(?:\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+)(?:[-_/'](?:\p{Lu}?\p{Ll}+|\p{Lu}+))*$/u;

/** Names of hosts, files and resources: `web-7f9c-tls`, `kube-system/ca`. */
const RESOURCE = /^[a-z\d]+(?:[-_./:][a-z\d]+)+$/;

/** Whether text shows by itself that it is no part of a sentence. */
export function isUnusual(text: string, couldBeChosen: boolean): boolean {
  if (isGenerated(text)) return true;
  if (!couldBeChosen) return isChosen(text);
  if (text.length < 5 || isCommonWord(text) || isIdentifier(text) || /^[A-Z_]+$|^\p{Lo}/u.test(text)) return false;
  return !RESOURCE.test(text) && !/^\d{1,4}$|^\w+=|^[\w.-]+\/[\w./-]+$/.test(text);
}

/** Whether text looks made to pass a password policy: a word with a capital and digits, or with symbols too. */
export function isChosen(text: string): boolean {
  if (/^\p{Lu}\p{Ll}{5,20}\d{1,4}$/u.test(text)) return !isCommonWord(text.replace(/\d/g, ""));
  return /^[^\s/:=(]{8,64}$/.test(text) && [/[a-z]/, /[A-Z]/, /\d/, /[!#$*]/].every((kind) => kind.test(text));
}

/** What else mixes letters, digits and signs: an address, an object's hash, an inner class, a method, an escape. */
const NO_PASSWORD =
  /@[\w-]{1,63}\.[a-z]|@[\da-f]{5,16}$|@[v^~]?\d+\.|[a-z]\$[\w$]|[a-z]#[a-z]{3}|%[\da-f]{2}|\*\.|^[#$]\w+$/i;

/** How far a word, with no help from its place, looks like a password that a person chose. */
export function passwordLikeness(text: string): "surely" | "perhaps" | undefined {
  if (text.length < 7 || text.length > 64 || !/\d/.test(text) || /[\s/:=(]/.test(text)) return undefined;
  const stem = /^(\p{Lu}\p{Ll}{4,20})\d{1,4}$/u.exec(text)?.[1];
  if (stem !== undefined) return isCommonWord(stem) ? undefined : "perhaps";
  if (!/[a-z]/.test(text) || !/[!#$*@]/.test(text)) return undefined;
  if (/[A-Z]/.test(text) && /[\dA-Za-z][!#$*]{1,3}$/.test(text)) return "surely";
  if (NO_PASSWORD.test(text)) return undefined;
  return /[A-Z]/.test(text) ? "surely" : /\d!$/.test(text) ? "perhaps" : undefined;
}

/** Whether text looks drawn at random, as keys and tokens are. */
export function isGenerated(text: string): boolean {
  if (text.length < 12 || !/^[\w+/=.~%:!*$|-]+$/.test(text)) return false;
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return true;
  if (/^0x[\da-f]{1,16}$|^sha\d{1,3}[:-]|^md5:/i.test(text)) return false;
  const runs = text.match(/[A-Za-z\d]{10,}/g) ?? [];
  if (RESOURCE.test(text)) return runs.some((run) => run.length >= 16 && changesOften(run));
  const long = text.length >= 20 && !/[:.]/.test(text) && !/[a-z]{5}[-_/]|[-_/][a-z]{5}/.test(text);
  return runs.some(changesOften) || (long && /[a-z]/.test(text) && /[A-Z]/.test(text) && changesOften(text));
}

/** Words keep to one kind of character for longer than random text does. */
function changesOften(run: string): boolean {
  if (/^[\da-f]{16,}$|^[\dA-F]{16,}$/.test(run)) return /\D/.test(run);
  const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  if (pieces.filter((piece) => piece.length > 3 && isCommonWord(piece)).join("").length * 3 > run.length) return false;
  const isOneCase = run.length >= 16 && pieces.length >= 3 && !/[a-z]{3}/.test(run);
  return (pieces.length >= 4 && run.length / pieces.length < 4.2) || isOneCase;
}

/** A name in a program, made of words: `InvalidGrantError`, `user.not_found`. */
export function isIdentifier(text: string): boolean {
  if (!/^[A-Za-z][A-Za-z._:-]*$/.test(text)) return false;
  const parts = text.match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? [];
  return parts.length > 1 && parts.filter((part) => part.length > 2 && isCommonWord(part)).length * 2 >= parts.length;
}

export function isResourceName(text: string): boolean {
  return RESOURCE.test(text) && !isGenerated(text);
}

export function isSentence(text: string): boolean {
  const parts = text.split(" ").filter(Boolean);
  const common = parts.filter((part) => isCommonWord(part.replace(/[.,:!]$/, "")));
  return parts.length > 1 && common.length * 2 >= parts.length;
}
