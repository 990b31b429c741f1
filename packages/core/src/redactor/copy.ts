import { builtInBranch, plainBranch } from "./branches.ts";
import { functionLeaf, objectLeaf, primitiveLeaf, stringLeaf } from "./leaves.ts";
import { type Branch, type Entry, type Leaf, type Shape, UNREADABLE } from "./shapes.ts";
import { applyReplacements, type Replacement, type TextSearch } from "./text-search.ts";

// A value is written as one line of JSON and searched once, so the detectors see each string with its key and its
// neighbours, just as they do in a log. `{ pin: 4821, at: new Date(0) }` is searched as
// `{"pin":4821,"at":"1970-01-01T00:00:00.000Z"}`. The one replacement falls on the first leaf, and the second stays a Date.

const DEEPEST: number = 32;
const MOST_VALUES: number = 100_000;
const MOST_CHARACTERS: number = 1 << 24;
const TOO_LARGE: string = "[Too large]";
/** More than a word is searched by itself too: in JSON, its colour codes and dumps are escaped, and it starts no line. */
const MORE_THAN_A_WORD: RegExp = /["\0- ]/;

/** Makes a part of the copy. Parts must be made in the order in which they were written. */
type Part = () => unknown;

/** A redacted copy of any value. It never throws. */
export function redactedCopy(value: unknown, search: TextSearch): unknown {
  return new Copier(search).copy(value);
}

class Copier {
  private json: string = "";
  private values: number = 0;
  private readonly ancestors: object[] = [];
  private replacements: readonly Replacement[] = [];
  private next: number = 0;

  constructor(private readonly search: TextSearch) {}

  copy(value: unknown): unknown {
    const part = this.write(value);
    this.replacements = this.search(this.json);
    return part();
  }

  private write(value: unknown): Part {
    this.values++;
    if (typeof value === "function") return this.writeLeaf(functionLeaf(value));
    if (typeof value !== "object" || value === null) return this.writeLeaf(primitiveLeaf(value));
    if (this.ancestors.includes(value)) return this.writeLeaf(stringLeaf("[Circular]"));
    if (this.ancestors.length >= DEEPEST) return this.writeLeaf(stringLeaf("[Too deep]"));
    const { json } = this;
    this.ancestors.push(value);
    try {
      return this.writeObject(value);
    } catch {
      this.json = json;
      return this.writeLeaf(stringLeaf(UNREADABLE));
    } finally {
      this.ancestors.pop();
    }
  }

  private writeObject(value: object): Part {
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    const shape: Shape | undefined = objectLeaf(value, kind) ?? builtInBranch(value, kind);
    if (shape !== undefined) return "text" in shape ? this.writeLeaf(shape) : this.writeBranch(shape);
    const { toJSON } = value as { readonly toJSON?: unknown };
    const given: unknown = typeof toJSON === "function" ? toJSON.call(value) : value;
    return given === value ? this.writeBranch(plainBranch(value)) : this.write(given);
  }

  private writeLeaf({ text, isString, make }: Leaf): Part {
    if (text.length > MOST_CHARACTERS) return this.writeLeaf(stringLeaf(TOO_LARGE));
    const start = this.json.length;
    const written = isString ? JSON.stringify(text) : text;
    this.json += written;
    return () => {
      const own = this.take(start, start + written.length);
      const left = own.length === 0 ? text : stringIn(applyReplacements(written, own));
      return make(MORE_THAN_A_WORD.test(left) && isString ? applyReplacements(left, this.search(left)) : left);
    };
  }

  private writeBranch({ isList, entries, make }: Branch): Part {
    const start = this.json.length;
    const parts: (() => Entry)[] = [];
    this.json += isList ? "[" : "{";
    for (const [key, value] of entries) {
      if (this.values > MOST_VALUES || this.json.length > MOST_CHARACTERS) {
        parts.push(() => [TOO_LARGE, TOO_LARGE]);
        break;
      }
      if (parts.length > 0) this.json += ",";
      const keyPart = isList ? undefined : this.writeKey(key);
      const valuePart = this.write(value);
      parts.push(() => [keyPart?.(), valuePart()]);
    }
    this.json += isList ? "]" : "}";
    const end = this.json.length;
    return () => {
      const first = this.replacements[this.next];
      if (first?.start !== start || first.end < end) return make(parts.map((part) => part()));
      this.next++;
      return stringIn(first.text);
    };
  }

  /** A map's key may be anything, and JSON's is a string. */
  private writeKey(key: unknown): Part {
    const isText = typeof key === "string" || typeof key === "symbol";
    if (!isText) this.json += '"":';
    const part = this.write(key);
    this.json += isText ? ":" : ',"":';
    return part;
  }

  /** The replacements that touch a leaf, with offsets from its start. */
  private take(start: number, end: number): Replacement[] {
    const own: Replacement[] = [];
    for (let found = this.replacements[this.next]; found && found.start < end; found = this.replacements[++this.next]) {
      if (found.end > start) own.push({ ...found, start: Math.max(0, found.start - start), end: found.end - start });
      if (found.end > end) break;
    }
    return own;
  }
}

/** If a replacement has cut the syntax, all of the leaf goes. */
function stringIn(json: string): string {
  try {
    return String(JSON.parse(json));
  } catch {
    return UNREADABLE;
  }
}
