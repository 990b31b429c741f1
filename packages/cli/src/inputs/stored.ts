import { closeSync, createReadStream, readSync } from "node:fs";
import { free } from "../memory/buffers.ts";
import { openSync } from "../paths/fs.ts";
import type { ReadOptions, Source } from "./types.ts";

const READ_SIZE: number = 1024 * 1024;

/** A source's bytes as they are stored. Once `isCopied` says so, a file's chunk lasts only until the next but one. */
export async function* storedBytes(
  source: Source,
  { onBytes, readSize = READ_SIZE }: ReadOptions,
  isCopied?: () => boolean,
): AsyncGenerator<Uint8Array> {
  const { path, size } = source;
  let chunks: AsyncIterable<Uint8Array>;
  if (source.replay) chunks = source.replay();
  else if (size !== undefined) chunks = fileChunks(path, size, readSize, isCopied);
  else chunks = path === undefined ? process.stdin : createReadStream(path);
  for await (const chunk of chunks) {
    onBytes?.(chunk);
    yield chunk;
  }
}

/** A trip through the thread pool costs more than a read, and the kernel reads ahead anyway. */
async function* fileChunks(
  path: string | undefined,
  size: number,
  readSize: number,
  isCopied: (() => boolean) | undefined,
): AsyncGenerator<Uint8Array> {
  const fd = path === undefined ? 0 : openSync(path, "r");
  const lent: Uint8Array[] = [];
  try {
    for (let room = Math.min(size + 1, readSize); ; ) {
      // Sync reads never leave the event loop a turn, and Ctrl-C and the writers need one.
      await new Promise(setImmediate);
      if (lent.length > 1) free(lent.shift() as Uint8Array);
      const buffer = Buffer.allocUnsafeSlow(room);
      const length = readSync(fd, buffer);
      if (length === 0) return;
      if (isCopied?.()) lent.push(buffer);
      yield buffer.subarray(0, length);
      room = length < room ? 64 : readSize;
    }
  } finally {
    if (path !== undefined) closeSync(fd);
  }
}
