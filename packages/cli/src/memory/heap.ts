/** V8 turns saved bytecode down once a flag has changed, so this waits until the workers have usually started. */
const DELAY_MS: number = 500;

/** On a machine with memory to spare, V8 lets a heap grow to four times what is live. This holds every thread's nearer. */
export function limitHeapGrowth(): void {
  setTimeout(async (): Promise<void> => {
    (await import("node:v8")).setFlagsFromString("--heap-growing-percent=60");
  }, DELAY_MS).unref();
}
