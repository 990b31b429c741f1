import { nameHash } from "./name-hash.ts";
import type { Shard } from "./shard.ts";

/** What dealing needs to know of a file. Every shard must see the same list, in the same order. */
export interface Dealt {
  readonly name: string;
  readonly size: number;
}

/** Opening a file costs about as much as reading this many bytes, so that empty files are spread too. */
const COST_OF_A_FILE: number = 4096;

/** One shard's files, in their given order. Each file, largest first, goes to the shard that has least so far. */
export function shareBySize<File extends Dealt>(files: readonly File[], shard: Shard): File[] {
  const hands = Array.from({ length: Math.min(shard.count, files.length) }, (_, at) => ({ index: at + 1, load: 0 }));
  const mine = new Set<File>();
  for (const file of files.toSorted((a, b) => b.size - a.size)) {
    const lightest = hands[0] as Hand;
    if (lightest.index === shard.index) mine.add(file);
    lightest.load += file.size + COST_OF_A_FILE;
    sinkFirst(hands);
  }
  return files.filter((file) => mine.has(file));
}

/** For `--in-place`, where one shard's work changes the sizes that a later or repeated one would see. */
export function shareByName<File extends Dealt>(files: readonly File[], shard: Shard): File[] {
  return files.filter((file) => nameHash(file.name) % shard.count === shard.index - 1);
}

interface Hand {
  readonly index: number;
  load: number;
}

/** Restores a min-heap after its first item has grown. */
function sinkFirst(heap: Hand[]): void {
  const load = (at: number): number => heap[at]?.load ?? Number.POSITIVE_INFINITY;
  for (let at = 0; ; ) {
    const child = load(2 * at + 2) < load(2 * at + 1) ? 2 * at + 2 : 2 * at + 1;
    if (load(child) >= load(at)) return;
    [heap[at], heap[child]] = [heap[child] as Hand, heap[at] as Hand];
    at = child;
  }
}
