/**
 * Starts work on each item as it arrives, with at most `window` under way, and gives the results in order. A result
 * comes out as soon as it is ready, even while the source is idle. If the source fails, earlier results come first.
 */
export async function* inOrder<Item, Result>(
  source: AsyncIterable<Item>,
  start: (item: Item) => Promise<Result>,
  window: number,
): AsyncGenerator<Result> {
  const items = source[Symbol.asyncIterator]();
  const queue: { readonly result: Promise<Result>; settled: boolean }[] = [];
  let wake: (() => void) | undefined;
  let reading = false;
  let ended = false;

  function enqueue(result: Promise<Result>): void {
    const entry = { result, settled: false };
    const settle = (): void => {
      entry.settled = true;
      wake?.();
    };
    queue.push(entry);
    result.then(settle, settle);
  }

  async function read(): Promise<void> {
    reading = true;
    try {
      const next = await items.next();
      ended ||= next.done === true;
      if (!ended) enqueue(start(next.value));
    } catch (error) {
      ended = true;
      enqueue(Promise.reject(error));
    }
    reading = false;
    wake?.();
  }

  try {
    while (!ended || queue.length > 0) {
      if (!ended && !reading && queue.length < window) void read();
      if (queue[0]?.settled) yield (queue.shift() as (typeof queue)[number]).result;
      else {
        await new Promise<void>((resolve: () => void): void => {
          wake = resolve;
        });
      }
    }
  } finally {
    ended = true;
    // A live source may stay in its read for ever, so only an idle one is waited for.
    const closing = items.return?.().catch((): void => {});
    if (!reading) await closing;
  }
}
