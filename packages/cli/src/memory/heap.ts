import { createRequire } from "node:module";

/** How far a heap may grow past what is live, in percent. Less costs time. A run over many files keeps an entry for each. */
const GROWTH = { "long input": 60, "many files": 25 } as const;

let growth: number = Number.POSITIVE_INFINITY;

/**
 * V8 lets a heap grow to four times what is live, which in a large run wastes hundreds of megabytes. This holds every
 * thread's nearer, from the next full collection on.
 */
export function growHeapSlowly(reason: keyof typeof GROWTH): void {
  if (GROWTH[reason] >= growth) return;
  growth = GROWTH[reason];
  // The module is slow to load, and small runs do not get here.
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  v8.setFlagsFromString(`--heap-growing-percent=${growth}`);
  // After Node 22 the young generation, too, may grow by over 100 MB more.
  if (Number.parseInt(process.versions.node, 10) > 22) v8.setFlagsFromString("--semi-space-growth-factor=1");
}
