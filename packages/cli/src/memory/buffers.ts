// Left to the garbage collector, blocks pile up by the hundred: each costs fresh pages, and together they bring on full
// collections. Freed at once, the same few are used over and over while they are still in the processor's cache.

/** A smaller buffer is not worth the call. */
const SMALLEST: number = 32 * 1024;
/** After one block of this size is freed, glibc keeps smaller ones for reuse instead of returning them to the kernel. */
const LARGE: number = 24 * 1024 * 1024;

let drain: InstanceType<typeof MessageChannel>["port1"] | undefined;
const lastUses: WeakSet<Uint8Array> = new WeakSet();

/** Frees the buffer behind these bytes now. Every view of it becomes empty, so the caller must be its only user. */
export function free({ buffer }: Uint8Array): void {
  if (buffer.byteLength < SMALLEST) return;
  if (drain === undefined) {
    // Node 20 has no `ArrayBuffer.transfer`, but a closed port drops what is transferred to it.
    drain = new MessageChannel().port1;
    drain.close();
    free(Buffer.allocUnsafeSlow(LARGE));
  }
  drain.postMessage(null, [buffer as ArrayBuffer]);
}

/** Says that this view is all that is needed of its buffer, so whoever uses it up may `release` it. */
export function giveAway(bytes: Uint8Array): Uint8Array {
  lastUses.add(bytes);
  return bytes;
}

/** Frees bytes that have been used up, if this very view was given away. */
export function release(bytes: Uint8Array | string): void {
  if (typeof bytes !== "string" && lastUses.delete(bytes)) free(bytes);
}
