import { textIn } from "./encoded-text.ts";
import { HARMLESS, type HarmlessSignal, type Sighting } from "./harmless.ts";
import { couldBeChosen, looksChosen, looksRandom } from "./looks.ts";

/** Why a value with no name is listed. */
export type NamelessReason =
  "password-as-user" | "looks-like-password" | "looks-random" | "encoded-value" | "opaque-blob";

/** A value in a line that no name or shape vouches for, and that a person should look at. */
export interface Nameless {
  readonly start: number;
  readonly end: number;
  readonly reason: NamelessReason;
}

/** An escape separates words, except for those that spell Base64's own signs. */
const ESCAPE: RegExp =
  /\\(?:[nrt]|u[\da-f]{4}|x[\da-f]{2}|0\d\d)|%(?:25)?(?:0[9AD]|2[0267C]|3[ABF]|[57][BD])|#0\d\d|\x1b\[[\d;]{0,20}m/gi;
/** `&` and `?` do so only where a query's next parameter follows. */
const QUERY_SIGN: RegExp = /[&?](?=[\w.%[\]-]{1,40}=)/g;
const WORD: RegExp = /[^\s\0-\x1f"'`\\=,;:()[\]{}<>|]{7,}/g;
const PART: RegExp = /[^/.]+/g;
const UUID: RegExp = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const USER_FIELD: RegExp = /(?:user(?:[ _]?name)?|login|account|acct|role|(?:password|failure|failed) for)\W{1,6}$/i;
const FAILED: RegExp = /invalid|illegal|unknown|fail|denied|not exist|no such|not found/i;
const SQL_VALUE: RegExp = /\bvalues\s{0,9}\([^)]{0,120}'$|\$\d+ = '$/i;
const CONTEXT: number = 120;
const BLOB_LENGTH: number = 200;

/** The nameless values of one line, from left to right. */
export function findNameless(line: string, signals: readonly HarmlessSignal[] = HARMLESS): Nameless[] {
  const text = line.replace(ESCAPE, (escaped) => " ".repeat(escaped.length)).replace(QUERY_SIGN, ";");
  const found: Nameless[] = [];

  function consider(start: number, end: number, look: (sighting: Sighting) => NamelessReason | undefined): boolean {
    const sighting = {
      before: text.slice(Math.max(0, start - CONTEXT), start),
      word: text.slice(start, end),
      after: text.slice(end, end + CONTEXT),
    };
    const reason = look(sighting);
    if (reason === undefined || signals.some(({ test }) => test(sighting))) return false;
    found.push({ start, end, reason });
    return true;
  }

  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!/[A-Z\d]|[a-z]{16}/.test(word) || index < (found.at(-1)?.end ?? 0)) continue;
    const random = /[!#$&*?@^]/.test(word) && word.length <= 64 && !word.includes("/") ? [] : randomSpans(word);
    for (const [from, to] of random) {
      const padding =
        to === word.length
          ? (/^={1,2}(?![\w"'{[])|^==?(?=["'](?!\w))/.exec(text.slice(index + to, index + to + 4))?.[0].length ?? 0)
          : 0;
      consider(index + from, index + to + padding, ({ word: value }) => reasonOfRandom(value));
    }
    if (random.length > 0 || word.includes("/")) continue;
    const end = index + word.replace(/[.?]{1,3}$/, "").length;
    if (consider(index, end, reasonOfChosen))
      found.push(widened(found.pop() as Nameless, text, found.at(-1)?.end ?? 0));
  }
  return found;
}

/**
 * The random stretches of a word that may be a path or a dotted name. A stretch grows over its neighbours until one of
 * them is an ordinary part of a path: `/reset/Zk3v9Qw1Lr8T/b5+Xn/confirm` gives `Zk3v9Qw1Lr8T/b5+Xn`.
 */
function randomSpans(word: string): [number, number][] {
  const spans: [number, number][] = [];
  if (word.length < 12) return spans;
  let from: number | undefined;
  let to = 0;
  const close = (): void => {
    const stretch = word.slice(from ?? to, to);
    if (from !== undefined && (looksRandom(stretch) || UUID.test(stretch))) spans.push([from, to]);
    from = undefined;
  };
  const isBase64 =
    word.length >= 40 && /^[A-Za-z\d+/]+$/.test(word) && !/(?:^|\/)[a-z]{4,}\//.test(word) && /[A-Z]/.test(word);
  for (const { 0: part, index } of word.matchAll(PART)) {
    const isOrdinary = !isBase64 && /^(?:[A-Z]?[a-z_-]{2,15}\d{0,2}|v?\d{1,12})$/.test(part);
    // Hex has no slashes or dots of its own.
    const standsAlone = !isBase64 && /^[\da-f-]{16,}$/.test(part);
    if (isOrdinary || standsAlone) close();
    if (isOrdinary) continue;
    from ??= index;
    to = index + part.length;
    if (standsAlone) close();
  }
  close();
  return spans;
}

function reasonOfRandom(value: string): NamelessReason | undefined {
  const decoded = textIn(value);
  if (decoded === undefined) return value.length >= BLOB_LENGTH ? "opaque-blob" : "looks-random";
  // The detectors have read this text. What is left to fear is a lone value, or a nameless one inside.
  const isLoneValue = /^[^\s\0{<]{6,100}\n?$/.test(decoded) && !/REDACTED-|^\//.test(decoded);
  return isLoneValue || findNameless(decoded).length > 0 ? "encoded-value" : undefined;
}

function reasonOfChosen({ before, word, after }: Sighting): NamelessReason | undefined {
  const isChosen = looksChosen(word);
  if (!isChosen && !couldBeChosen(word)) return undefined;
  if (USER_FIELD.test(before) && FAILED.test(before + after)) return "password-as-user";
  return isChosen || SQL_VALUE.test(before) ? "looks-like-password" : undefined;
}

/** A password may hold signs that end a word. If it stands in quotes, and those hold no space, it is all of that. */
function widened(value: Nameless, text: string, limit: number): Nameless {
  const [, quote, left] =
    /(["'])([^\s"'\\/=]{0,32})$/.exec(text.slice(Math.max(limit, value.start - 33), value.start)) ?? [];
  const [, right, closing] = /^([^\s"'\\/]{0,32})(["'])/.exec(text.slice(value.end, value.end + 33)) ?? [];
  const isValueOfJson = left?.startsWith(":") === true || left?.startsWith(",") === true;
  if (left === undefined || right === undefined || quote !== closing || isValueOfJson) return value;
  return { ...value, start: value.start - left.length, end: value.end + right.length };
}
