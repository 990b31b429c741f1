/** V8 turns saved bytecode down once a flag has changed, so this waits until the workers have usually started. */
const DELAY_MS: number = 500;

/** On a machine with memory to spare, V8 lets a heap grow to four times what is live. This holds every thread's nearer. */
export function limitHeapGrowth(): void {
  setTimeout(async (): Promise<void> => {
    const { setFlagsFromString } = await import("node:v8");
    setFlagsFromString("--heap-growing-percent=60");
    // After Node 22 the young generation, too, may grow by over 100 MB more.
    if (Number.parseInt(process.versions.node, 10) > 22) setFlagsFromString("--semi-space-growth-factor=1");
  }, DELAY_MS).unref();
}
