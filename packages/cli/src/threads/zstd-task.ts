import { loadZstdFrame } from "@logrinse/stream/internal/zstd";
import type { Done } from "./done.ts";

/** Loads the WebAssembly, which must be done before the task runs. */
export async function ready(): Promise<{ task(block: Uint8Array): Done<Uint8Array> }> {
  const frameOf = await loadZstdFrame();
  return {
    task(block: Uint8Array): Done<Uint8Array> {
      const output = frameOf(block);
      return { output, transfer: [output.buffer as ArrayBuffer] };
    },
  };
}
