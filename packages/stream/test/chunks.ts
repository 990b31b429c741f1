import fc from "fast-check";

export const seeded = { seed: 5, numRuns: 200 };
export const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });

/** Cuts bytes into pieces of these sizes, in turn. */
export async function* cut(bytes: Uint8Array, steps = [bytes.length]) {
  for (let at = 0, turn = 0; at < bytes.length; ) {
    const size = steps[turn++ % steps.length];
    yield bytes.subarray(at, at + size);
    at += size;
  }
}

/** All the bytes that come, and the error that ends them, if any. */
export async function drain(chunks: AsyncIterable<Uint8Array>) {
  const parts = [];
  try {
    for await (const chunk of chunks) parts.push(chunk);
    return { bytes: Buffer.concat(parts), error: undefined };
  } catch (error) {
    return { bytes: Buffer.concat(parts), error };
  }
}

/** A log whose lines all differ. */
export function logOf(lines: number) {
  const line = (n) =>
    `2025-03-04T10:00:00Z INFO job ${n} took ${(n * 7919) % 1009} ms on ${(n * 2654435761).toString(36)}\n`;
  return Buffer.from(Array.from({ length: lines }, (_, n) => line(n)).join(""));
}
