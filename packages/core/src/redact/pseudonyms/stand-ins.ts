export const EMAIL_DOMAIN: string = "redacted.invalid";

/** What cleaning itself writes, other than addresses. */
export const STAND_IN: string = String.raw`(?:email|mac|user|phone|ssn|iban|host|domain|term)-[0-9a-f]{12}|REDACTED-[\w-]{1,64}`;

let standIn: RegExp | undefined;

/** Whether this starts with a pseudonym or a redaction, which a second cleaning must leave alone. */
export function isStandIn(value: string): boolean {
  standIn ??= new RegExp(`^(?:${STAND_IN})(?![0-9A-Za-z])`);
  return standIn.test(value);
}

let inside: RegExp | undefined;

/** Whether a pseudonym or a redaction lies anywhere in a value that was found. */
export function holdsStandIn(value: string): boolean {
  inside ??= new RegExp(STAND_IN);
  return inside.test(value);
}

/**
 * Whether one of `joiners` glues a stand-in to a value's end. What it stands for made the value look like part of a longer
 * number to the first cleaning, and the second must agree.
 */
export function isGluedToStandIn(text: string, end: number, joiners: string): boolean {
  return end < text.length && joiners.includes(text.charAt(end)) && isStandIn(text.slice(end + 1, end + 80));
}

const LONGEST = 80;
let withDomain: RegExp | undefined;

/** Whether a span touches a pseudonym or a redaction, or the reserved domain after one. */
export function touchesStandIn(text: string, start: number, end: number): boolean {
  withDomain ??= new RegExp(String.raw`(?:${STAND_IN})(?:(?:(?:@|%40)redacted)?\.invalid)?`, "g");
  const from = Math.max(start - LONGEST, 0);
  for (const { 0: found, index } of text.slice(from, end + LONGEST).matchAll(withDomain))
    if (from + index < end && from + index + found.length > start) return true;
  return false;
}
