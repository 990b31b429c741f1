/** How surely a context says that what it found is a name. The less sure, the more the word itself must look like one. */
export type Certainty = "sure" | "likely" | "possible";

/**
 * One way in which logs show the name of a user or a host. Its patterns are tried only where one of its keywords starts,
 * so what must stand before the keyword is a lookbehind. Each ends with its one group, the name, and what must follow
 * that is a lookahead. Case is ignored.
 */
export interface NameContext extends Partial<Record<Certainty, readonly string[]>> {
  readonly keywords: readonly string[];
  /** What all of its patterns start with. */
  readonly lead?: string;
  /** The name stands before the keyword, and each pattern ends with `behind`. */
  readonly nameFirst?: true;
  /** A further name, tried at the end of each name, as in a list. It is as certain as the least certain pattern. */
  readonly next?: string;
}

/** A pattern for `name`, which holds one group, and then `gap`, up to the keyword. */
export function behind(name: string, gap: string = ""): string {
  return `(?<=${name}(${gap}))`;
}

/** Judges what a context found at `start`, and says whether it is a name. */
export type TakeName<L> = (line: L, start: number, name: string, certainty: Certainty) => boolean;

/** The keywords of some contexts, and the search from one of them. */
export interface NameFinder<L> {
  readonly keywords: readonly string[];
  /** Gives the offset up to which further keywords can be ignored. */
  readonly find: (line: L, at: number) => number;
}

interface Compiled {
  readonly regex: RegExp;
  /** That of each pattern. */
  readonly certainties: readonly Certainty[];
  readonly groupsEach: number;
  readonly next: RegExp | undefined;
}

interface Entry {
  readonly context: NameContext;
  readonly order: number;
  compiled: Compiled | undefined;
}

/** The keywords as a tree of their characters. */
interface Node {
  /** By character code. */
  readonly next: Node[];
  /** The contexts with a keyword that ends here or before. */
  entries: Entry[];
}

const CERTAINTIES: readonly Certainty[] = ["sure", "likely", "possible"];
/** A name this near its keyword leaves no room for another between them. */
const NEAR = 12;

/** Runs only the contexts whose keyword stands at the place, in their order, until one of them finds a name. */
export function createNameFinder<L extends { readonly text: string }>(
  contexts: readonly NameContext[],
  take: TakeName<L>,
): NameFinder<L> {
  const { root, keywords } = indexOf(contexts);

  /** Where the name starts, or -1. */
  function search(line: L, at: number, entry: Entry): number {
    entry.compiled ??= compile(entry.context);
    const { regex, certainties, groupsEach, next } = entry.compiled;
    regex.lastIndex = at;
    const match = regex.exec(line.text);
    if (match === null) return -1;
    let group = 1;
    while (match[group] === undefined) group++;
    const name = match[group] as string;
    const end = groupsEach === 1 ? regex.lastIndex : at - (match[group + 1] as string).length;
    const isName = take(line, end - name.length, name, certainties[(group - 1) / groupsEach] as Certainty);
    if (next !== undefined) takeList(line, end, next, certainties.at(-1) as Certainty);
    return isName ? end - name.length : -1;
  }

  function takeList(line: L, from: number, next: RegExp, certainty: Certainty): void {
    next.lastIndex = from;
    for (let match = next.exec(line.text); match !== null; match = next.exec(line.text)) {
      const name = match[1] as string;
      take(line, next.lastIndex - name.length, name, certainty);
    }
  }

  function find(line: L, at: number): number {
    for (const entry of longestKeywordAt(line.text, at, root).entries) {
      const start = search(line, at, entry);
      if (start >= 0) return start > at && start - at <= NEAR ? start : at + 1;
    }
    return at + 1;
  }

  return { keywords, find };
}

interface KeywordIndex {
  readonly root: Node;
  readonly keywords: readonly string[];
}

/** No key changes an index, so each new random key reuses it, and the regexes that it has compiled. */
const indexes: WeakMap<readonly NameContext[], KeywordIndex> = new WeakMap();

function indexOf(contexts: readonly NameContext[]): KeywordIndex {
  let index = indexes.get(contexts);
  if (index === undefined) {
    const root = newNode();
    for (const [order, context] of contexts.entries()) {
      const entry = { context, order, compiled: undefined };
      for (const keyword of context.keywords) file(entry, keyword, root);
    }
    inherit(root, []);
    index = { root, keywords: [...new Set(contexts.flatMap((context) => context.keywords))] };
    indexes.set(contexts, index);
  }
  return index;
}

function compile(context: NameContext): Compiled {
  const { lead = "", nameFirst, next } = context;
  return {
    regex: new RegExp(`${lead}(?:${CERTAINTIES.flatMap((certainty) => context[certainty] ?? []).join("|")})`, "iy"),
    certainties: CERTAINTIES.flatMap((certainty) => context[certainty]?.map(() => certainty) ?? []),
    groupsEach: nameFirst ? 2 : 1,
    next: next === undefined ? undefined : new RegExp(next, "iy"),
  };
}

function newNode(): Node {
  return { next: [], entries: [] };
}

function file(entry: Entry, keyword: string, root: Node): void {
  let node = root;
  for (const character of keyword) {
    const code = fold(character.charCodeAt(0));
    node.next[code] ??= newNode();
    node = node.next[code];
  }
  node.entries.push(entry);
}

/** Where `users` stands, `user` does too. */
function inherit(node: Node, shorter: Entry[]): void {
  node.entries =
    node.entries.length === 0 ? shorter : [...new Set([...shorter, ...node.entries])].sort((a, b) => a.order - b.order);
  for (const next of Object.values(node.next)) inherit(next, node.entries);
}

function longestKeywordAt(text: string, start: number, root: Node): Node {
  let node = root;
  for (let at = start; at < text.length; at++) {
    const next = node.next[fold(text.charCodeAt(at))];
    if (next === undefined) break;
    node = next;
  }
  return node;
}

/** Ignores case and digits, as the scanner does. */
function fold(code: number): number {
  return code >= 65 && code <= 90 ? code + 32 : code >= 48 && code <= 57 ? 48 : code;
}
