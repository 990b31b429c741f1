import { isStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import { isCommonWord, isNamesake } from "../../../redact/sweep/common-words.ts";

export const SHORTEST_SECRET = 6;
/** A line of a value that has several, such as a private key. */
export const SHORTEST_PIECE = 16;
/** Fewer digits are as likely a port, a size or a process id. */
const SHORTEST_NUMBER = 9;

export const ARMOUR = /^-----[A-Z\d ]+-----$/;
const TIME_OR_ADDRESS = /^(?:[\d.:/TZ+-]{1,10}|\d{4}-\d\d-\d\d[\d.:TZ+ -]{0,24}|\d{1,3}(?:\.\d{1,3}){3})$/;
const ONLY_SYNTAX = /^[\s{}[\]"':,;=<>/\\]+$/;

/** Whether a text that equals this value is, in all likelihood, this value. */
export function isTelling(value: string, shortest: number = SHORTEST_SECRET): boolean {
  if (value.length < shortest || isStandIn(value) || new Set(value.slice(0, 64)).size < 3) return false;
  if (/^\d+$/.test(value)) return value.length >= SHORTEST_NUMBER;
  if (ARMOUR.test(value) || TIME_OR_ADDRESS.test(value) || ONLY_SYNTAX.test(value)) return false;
  // A passphrase of three everyday words is still unlikely to occur by chance.
  const words = value.split(/[ _-]/);
  return words.length > 2 || !words.every((word) => isCommonWord(word) || isNamesake(word));
}
