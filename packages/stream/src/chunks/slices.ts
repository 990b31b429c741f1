import type { ByteReader } from "./reader.ts";

/** The next `size` bytes. Throws `cut` if there are fewer. */
export async function* slice(reader: ByteReader, size: number, cut: Error): AsyncGenerator<Uint8Array> {
  for (let left = size; left > 0; ) {
    const chunk = await reader.next(left);
    if (chunk === undefined) throw cut;
    left -= chunk.length;
    yield chunk;
  }
}

/** Reads past the next `size` bytes. Throws `cut` if there are fewer. */
export async function skip(reader: ByteReader, size: number, cut: Error): Promise<void> {
  for await (const _ of slice(reader, size, cut));
}
