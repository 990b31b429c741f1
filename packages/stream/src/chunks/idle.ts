/** Stands for a pause in the input. */
export const IDLE: unique symbol = Symbol("idle");

/** Input that has given this much is past the parser's wait for a sample, or soon will be. */
const TRICKLE_BYTES = 64 * 1024;

/** Passes chunks on, and gives `IDLE` once the next has been awaited for `ms`. The waits of an opening trickle add up. */
export async function* withIdle(
  items: AsyncIterable<Uint8Array>,
  ms: number,
): AsyncGenerator<Uint8Array | typeof IDLE> {
  if (!Number.isFinite(ms)) return yield* items;
  const iterator = items[Symbol.asyncIterator]();
  let trickle = TRICKLE_BYTES;
  let waited = 0;
  try {
    for (;;) {
      const start = performance.now();
      const next = iterator.next();
      let timer: ReturnType<typeof setTimeout> | undefined;
      const pause = new Promise((resolve: (idle: typeof IDLE) => void): void => {
        timer = setTimeout(resolve, trickle > 0 ? Math.max(0, ms - waited) : ms, IDLE);
      });
      const first = await Promise.race([next, pause]).finally((): void => clearTimeout(timer));
      if (trickle < TRICKLE_BYTES) waited += performance.now() - start;
      if (first === IDLE && trickle < TRICKLE_BYTES) {
        trickle = 0;
        yield IDLE;
      }
      const { done, value } = await next;
      if (done) return;
      trickle -= value.length;
      yield value;
    }
  } finally {
    // Not awaited, since a read may still be waiting.
    iterator.return?.().catch((): void => {});
  }
}
