import { atEnd, type Sighting } from "./harmless.ts";

// Places where a plainer value is worth a look, since passwords turn up there and little else of its kind does.

const USER_FIELD: RegExp =
  /(?<=(?:user(?:[ _]?name)?|login|account|acct|role|(?:password|failure|failed) for)\W{1,6})/iy;
const FAILED: RegExp = /invalid|illegal|unknown|fail|denied|not exist|no such|not found/i;
const SQL_VALUE: RegExp = /(?<=(?:\bvalues\s{0,9}\([^)]{0,120}|\$\d{1,5} = |@\d{1,5}=)')/iy;
const WORD_AND_NUMBER: RegExp = /^[a-z]{4,12}\d{3,4}$/;

/** People type their password at the prompt for the name. */
export function isFailedLogin({ before, after }: Sighting): boolean {
  return atEnd(USER_FIELD, before) !== null && FAILED.test(before + after);
}

export function isSqlValue({ before }: Sighting): boolean {
  return atEnd(SQL_VALUE, before) !== null;
}

/** A quoted item of a list, such as a statement's parameters or a call's arguments. */
export function isListItem({ before, after }: Sighting): boolean {
  return /[[(,] ?["']$/.test(before) && /^["'] ?[\]),]/.test(after);
}

/** `otter5397` as a list's item or a field's value. Elsewhere, and in a user's field, it is a host or an account. */
export function isNumberedWordAsValue(sighting: Sighting): boolean {
  const { before, word, after } = sighting;
  const isValue = /(?:: |=)["']?$/.test(before) && /^(?:["',;\s]|$)/.test(after) && !atEnd(USER_FIELD, before);
  return WORD_AND_NUMBER.test(word) && (isValue || isListItem(sighting));
}
