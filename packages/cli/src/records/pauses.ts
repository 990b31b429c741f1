/** `slow`: the short waits have added up. `idle`: nothing has come for a good while. */
export type Pause = "slow" | "idle";

const SLOW_MS: number = 200;
/** Long, because what follows an idle spell cannot join the record before it. */
const IDLE_MS: number = 750;

/** The result, or undefined if it takes too long. Input that came while this thread was busy is given a turn first. */
function within<Result>(result: Promise<Result>, milliseconds: number): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => setImmediate(resolve, undefined), milliseconds);
    result.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** A live input's chunks, with a pause whenever its reader has been kept waiting. */
export async function* withPauses(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array | Pause> {
  const source = chunks[Symbol.asyncIterator]();
  let waited = 0;
  for (;;) {
    const coming = source.next();
    const started = performance.now();
    let next = await within(coming, Math.max(0, SLOW_MS - waited));
    waited += performance.now() - started;
    if (!next) {
      waited = 0;
      yield "slow";
      next = await within(coming, IDLE_MS);
    }
    if (!next) yield "idle";
    next ??= await coming;
    if (next.done) return;
    yield next.value;
  }
}
