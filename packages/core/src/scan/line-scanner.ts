import { CR, LF } from "../text/line-ends.ts";
import { type KeywordTable, type Probe, STOP } from "./keyword-table.ts";

/** A hit is one integer: its offset in the line, above this many bits for its keyword's owner. */
export const OWNER_BITS: number = 12;
export const OWNER_MASK: number = (1 << OWNER_BITS) - 1;
const MAX_OFFSET: number = 1 << 18;

/** Steps through the lines that hold a keyword. */
export class LineScanner {
  /** The current line, without its line end. */
  start: number = 0;
  end: number = 0;
  /** Its first `count` entries are the current line's hits, left to right. */
  readonly hits: number[] = [];
  count: number = 0;
  /** The line is too long for `hits`, which is incomplete. */
  overflowed: boolean = false;
  /** The line ends passed so far. */
  lineEnds: number = 0;

  private readonly view: DataView;
  private nextStart: number = 0;
  private gram: number = 0;

  constructor(
    private readonly table: KeywordTable,
    private readonly bytes: Uint8Array,
    private readonly everyLine: boolean,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Moves to the next such line. False at the end. */
  next(): boolean {
    while (this.nextStart < this.bytes.length) {
      this.scanLine();
      if (this.count > 0 || this.overflowed || this.everyLine) return true;
    }
    return false;
  }

  private scanLine(): void {
    const { bytes } = this;
    const { pairs, grams } = this.table;
    this.start = this.nextStart;
    this.count = 0;
    this.overflowed = false;
    this.gram = 0;
    for (let at = this.start; ; at += 2) {
      at = this.skip(at);
      // Past the end, the text reads as line ends.
      const first = at < bytes.length ? (bytes[at] as number) : LF;
      const second = at + 1 < bytes.length ? (bytes[at + 1] as number) : LF;
      const code = pairs[first | (second << 8)] as number;
      const gram = ((this.gram << 12) | (code & 0xfff)) & 0xffffff;
      this.gram = gram;
      if (((grams[gram >> 5] as number) >> (gram & 31)) & 1) {
        this.probe(this.table.byMiddle[(gram >> 6) & 0xfff], at - 2, gram);
      }
      if (code >= STOP && (this.stopsAt(at, first) || this.stopsAt(at + 1, second))) return;
    }
  }

  /** The hot loop: passes over pairs of bytes until one needs a closer look. */
  private skip(from: number): number {
    const { view } = this;
    const { pairs, grams } = this.table;
    const last = this.bytes.length - 4;
    let before = this.gram & 0xfff;
    let at = from;
    for (; at <= last; at += 4) {
      const word = view.getInt32(at, true);
      const first = pairs[word & 0xffff] as number;
      if (first >= 0x8000 || ((grams[(before << 7) | (first >> 5)] as number) >> first) & 1) break;
      const second = pairs[word >>> 16] as number;
      if (second >= 0x8000 || ((grams[(first << 7) | (second >> 5)] as number) >> second) & 1) {
        this.gram = first;
        return at + 2;
      }
      before = second;
    }
    this.gram = before;
    return at;
  }

  private stopsAt(at: number, byte: number): boolean {
    if (byte !== LF && byte !== CR) {
      this.probe(this.table.byAnchor[this.table.fold[byte] as number], at, 0);
      return false;
    }
    const { bytes } = this;
    this.end = at;
    this.nextStart = byte === CR && at + 1 < bytes.length && bytes[at + 1] === LF ? at + 2 : at + 1;
    if (at < bytes.length) this.lineEnds++;
    return true;
  }

  private probe(list: Probe | undefined, at: number, gram: number): void {
    const { bytes } = this;
    const { fold } = this.table;
    for (let probe = list; probe !== undefined && !this.overflowed; probe = probe.next) {
      if ((gram & probe.mask) !== probe.gram) continue;
      const { keyword } = probe;
      const start = at - probe.offset;
      if (start < this.start || start + keyword.length > bytes.length) continue;
      let left = keyword.length - 1;
      while (left >= 0 && fold[bytes[start + left] as number] === keyword[left]) left--;
      if (left < 0) this.add(start - this.start, probe.owner);
    }
  }

  private add(offset: number, owner: number): void {
    if (offset >= MAX_OFFSET) {
      this.overflowed = true;
      return;
    }
    const { hits } = this;
    const hit = (offset << OWNER_BITS) | owner;
    let place = this.count++;
    for (; place > 0 && (hits[place - 1] as number) > hit; place--) hits[place] = hits[place - 1] as number;
    hits[place] = hit;
  }
}
