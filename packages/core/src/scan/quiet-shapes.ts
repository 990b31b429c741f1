import { caching } from "../text/bounded-cache.ts";
import { type Scan, type Scanner, WINDOW } from "./hits.ts";

/** A smaller input would not pay for the table. */
const BYTES_BEFORE_USE: number = 1 << 16;
const MOST_OWNERS = 32;

let users = 0;

/**
 * Logs repeat themselves. This remembers which owners had nothing to do on a line, and leaves out their hits on every
 * later line of the same shape. A line with no hit left is never decoded.
 *
 * A line's shape is the line with each digit of its numbers made 0: `port 4022 ssh2` has the shape `port 0000 ssh2`.
 * Digits that touch a letter (but for the T and Z of a time) or follow `%`, `#` or `\` are no number, and stay. The table
 * has a fixed size, and a new shape takes the place of an old one.
 */
export class QuietShapes {
  private readonly user: number = ++users;
  /** For each owner, its bit or else 0. */
  readonly bits: Int32Array;
  private scanned = 0;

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
    return this.scanner(bytes, this.useTable());
  };

  /** The owners with these bits were given their hits on this line, and did nothing. */
  remember(line: Uint8Array, owners: number): void {
    if (line.length < WINDOW && this.useTable()) this.scanner.shapes?.add(line, owners);
  }

  private useTable(): boolean {
    if (this.scanned < BYTES_BEFORE_USE || !caching.enabled) return false;
    this.scanner.shapes?.use(this.user, this.bits);
    return true;
  }
}
