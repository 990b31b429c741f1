/** What a hidden span is, and what takes its place. */
export interface Redaction {
  readonly kind: "secret" | "personal";
  /** The name in findings and reports, such as `password`, `github-token` or `email`. */
  readonly rule: string;
  /** The hidden value, decoded. Fingerprints and the sweep use it. */
  readonly value: string;
  /** Of redactions that overlap, the lowest rank names the result. */
  readonly rank: number;
  /** The name that the value is bound to, as it is written: `DB_PASSWORD`. */
  readonly name?: string | undefined;
  /** By default `REDACTED-<rule>`. */
  readonly replacement?: string | undefined;
  /** The user's own replacement for that. */
  readonly mask?: { write(rule: string, value: string): string } | undefined;
  /** Writes the mask as the strings around it need. */
  readonly escapeMask?: Escape | undefined;
  /** The quote to put around the replacement, where it stands for a bare JSON value: `"`, or `\"` inside a string. */
  readonly quote?: string | undefined;
  /** True for the second and later lines of one value, which are not counted again. */
  readonly continued?: boolean | undefined;
  /** The replacement is a piece of Base64 or hex that was encoded again. */
  readonly encoded?: true | undefined;
  /** The names under which the user gave this value as a known secret. */
  readonly known?: readonly string[] | undefined;
  /** It rests only on a faint binding, or on nearness to a name, so the sweep does not learn it. */
  readonly unsure?: true | undefined;
  /** Set on a suspect, to its first reason. It is listed with the edit that would hide it, and nothing changes. */
  readonly suspect?: string | undefined;
}

/** What takes a redacted span's place. */
export function replacementFor({ rule, value, replacement, mask, escapeMask, quote }: Redaction): string {
  const masked = replacement ?? mask?.write(rule, value) ?? `REDACTED-${rule}`;
  const text = escapeMask && replacement === undefined ? escapeMask(masked) : masked;
  return quote === undefined ? text : quote + text + quote;
}

export type Escape = (text: string) => string;

/** The redaction, with its mask inside one more level of escapes. The default placeholder needs none. */
export function escapedBy(outer: Escape, redaction: Redaction): Redaction {
  const { mask, escapeMask: inner } = redaction;
  return mask === undefined ? redaction : { ...redaction, escapeMask: inner ? (text) => outer(inner(text)) : outer };
}

const OWN_PLACEHOLDER: RegExp = /"?REDACTED-[a-z\d-]{1,64}"?/g;
const LONGEST_PLACEHOLDER: number = 80;

/** Whether an earlier cleaning has hidden a part of this value. */
export function holdsOwnPlaceholder(value: string): boolean {
  return value.includes("REDACTED-");
}

/** Whether a span lies within what an earlier cleaning wrote for a secret, which must not be hidden again. */
export function isOwnPlaceholder(text: string, start: number = 0, end: number = text.length): boolean {
  if (end - start > LONGEST_PLACEHOLDER) return false;
  const from = Math.max(0, end - LONGEST_PLACEHOLDER);
  const around = text.slice(from, start + LONGEST_PLACEHOLDER);
  if (!holdsOwnPlaceholder(around)) return false;
  for (const { 0: found, index } of around.matchAll(OWN_PLACEHOLDER)) {
    if (from + index <= start && end <= from + index + found.length) return true;
  }
  return false;
}
