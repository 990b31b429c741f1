import { type BigIntStats, closeSync, fstatSync, readSync } from "node:fs";
import { openSync } from "../paths/fs.ts";

/** Enough of a file's last bytes to tell whether it has been written anew. */
const MARK_BYTES: number = 1024;
const READ_BYTES: number = 256 * 1024;

/** Names a file whatever it is called. */
export function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

/** Reads a file as it grows. It holds the file open, so a rename loses nothing. */
export class Tail {
  readonly identity: string;
  readonly #fd: number;
  #position: number = 0;
  #mark: Buffer = Buffer.alloc(0);

  constructor(path: string) {
    this.#fd = openSync(path, "r");
    this.identity = identityOf(fstatSync(this.#fd, { bigint: true }));
  }

  /** The bytes that are there now and have not been read. */
  get unread(): number {
    return Math.max(0, fstatSync(this.#fd).size - this.#position);
  }

  /**
   * The next bytes, none at the end, or `truncated`, after which it reads from the start. The last bytes are read
   * again with the new ones, because a file that was emptied may have grown past its old size since.
   */
  read(): Uint8Array | "truncated" {
    const known = this.#mark.length;
    const buffer = Buffer.allocUnsafeSlow(known + Math.min(READ_BYTES, this.unread));
    const bytes = buffer.subarray(0, readSync(this.#fd, buffer, 0, buffer.length, this.#position - known));
    if (!bytes.subarray(0, known).equals(this.#mark)) {
      this.#position = 0;
      this.#mark = Buffer.alloc(0);
      return "truncated";
    }
    this.#position += bytes.length - known;
    this.#mark = Buffer.from(bytes.subarray(-MARK_BYTES));
    return bytes.subarray(known);
  }

  close(): void {
    closeSync(this.#fd);
  }
}
