import { caching } from "../text/bounded-cache.ts";
import { type Scan, type Scanner, WINDOW } from "./hits.ts";

/** A smaller input would not pay for the table. */
const BYTES_BEFORE_USE: number = 1 << 16;
/** Each has a bit in a word. Further owners are never skipped. */
export const MOST_OWNERS = 32;
/** As in wasm/shapes.ts. */
const SLOTS: number = 1 << 17;
const MOST_NOTES = 50_000;

let users = 0;

/**
 * Logs repeat themselves. This remembers which owners had nothing to do on a line, and leaves out their hits on every
 * later line of the same shape. A line with no hit left is never decoded. Each shape also has room for a note.
 *
 * A line's shape is the line with each digit of its numbers made 0: `port 4022 ssh2` has the shape `port 0000 ssh2`.
 * Digits that touch a letter (but for the T and Z of a time) or follow `%`, `#`, `$` or `\` are no number, and stay. The table
 * has a fixed size, and a new shape takes the slot of an old one.
 */
export class Shapes<Note> {
  private readonly user: number = ++users;
  /** For each owner, its bit or else 0. */
  readonly bits: Int32Array;
  private scanned = 0;
  private scans = 0;
  /** For each slot, its note, and the last scan during which it changed hands. */
  private slots: { readonly notes: (Note | undefined)[]; readonly takenIn: Int32Array } | undefined;
  private noted = 0;

  /** What `owners` do on a line must depend on nothing but its shape. */
  constructor(
    private readonly scanner: Scanner,
    owners: readonly number[],
  ) {
    this.bits = new Int32Array(Math.max(0, ...owners) + 1);
    for (const [index, owner] of owners.slice(0, MOST_OWNERS).entries()) this.bits[owner] = 1 << index;
  }

  readonly scan = (bytes: Uint8Array): Scan => {
    this.scanned += bytes.length;
    this.scans++;
    return this.scanner(bytes, this.useTable());
  };

  /** Gives this line's shape a slot. The owners with the bits of `quiet` were given their hits on it, and did nothing. */
  remember(line: Uint8Array, quiet: number): void {
    const slot = line.length < WINDOW && this.useTable() ? this.scanner.shapes?.add(line, quiet) : undefined;
    if (slot === undefined) return;
    this.slots ??= { notes: new Array(SLOTS).fill(undefined), takenIn: new Int32Array(SLOTS) };
    this.slots.notes[slot] = undefined;
    this.slots.takenIn[slot] = this.scans;
  }

  /** Whether the slot that the last scan gave for a line still has that line's shape. */
  holds(slot: number): boolean {
    return slot >= 0 && this.slots?.takenIn[slot] !== this.scans;
  }

  noteAt(slot: number): Note | undefined {
    return this.slots?.notes[slot];
  }

  note(slot: number, note: Note): void {
    if (this.slots === undefined) return;
    if (++this.noted % MOST_NOTES === 0) this.slots.notes.fill(undefined);
    this.slots.notes[slot] = note;
  }

  private useTable(): boolean {
    if (this.scanned < BYTES_BEFORE_USE || !caching.enabled) return false;
    this.scanner.shapes?.use(this.user, this.bits);
    return true;
  }
}
