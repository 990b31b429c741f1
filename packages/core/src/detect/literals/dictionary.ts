/** Judges a match. True takes it; false asks for the next shorter entry at the same place. */
export type Take<T> = (start: number, end: number, entry: T) => boolean;

const BITS_PER_HASH = 64;
const WHOLE = 0x5bd1e995;
/** The table knows the prefixes of every entry whose length is a multiple of this. */
const STEP = 2;
/** Of a longer entry only this much is hashed, and its length is kept. */
const HASHED = 64;

/** So many characters fit in one number, which a search can roll along a text. */
const HEAD = 4;

/** Folds ASCII case, and some other pairs of characters, which only costs a look in the map. */
function fold(code: number): number {
  return code < 128 ? code | 32 : 128;
}

function extend(hash: number, code: number): number {
  return (Math.imul(hash, 0x01000193) + fold(code)) | 0;
}

/**
 * Finds any of many texts, at a cost for each character that does not depend on how many there are.
 *
 * One bit table holds a hash of each entry, and of its first 2, 4, 6... characters. A search walks on from a place only
 * while the table knows the prefix, which is a trie in a few bits for each node. A map has the last word.
 */
export class Dictionary<T> {
  private readonly entries = new Map<string, T>();
  /** For the hash of each long entry's start, the lengths of those that start so, the longest first. */
  private readonly longLengths = new Map<number, number[]>();
  private readonly bits: Int32Array;
  private readonly shift: number;
  /** How many first characters the table knows of every entry, as one number. */
  private headLength: number = HEAD;

  /** Of entries with the same text, the last stands. */
  constructor(
    entries: Iterable<readonly [text: string, entry: T]>,
    private readonly ignoresCase: boolean = false,
  ) {
    let hashes = 1;
    for (const [text, entry] of entries) {
      this.entries.set(this.keyOf(text), entry);
      this.headLength = Math.max(1, Math.min(this.headLength, text.length));
      hashes += 2 + Math.min(text.length, HASHED) / STEP;
    }
    this.shift = 32 - Math.min(Math.max(Math.ceil(Math.log2(hashes * BITS_PER_HASH)), 16), 26);
    this.bits = new Int32Array(2 ** (32 - this.shift - 5));
    for (const text of this.entries.keys()) this.addEntry(text);
  }

  /** The entries' texts, as a detector's `literals`. */
  get texts(): string[] {
    return [...this.entries.keys()];
  }

  /** Offers `take` the entries that start at `start`, the longest first. Returns the end of the one it took, or -1. */
  matchAt(text: string, start: number, take: Take<T>): number {
    let ends: number[] | undefined;
    let hash = 0;
    for (let end = start + 1; end <= text.length; end++) {
      hash = extend(hash, text.charCodeAt(end - 1));
      if ((end - start) % STEP === 0 && !this.has(hash)) break;
      if (end - start === HASHED) {
        ends = [...(this.longLengths.get(hash) ?? []).map((length) => start + length), ...(ends ?? [])];
        break;
      }
      if (this.has(hash ^ WHOLE)) ends = [end, ...(ends ?? [])];
    }
    for (const end of ends ?? NONE) {
      const entry = end > text.length ? undefined : this.entries.get(this.keyOf(text.slice(start, end)));
      if (entry !== undefined && take(start, end, entry)) return end;
    }
    return -1;
  }

  /** The same at every place. It goes on after each match that was taken. */
  search(text: string, take: Take<T>): void {
    const { headLength } = this;
    const mask = -1 >>> (8 * (HEAD - headLength));
    for (let at = 0, head = 0, from = 0; at < text.length; at++) {
      head = ((head << 8) | fold(text.charCodeAt(at))) & mask;
      const start = at + 1 - headLength;
      if (start >= from && this.has(head)) from = Math.max(from, this.matchAt(text, start, take));
    }
  }

  private keyOf(text: string): string {
    if (!this.ignoresCase) return text;
    const lower = text.toLowerCase();
    // Turkish İ grows in lower case, and a key must be as long as its match.
    return lower.length === text.length ? lower : text.replace(/[^İ]+/g, (part) => part.toLowerCase());
  }

  private addEntry(text: string): void {
    let head = 0;
    for (let at = 0; at < this.headLength; at++) head = (head << 8) | fold(text.charCodeAt(at));
    this.add(head);
    let hash = 0;
    for (let length = 1; length <= Math.min(text.length, HASHED); length++) {
      hash = extend(hash, text.charCodeAt(length - 1));
      if (length % STEP === 0) this.add(hash);
    }
    const lengths = this.longLengths.get(hash) ?? [];
    if (text.length < HASHED) this.add(hash ^ WHOLE);
    else if (!lengths.includes(text.length))
      this.longLengths.set(
        hash,
        [...lengths, text.length].sort((a, b) => b - a),
      );
  }

  private slotOf(hash: number): number {
    return Math.imul(hash, 0x9e3779b1) >>> this.shift;
  }

  private add(hash: number): void {
    const slot = this.slotOf(hash);
    this.bits[slot >>> 5] = (this.bits[slot >>> 5] as number) | (1 << slot);
  }

  private has(hash: number): boolean {
    const slot = this.slotOf(hash);
    return ((this.bits[slot >>> 5] as number) & (1 << slot)) !== 0;
  }
}

const NONE: readonly number[] = [];
