import type { Codecs, Spool } from "./platform.ts";

const IN_MEMORY = 8 * 1024 * 1024;

/** Gives `header(size)` and then the content, since archives state a member's size first. A large member waits in a spool. */
export async function* afterHeader(
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  header: (size: number) => Uint8Array,
  { openSpool }: Codecs,
): AsyncGenerator<Uint8Array> {
  const waiting: Uint8Array[] = [];
  let spool: Spool | undefined;
  let size = 0;
  try {
    for await (const chunk of content) {
      size += chunk.length;
      if (size <= IN_MEMORY || openSpool === undefined) {
        // A copy, since a small view would keep its whole buffer alive.
        waiting.push(new Uint8Array(chunk));
        continue;
      }
      spool ??= await openSpool();
      for (const part of [...waiting.splice(0), chunk]) await spool.write(part);
    }
    yield header(size);
    yield* spool?.read() ?? waiting;
  } finally {
    await spool?.close();
  }
}
