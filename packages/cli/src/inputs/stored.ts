import { closeSync, createReadStream, openSync, read, readSync } from "node:fs";
import type { ReadOptions, Source } from "./types.ts";

const READ_SIZE = 1024 * 1024;
/** Up to this size, a trip through the thread pool costs more than the read. */
const SMALL = 64 * 1024;

/** A source's bytes as they are stored. */
export async function* storedBytes(
  source: Source,
  { onBytes, readSize = READ_SIZE }: ReadOptions,
): AsyncGenerator<Uint8Array> {
  const { path, size } = source;
  let chunks: AsyncIterable<Uint8Array>;
  if (source.replay) chunks = source.replay();
  else if (size !== undefined) chunks = fileChunks(path, size, readSize);
  else chunks = path === undefined ? process.stdin : createReadStream(path);
  for await (const chunk of chunks) {
    onBytes?.(chunk);
    yield chunk;
  }
}

async function* fileChunks(path: string | undefined, size: number, readSize: number): AsyncGenerator<Uint8Array> {
  const fd = path === undefined ? 0 : openSync(path, "r");
  let ahead: Promise<Uint8Array> | undefined;
  try {
    if (size <= SMALL) {
      // Sync reads never leave the event loop a turn, and Ctrl-C needs one.
      await new Promise(setImmediate);
      for (let room = size + 1; ; ) {
        const buffer = Buffer.allocUnsafeSlow(room);
        const length = readSync(fd, buffer);
        if (length === 0) return;
        yield buffer.subarray(0, length);
        room = length < room ? 64 : SMALL;
      }
    }
    for (let chunk = await readAhead(fd, readSize); chunk.length > 0; chunk = await ahead) {
      ahead = readAhead(fd, readSize);
      yield chunk;
    }
  } finally {
    await ahead?.catch((): void => {});
    if (path !== undefined) closeSync(fd);
  }
}

function readAhead(fd: number, size: number): Promise<Uint8Array> {
  const chunk = new Promise((resolve: (bytes: Uint8Array) => void, reject: (error: Error) => void): void => {
    const buffer = Buffer.allocUnsafeSlow(size);
    read(fd, buffer, 0, size, null, (error: Error | null, length: number): void =>
      error ? reject(error) : resolve(buffer.subarray(0, length)),
    );
  });
  // It is awaited later; until then a failure must not count as unhandled.
  chunk.catch((): void => {});
  return chunk;
}
