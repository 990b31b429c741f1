/** Finds any of many texts, at a cost for each character that does not depend on how many there are. */
export interface Dictionary<T> {
  /** Calls `take` on the longest entry at each place, then on shorter ones until it returns true, and goes on after it. */
  search(text: string, take: (start: number, end: number, entry: T) => boolean): void;
}

export const SHORTEST: number = 4;
const BITS_PER_HASH: number = 64;
const WHOLE: number = 0x5bd1e995;

/** Folds ASCII case, and some other pairs of characters, which only costs a look in the map. */
function fold(code: number): number {
  return code < 128 ? (code | 32) & 127 : 128;
}

function extend(hash: number, code: number): number {
  return (Math.imul(hash, 0x01000193) + fold(code)) | 0;
}

/**
 * One bit table holds a hash of each entry, and of its first 4, 8, 12... characters. A search walks on from a place only
 * while the table knows the prefix, which is a trie in a few bits for each node. `lookUp` has the last word.
 */
export function createDictionary<T>(texts: readonly string[], lookUp: (text: string) => T | undefined): Dictionary<T> {
  const hashes = texts.reduce((sum: number, text: string): number => sum + 1 + (text.length >> 2), 0);
  const shift = 32 - Math.min(Math.max(Math.ceil(Math.log2(hashes * BITS_PER_HASH + 1)), 16), 28);
  const bits = new Int32Array(2 ** (32 - shift - 5));
  const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> shift;

  function add(hash: number): void {
    const slot = slotOf(hash);
    bits[slot >>> 5] = (bits[slot >>> 5] as number) | (1 << slot);
  }

  function has(hash: number): boolean {
    const slot = slotOf(hash);
    return ((bits[slot >>> 5] as number) & (1 << slot)) !== 0;
  }

  let longest = 0;
  for (const text of texts) {
    let hash = 0;
    for (let i = 0; i < text.length; i++) {
      hash = i < SHORTEST ? (hash << 8) | fold(text.charCodeAt(i)) : extend(hash, text.charCodeAt(i));
      if (i % 4 === 3) add(hash);
    }
    add(hash ^ WHOLE);
    longest = Math.max(longest, text.length);
  }

  const ends: number[] = [];

  /** Fills `ends` with where an entry that starts at `start` may end, and says how many there are. */
  function walk(text: string, start: number, head: number): number {
    const last = Math.min(text.length, start + longest);
    let count = 0;
    for (let hash = head, end = start + SHORTEST; ; hash = extend(hash, text.charCodeAt(end++))) {
      if ((end - start) % 4 === 0 && !has(hash)) return count;
      if (has(hash ^ WHOLE)) ends[count++] = end;
      if (end >= last) return count;
    }
  }

  return {
    search(text: string, take: (start: number, end: number, entry: T) => boolean): void {
      let head = 0;
      let from = 0;
      for (let i = 0; i < text.length; i++) {
        head = (head << 8) | fold(text.charCodeAt(i));
        const start = i + 1 - SHORTEST;
        if (!has(head) || start < from) continue;
        for (let count = walk(text, start, head); count > 0; count--) {
          const end = ends[count - 1] as number;
          const entry = lookUp(text.slice(start, end));
          if (entry === undefined || !take(start, end, entry)) continue;
          from = end;
          break;
        }
      }
    },
  };
}
