import { ByteReader } from "./reader.ts";

/**
 * Cuts bytes into blocks of exactly `size` (the last may be shorter), works on up to `width` more while it waits for one, and gives the
 * results in order. The blocks do not depend on how the input was cut, or on `width`.
 * @example
 * for await (const frame of mapBlocks(chunks, 1 << 20, 4, compressBlock)) write(frame);
 */
export async function* mapBlocks<T>(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
  width: number,
  work: (block: Uint8Array) => Promise<T>,
): AsyncGenerator<T> {
  const reader = new ByteReader(chunks);
  const running: Promise<T>[] = [];
  try {
    for (let block = await reader.read(size); block.length > 0; block = await reader.read(size)) {
      const result = work(block);
      // It is awaited in its turn; until then a failure must not count as unhandled.
      result.catch((): void => {});
      running.push(result);
      if (running.length > width) yield await (running.shift() as Promise<T>);
    }
    for (const result of running) yield await result;
  } finally {
    await reader.close();
  }
}
