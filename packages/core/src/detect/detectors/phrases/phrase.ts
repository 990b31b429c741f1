/** Fixed words that a secret follows. */
export interface Phrase {
  /** Separated by `|`. */
  readonly keywords: string;
  /** Matches from the keyword up to the value. It ignores case unless `exact` is set. */
  readonly lead: string;
  /** What must stand just before the keyword. */
  readonly before?: string;
  /** What must follow the value. */
  readonly after?: string;
  /** The value's own pattern, where a word or a string would be too much. */
  readonly value?: string;
  /** `loose` if the words also occur in sentences, and `faint` if much else stands after them. By default `firm`. */
  readonly binding?: "loose" | "faint";
  /** Ids stand here too, so the value must look random. */
  readonly random?: boolean;
  readonly exact?: boolean;
}

export const raw: typeof String.raw = String.raw;
export const WORD_START: string = raw`^|[^\w-]`;
export const STRING: string = `(?:"[^"]{0,200}"|'[^']{0,200}')`;
export const ARGUMENT: string = raw`(?:\w{1,12}[=:] ?)?(?:${STRING}|[\w$.]{1,40}), ?`;
export const BASE64: string = raw`[A-Za-z\d+/]{8,65536}={0,2}`;
export const REST_OF_LINE: string = raw`\S[^\n]{0,200}`;
export const LINE_END: string = raw`["'\])]{0,2}(?:\s{0,4}$|\\r|\^M|<CR>|["'])`;
