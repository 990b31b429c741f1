/** Stands for a pause in the input. */
export const IDLE: unique symbol = Symbol("idle");

/**
 * Passes items on, and gives `IDLE` once whenever the next one has been awaited for `ms`.
 * @example
 * for await (const bytes of withIdle(process.stdin, 200)) use(bytes === IDLE ? parser.flush() : parser.push(bytes));
 */
export async function* withIdle<T>(items: AsyncIterable<T>, ms: number): AsyncGenerator<T | typeof IDLE> {
  if (!Number.isFinite(ms)) return yield* items;
  const iterator = items[Symbol.asyncIterator]();
  try {
    for (;;) {
      const next = iterator.next();
      let timer: ReturnType<typeof setTimeout> | undefined;
      const pause = new Promise((resolve: (idle: typeof IDLE) => void): void => {
        timer = setTimeout(resolve, ms, IDLE);
      });
      if ((await Promise.race([next, pause]).finally((): void => clearTimeout(timer))) === IDLE) yield IDLE;
      const { done, value } = await next;
      if (done) return;
      yield value;
    }
  } finally {
    // Not awaited, since a read may still be waiting.
    iterator.return?.().catch((): void => {});
  }
}
