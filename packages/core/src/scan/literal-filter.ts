/** A shorter literal must be a keyword. */
export const SHORTEST_LITERAL = 4;
/** Only this many bytes of a literal count, which bounds the work at one place. */
const FILTERED = 32;
const BITS_PER_HASH = 64;
const WHOLE = 0x5bd1e995;

/** Joins the two cases of an ASCII letter, and all bytes beyond ASCII, so that most other letters match in any case too. */
function fold(byte: number): number {
  return byte < 128 ? byte | 32 : 0xa0;
}

function headAt(bytes: Uint8Array, at: number): number {
  let head = 0;
  for (let index = SHORTEST_LITERAL - 1; index >= 0; index--) head = (head << 8) | fold(bytes[at + index] as number);
  return head;
}

function extend(hash: number, byte: number): number {
  return (Math.imul(hash, 0x01000193) + fold(byte)) | 0;
}

/**
 * Says where one of many literals may start, at a cost that does not depend on their number. It never misses one.
 *
 * One bit table holds a hash of each literal, and of its first 4, 8, 12... bytes. A search walks on from a place only while
 * the table knows the prefix, which is a trie in a few bits for each node.
 */
export class LiteralFilter {
  readonly bits: Uint8Array;
  readonly shift: number;

  /** Each list holds literals that are ended by LF. */
  constructor(lists: readonly Uint8Array[]) {
    const hashes = lists.reduce((sum, list) => sum + list.length / 3, 1);
    this.shift = 32 - Math.min(Math.max(Math.ceil(Math.log2(hashes * BITS_PER_HASH)), 18), 27);
    this.bits = new Uint8Array(2 ** (32 - this.shift - 3));
    for (const list of lists) {
      for (let start = 0, end = 0; start < list.length; start = end + 1) {
        end = list.indexOf(10, start);
        if (end - start >= SHORTEST_LITERAL) this.addLiteral(list, start, Math.min(end - start, FILTERED));
      }
    }
  }

  mayStartAt(bytes: Uint8Array, start: number): boolean {
    if (start + SHORTEST_LITERAL > bytes.length) return false;
    let hash = headAt(bytes, start);
    for (let done = SHORTEST_LITERAL; ; hash = extend(hash, bytes[start + done++] as number)) {
      if (done % 4 === 0 && !this.has(hash)) return false;
      if (done === FILTERED || this.has(hash ^ WHOLE)) return true;
      if (start + done >= bytes.length) return false;
    }
  }

  private addLiteral(bytes: Uint8Array, start: number, length: number): void {
    let hash = headAt(bytes, start);
    for (let done = SHORTEST_LITERAL; ; hash = extend(hash, bytes[start + done++] as number)) {
      if (done % 4 === 0) this.add(hash);
      if (done === length) break;
    }
    this.add(hash ^ WHOLE);
  }

  private slotOf(hash: number): number {
    return Math.imul(hash, 0x9e3779b1) >>> this.shift;
  }

  private add(hash: number): void {
    const slot = this.slotOf(hash);
    this.bits[slot >>> 3] = (this.bits[slot >>> 3] as number) | (1 << (slot & 7));
  }

  private has(hash: number): boolean {
    const slot = this.slotOf(hash);
    return ((this.bits[slot >>> 3] as number) & (1 << (slot & 7))) !== 0;
  }
}
