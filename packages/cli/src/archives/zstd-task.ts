import { Zstd } from "@hpcc-js/wasm-zstd";
import xxhash from "xxhash-wasm";
import type { Done } from "../threads/tasks.ts";

const LEVEL = 3;

let zstd: Zstd;
let hasher: Awaited<ReturnType<typeof xxhash>>;

/** Loads the WebAssembly, which must be done before `task` runs. */
export async function ready(): Promise<{ task: typeof task }> {
  [zstd, hasher] = await Promise.all([Zstd.load(), xxhash()]);
  return { task };
}

/** One frame, with the checksum that the library leaves out. */
export function task(block: Uint8Array): Done<Uint8Array> {
  const frame = zstd.compress(block, LEVEL);
  const output = new Uint8Array(frame.length + 4);
  output.set(frame);
  output[4] = (frame[4] as number) | 4;
  new DataView(output.buffer).setUint32(frame.length, Number(BigInt.asUintN(32, hasher.h64Raw(block))), true);
  return { output, transfer: [output.buffer] };
}
