import { inOrder } from "@logrinse/stream/internal/flow";
import type { Source } from "../inputs/index.ts";

/** Files under way share some slots. A small one takes one, and a large one, with its queue of blocks, many. */
const SLOTS_PER_THREAD: number = 8;
const LEAST_SLOTS: number = 32;
const MOST_SLOTS: number = 128;
const SLOTS_OF_LARGE_FILE: number = 16;
const BYTES_PER_SLOT: number = 32 * 1024;
/** How far the work may run ahead of the first file that is not finished. */
const WINDOW: number = 256;

/** Works on as many sources at once as bounded memory and descriptors allow, and gives the results in order. */
export function atOnce<Result>(
  sources: readonly Source[],
  work: (source: Source) => Promise<Result>,
  jobs: number,
): AsyncIterable<Result> {
  let free = Math.min(Math.max(jobs * SLOTS_PER_THREAD, LEAST_SLOTS), MOST_SLOTS);
  let wake: (() => void) | undefined;
  async function* admitted(): AsyncGenerator<Source> {
    for (const source of sources) {
      while (free < slotsOf(source)) await new Promise<void>((resolve) => (wake = resolve));
      free -= slotsOf(source);
      yield source;
    }
  }
  const start = (source: Source): Promise<Result> =>
    work(source).finally(() => {
      free += slotsOf(source);
      wake?.();
    });
  return inOrder(admitted(), start, WINDOW);
}

function slotsOf({ name, size = Number.POSITIVE_INFINITY }: Source): number {
  // These decoders take megabytes, however small the file.
  if (/(?:xz|zst|bz2?)$/i.test(name)) return SLOTS_OF_LARGE_FILE;
  const expansion = /(?:gz|zip)$/i.test(name) ? 32 : 1;
  return Math.min(1 + Math.floor((size * expansion) / BYTES_PER_SLOT), SLOTS_OF_LARGE_FILE);
}
