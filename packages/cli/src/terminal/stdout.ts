import { fstatSync, statSync, writev, writevSync } from "node:fs";
import { LogrinseError } from "@logrinse/core";
import { release } from "../memory/buffers.ts";
import { causeOf } from "./causes.ts";

/** The reader of standard output has gone. Let it pass: the program then ends quietly. */
export class ClosedPipe extends Error {}

export interface Stdout {
  readonly isTerminal: boolean;
  /** The terminal's width, or 80. */
  readonly columns: number;
  /** Whether to colour what is written here. */
  readonly color: boolean;
  /** Queues data, and resolves when there is room for more. The bytes must not be changed afterwards, and are released. */
  write(data: Uint8Array | string): Promise<void>;
  /** Resolves when all that was queued is written. */
  flush(): Promise<void>;
}

const FITS_IN_PIPE: number = 4096;
const QUEUE_BYTES: number = 2 * 1024 * 1024;

/** Looks at the descriptor first, because making `process.stdout` costs several milliseconds. */
export function isTerminal(fd: 1 | 2): boolean {
  try {
    const stats = fstatSync(fd);
    if (!stats.isCharacterDevice()) return false;
    if (process.platform !== "win32" && stats.rdev === statSync("/dev/null").rdev) return false;
    return (fd === 1 ? process.stdout : process.stderr).isTTY === true;
  } catch {
    return false;
  }
}

/** Writes on the I/O threads, so that a pipe drains while the main thread works on the next block. */
export function createStdout(wantsColor: (onTerminal: boolean) => boolean): Stdout {
  const onTerminal = isTerminal(1);
  let viaStream = onTerminal;
  let queue: Uint8Array[] = [];
  let queued = 0;
  let total = 0;
  let writing: Promise<void> | undefined;
  let failure: Error | undefined;

  async function writeBatch(batch: Uint8Array[]): Promise<void> {
    let rest = batch;
    while (rest.length > 0 && !viaStream) {
      try {
        // A short output is spared the start of the I/O threads. It fits in any pipe, so it cannot block.
        rest = after(rest, total <= FITS_IN_PIPE ? writevSync(1, rest) : await writeDirect(rest));
      } catch (error) {
        // Someone made the pipe non-blocking, and only the event loop can wait on that.
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
        viaStream = true;
      }
    }
    await Promise.all(rest.map(writeStream));
    for (const piece of batch) release(piece);
  }

  function start(): void {
    const batch = queue;
    queue = [];
    queued = 0;
    writing = writeBatch(batch).then(
      () => {
        writing = undefined;
        if (queue.length > 0) start();
      },
      (error: NodeJS.ErrnoException) => {
        writing = undefined;
        const closed = error.code === "EPIPE" || error.code === "ECONNRESET" || error.code === "EOF";
        failure = closed ? new ClosedPipe() : new OutputFailure(`standard output: ${causeOf(error)}`);
      },
    );
  }

  return {
    isTerminal: onTerminal,
    columns: (onTerminal && process.stdout.columns) || 80,
    color: wantsColor(onTerminal),
    async write(data: Uint8Array | string): Promise<void> {
      if (!failure && data.length > 0) {
        queue.push(typeof data === "string" ? Buffer.from(data) : data);
        queued += data.length;
        total += data.length;
        if (!writing) start();
        while (writing && queued >= QUEUE_BYTES) await writing;
      }
      if (failure) throw failure;
    },
    async flush(): Promise<void> {
      while (writing) await writing;
      if (failure) throw failure;
    },
  };
}

/** Standard output cannot be written, so there is no use in going on to the next file. */
export class OutputFailure extends LogrinseError {}

function writeDirect(pieces: Uint8Array[]): Promise<number> {
  return new Promise((resolve, reject) =>
    writev(1, pieces, (error, count) => (error ? reject(error) : resolve(count))),
  );
}

function ignoreError(): void {}

function writeStream(piece: Uint8Array): Promise<void> {
  // The callback gets the error. It would be thrown as well, also by the listener that a worker thread adds.
  if (!process.stdout.listeners("error").includes(ignoreError)) process.stdout.on("error", ignoreError);
  return new Promise((resolve, reject) => process.stdout.write(piece, (error) => (error ? reject(error) : resolve())));
}

/** What is left of `pieces` after a write of `count` bytes. */
function after(pieces: Uint8Array[], count: number): Uint8Array[] {
  let left = count;
  for (const [index, piece] of pieces.entries()) {
    if (left < piece.length) return [piece.subarray(left), ...pieces.slice(index + 1)];
    left -= piece.length;
  }
  return [];
}
