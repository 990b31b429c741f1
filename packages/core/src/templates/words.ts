/** What a character is to the masker. A word's traits are the union of its characters'. */
export const LETTER: number = 1;
export const DIGIT: number = 2;
export const SLASH: number = 4;
export const DOT: number = 8;
export const AT: number = 16;
export const SIGN: number = 32;
export const NOT_HEX: number = 64;
/** The kinds from here on end a word. */
export const GAP: number = 128;
export const OPEN: number = 256;
export const CLOSE: number = 512;
export const WALL: number = 1024;

/** Scripts from here on are written without spaces, so they end a word as punctuation does. */
const FIRST_IDEOGRAPH: number = 0x2e80;

let kinds: Uint16Array | undefined;

/** The kind of each UTF-16 code unit. */
export function characterKinds(): Uint16Array {
  if (kinds) return kinds;
  const table = new Uint16Array(0x10000)
    .fill(GAP, 0, 33)
    .fill(SIGN | NOT_HEX, 33, 128)
    .fill(LETTER | NOT_HEX, 128, FIRST_IDEOGRAPH)
    .fill(WALL, FIRST_IDEOGRAPH)
    .fill(LETTER | NOT_HEX, 65, 91)
    .fill(LETTER | NOT_HEX, 97, 123);
  const groups: [string, number][] = [
    ["abcdefABCDEF", LETTER],
    ["0123456789", DIGIT],
    ["/\\", SLASH | NOT_HEX],
    [".", DOT | NOT_HEX],
    ["@", AT | NOT_HEX],
    [",;:=|<>", GAP],
    ["([{", OPEN],
    [")]}", CLOSE],
    ["\"'`", WALL],
  ];
  for (const [characters, kind] of groups) for (const each of characters) table[each.charCodeAt(0)] = kind;
  kinds = table;
  return table;
}

const PATH: RegExp = /^[.~]{0,2}[/\\].|[/\\.][^/\\.]*[/\\]|[/\\][^/\\.]*\./;
const EMAIL: RegExp = /.@./;
const DOTTED_NAME: RegExp = /[^.]\.[^.]+\.[^.]/;
const NAMES_A_CONSTANT: RegExp = /\.(?:[A-Z_]+|\w*(?:Exception|Error))$/;
const FILE_OR_DOMAIN: RegExp =
  /.\.(?:com|net|org|edu|gov|io|cn|de|uk|local|exe|dll|so|jar|log|txt|xml|json|ya?ml|conf|cfg|ini|html?|php|js|css|py|sh|tmp|dat|db|gz|zip|csv|pdf|png|jpe?g|gif)$/i;

/** Whether a word with no digit is a value by its looks: a path, an address, a host or a file. */
export function looksLikeValue(word: string, traits: number): boolean {
  if (traits & SLASH && PATH.test(word)) return true;
  if (traits & AT && EMAIL.test(word)) return true;
  if (!(traits & DOT)) return false;
  return DOTTED_NAME.test(word) ? !NAMES_A_CONSTANT.test(word) : FILE_OR_DOMAIN.test(word);
}

/** How a word from the vocabulary counts. */
export const LITERAL: number = 1;
export const UNIT: number = 2;
export const CALENDAR: number = 3;

const VOCABULARY: readonly (readonly [number, string])[] = [
  [LITERAL, "true false True False TRUE FALSE null NULL nil NaN localhost"],
  [UNIT, "B kB KB MB GB TB KiB MiB GiB TiB byte bytes ns us µs ms s sec secs second seconds min mins minute minutes"],
  [UNIT, "hour hours day days AM PM UTC GMT CET CEST EST EDT CST CDT MST MDT PST PDT"],
  [CALENDAR, "Mon Tue Wed Thu Fri Sat Sun Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"],
];

/** A word of this many hex digits is an id, even with no figure in it. */
export const SHORTEST_HEX_WORD: number = 8;

let prose: RegExp | undefined;

/** Matches a stretch of words that are plainly no values. A regex passes them far faster than a loop does. */
export function proseWords(): RegExp {
  if (prose) return prose;
  const values = VOCABULARY.flatMap(([role, words]) => (role === UNIT ? [] : words.split(" ")));
  prose = new RegExp(`(?:(?!(?:${values.join("|")}|[a-fA-F]{${SHORTEST_HEX_WORD},})\\b)[a-zA-Z]+(?: |$))+`, "y");
  return prose;
}

/** One step of the hash by which the masker finds a word without cutting it out of the message. */
export function hashStep(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) & 0x3fffffff;
}

let vocabulary: Map<number, { word: string; role: number }> | undefined;

/** The words that are values or parts of values, by hash. */
export function knownWords(): Map<number, { word: string; role: number }> {
  vocabulary ??= new Map(
    VOCABULARY.flatMap(([role, words]) =>
      words.split(" ").map((word) => {
        const hash = [...word].reduce((sum, each) => hashStep(sum, each.charCodeAt(0)), 0);
        return [hash, { word, role }] as const;
      }),
    ),
  );
  return vocabulary;
}
