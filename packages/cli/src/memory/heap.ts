import { createRequire } from "node:module";

/**
 * V8 lets its heap grow to four times what is live. A run over very many files keeps an entry for each, so that would
 * waste hundreds of megabytes. This takes effect from the next full collection.
 */
export function growHeapSlowly(): void {
  // The module is slow to load, and few runs get here.
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  v8.setFlagsFromString("--heap-growing-percent=25");
}
