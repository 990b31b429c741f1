import { encodeText } from "../text/utf8.ts";
import { ENCODED_RUN, LINE_START, type Scanner, type Wanted } from "./hits.ts";
import { LiteralFilter, SHORTEST_LITERAL } from "./literal-filter.ts";
import { createPlainScanner } from "./plain-scanner.ts";
import { createWasmScanner } from "./wasm-scanner.ts";

export { ENCODED_RUN, LINE_START, OWNER_BITS, OWNER_MASK, type Scanner } from "./hits.ts";

/** For each owner, some texts. */
type ByOwner = readonly (readonly string[] | undefined)[];

const CACHED = 8;
const scanners: Map<string, Scanner> = new Map();

/**
 * A scanner for these keywords. `keywords[owner]` lists those that report that owner.
 *
 * `literals[owner]` may list a million texts of one line each. Where one of them may start, in any case, every owner that
 * has literals gets a hit, and must check it.
 */
export function scannerFor(keywords: ByOwner, literals: ByOwner = []): Scanner {
  const create = (): Scanner => {
    const wanted = wantedOf(keywords, literals);
    return createWasmScanner(wanted) ?? createPlainScanner(wanted);
  };
  if (literals.some((texts) => texts?.length)) return create();
  const key = listOf(keywords);
  let scanner = scanners.get(key);
  if (scanner === undefined) {
    scanner = create();
    if (scanners.size === CACHED) scanners.clear();
    scanners.set(key, scanner);
  }
  return scanner;
}

export function wantedOf(keywords: ByOwner, literals: ByOwner = []): Wanted {
  const isShort = (text: string): boolean => text.length < SHORTEST_LITERAL;
  const startsLine = (word: string): boolean => word.startsWith(LINE_START);
  const words = keywords.map((own = [], owner) => [
    ...own.filter((word) => word !== ENCODED_RUN && !startsLine(word)),
    ...(literals[owner]?.filter(isShort) ?? []),
  ]);
  const owners = ownersOf(literals, (texts) => texts.length > 0);
  const filter = owners.length > 0 && new LiteralFilter(spellings(`${literals.flat().join("\n")}\n`));
  return {
    lists: spellings(listOf(words)),
    lineStarts: encodeText(listOf(keywords.map((own) => own?.filter(startsLine).map((word) => word.slice(1))))),
    encodedRuns: ownersOf(keywords, (own) => own.includes(ENCODED_RUN)),
    literals: filter ? { filter, owners } : undefined,
  };
}

function ownersOf(lists: ByOwner, test: (texts: readonly string[]) => boolean): number[] {
  return lists.flatMap((texts = [], owner) => (test(texts) ? [owner] : []));
}

function listOf(keywords: ByOwner): string {
  return keywords.map((words = []) => `${words.join("\n")}\r`).join("");
}

/** The list in UTF-8, and those of its words that Latin-1, and so Windows-1252, spells in another way. */
function spellings(list: string): Uint8Array[] {
  const accented = list.match(/\r|(?<![^\r\n])[ -~]*[\xa0-\xff][ -\xff]*(?:\n|(?=\r))/g) ?? [];
  return [encodeText(list), Uint8Array.from(accented.join(""), (letter) => letter.charCodeAt(0))];
}
