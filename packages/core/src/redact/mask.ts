import type { Proposal } from "../detect/candidate.ts";
import { escapeRegex, type Span } from "../detect/patterns.ts";
import { ENTITY_OF } from "../detect/views/codecs.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import { digestToHex } from "../keys/hex.ts";
import { createHmac, type Hmac } from "../keys/hmac.ts";
import { credentialIn } from "./credential.ts";

export const DEFAULT_MASK: string = "REDACTED-{rule}";

const LONGEST_MASK: number = 200;
const FINGERPRINT_DIGITS: number = 16;
const SLOT: RegExp = /(\{rule\}|\{fingerprint\})/;
/** What a detector may take along with a value. */
const PUNCTUATION: RegExp = /^[\s"'\\.,;:()[\]{}]*$/;
/** A log has such names of its own: `<secret>`, `user[password]`. */
const BRACKETED_WORD: RegExp = /^\W\w+\W$/;
const USER_BEFORE: RegExp = /^[\w.@-]{1,64}:$/;

/** @throws LogrinseError unless a later cleaning could tell where it stands. */
export function checkMask(template: string): void {
  if (typeof template === "string" && template.trim() !== "" && template.length <= LONGEST_MASK) {
    if (!/[\p{Cc}\p{Cs}]/u.test(template)) return;
  }
  throw new LogrinseError(
    `the mask must be visible text on one line, of at most ${LONGEST_MASK} characters, such as "***" or "[{rule}]"`,
  );
}

/** The user's own replacement for secrets. It writes itself, and knows itself again, so a second cleaning changes nothing. */
export class Mask {
  private readonly parts: readonly string[];
  /** Matches it, in any escaping. */
  readonly pattern: RegExp;
  /** No real secret holds `[hidden value]` or `NO-password` by chance, but one may hold `*` or `hidden`. */
  private readonly isUnmistakable: boolean;
  /** It may as well be a word of the log, as `secret` or a bare `{rule}` may. */
  readonly isWord: boolean;
  private readonly hmac: Hmac | undefined;
  private last: { readonly text: string; readonly spans: readonly Span[] } = { text: "", spans: [] };

  /** `rules` are the names that `{rule}` can stand for. Any word would let the password in `[tulip]` pass for `[{rule}]`. */
  constructor(template: string, key: () => Uint8Array, rules: readonly string[]) {
    // Bare hex digits could be a secret themselves.
    this.parts = (template === "{fingerprint}" ? `fp-${template}` : template).split(SLOT);
    this.hmac = this.parts.includes("{fingerprint}") ? createHmac(key(), "secret") : undefined;
    const own = this.parts.filter((_, at) => at % 2 === 0).join("");
    const hasRule = this.parts.includes("{rule}");
    const hasLetter = /[A-Za-z\x80-\uffff]/.test(own);
    const speaksForItself = own.length >= 6 && hasLetter && /[^\w\s]/.test(own) && !BRACKETED_WORD.test(own);
    this.isUnmistakable = speaksForItself || (this.hmac ? hasRule || own.length > 2 : hasRule && hasLetter);
    this.isWord = /^[\w-]*$/.test(own) && !this.isUnmistakable && this.hmac === undefined;
    const anyRule = [...new Set(rules)].sort((a, b) => b.length - a.length).join("|");
    const slots: Readonly<Record<string, string>> = {
      "{rule}": `(?:${anyRule}${speaksForItself ? "|[a-z][a-z\\d-]{0,62}" : this.isWord ? "" : "|[a-z]{1,20}-password"})`,
      "{fingerprint}": `[\\da-f]{${FINGERPRINT_DIGITS}}${template.endsWith("{fingerprint}") ? "(?![\\da-f])" : ""}`,
    };
    const source = this.parts.map((part, at) => (at % 2 === 1 ? slots[part] : [...part].map(spellingsOf).join("")));
    this.pattern = new RegExp(source.join(""), "g");
  }

  /** The fingerprint is the one that a report gives under the same key. */
  write(rule: string, value: string): string {
    return this.parts
      .map((part) => {
        if (part !== "{fingerprint}" || !this.hmac) return part === "{rule}" ? rule : part;
        return digestToHex(this.hmac(credentialIn(value, rule)), FINGERPRINT_DIGITS);
      })
      .join("");
  }

  /** Where it stands in a line, in order. */
  spansIn(text: string): readonly Span[] {
    if (text !== this.last.text) {
      const spans = Array.from(text.matchAll(this.pattern), ({ 0: found, index }) => ({
        start: index,
        end: index + found.length,
      }));
      this.last = { text, spans };
    }
    return this.last.spans;
  }

  /** Whether a proposed value is what an earlier cleaning wrote. */
  isValue(text: string, { start, end, binding }: Pick<Proposal, "start" | "end" | "binding">): boolean {
    const spans = this.overlapping(text, start, end);
    if (spans.length === 0) return false;
    if (this.isUnmistakable && binding !== "shape" && !/\S /.test(text.slice(start, spans[0]?.start))) return true;
    // `ann:***` is a login whose password has gone, but `ann:X` may be a password.
    const { start: first, end: after } = spans[0] as Span;
    const isLogin =
      binding !== "shape" && USER_BEFORE.test(text.slice(start, first)) && /...|[^ -~]/.test(text.slice(first, after));
    const edges = [isLogin ? first : start, ...spans.flatMap((span) => [span.start, span.end]), end];
    return edges.every((from, at) => at % 2 === 1 || PUNCTUATION.test(text.slice(from, edges[at + 1])));
  }

  /** Whether a keyword is only a word of the mask. */
  holdsKeyword(text: string, at: number): boolean {
    return this.isUnmistakable && this.overlapping(text, at, at + 1).length > 0;
  }

  /**
   * Whether a proposal takes the mask for what leads to a value: for a name, as in `[token] expired`, or for a header's
   * scheme. `user[token]=…` has a real name.
   */
  isLead(text: string, { name, binding, rule, start }: Proposal): boolean {
    if (this.isUnmistakable && rule === "authorization" && text[start - 1] === " ")
      return this.overlapping(text, start - 2, start - 1).length > 0;
    if (!name || name.end === 0 || this.overlapping(text, name.start, name.end).length === 0) return false;
    return this.isUnmistakable || (!this.isWord && (binding === "faint" || binding === "near"));
  }

  private overlapping(text: string, start: number, end: number): Span[] {
    const spans = this.spansIn(text);
    let [first, high] = [0, spans.length];
    while (first < high) {
      const middle = (first + high) >>> 1;
      if ((spans[middle] as Span).end <= start) first = middle + 1;
      else high = middle;
    }
    let last = first;
    while ((spans[last]?.start ?? end) < end) last++;
    return spans.slice(first, last);
  }
}

/** A character of the mask as it is, and as JSON, CSV, XML or a URL escapes it. */
function spellingsOf(character: string): string {
  if (/\w/.test(character)) return character;
  const spellings = [encodeURIComponent(character).replaceAll("%", "%(?:25){0,3}")].filter((each) => each.length > 2);
  if (character in ENTITY_OF) spellings.push(ENTITY_OF[character] as string);
  if (character === '"') spellings.push(String.raw`\\{0,15}"{1,2}`);
  else spellings.push(character === "\\" ? String.raw`\\{1,16}` : escapeRegex(character));
  return `(?:${spellings.join("|")})`;
}
