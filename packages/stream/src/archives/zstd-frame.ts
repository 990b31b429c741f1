import { Zstd } from "@hpcc-js/wasm-zstd";
import xxhash from "xxhash-wasm";
import { viewOf } from "../chunks/bytes.ts";

const LEVEL = 3;

/** Loads the WebAssembly, and gives a function that writes one frame, with the checksum that the library leaves out. */
export async function loadZstdFrame(): Promise<(block: Uint8Array) => Uint8Array> {
  const [zstd, hasher] = await Promise.all([Zstd.load(), xxhash()]);
  return (block: Uint8Array): Uint8Array => {
    const frame = zstd.compress(block, LEVEL);
    const output = new Uint8Array(frame.length + 4);
    output.set(frame);
    output[4] = (frame[4] as number) | 4;
    viewOf(output).setUint32(frame.length, Number(BigInt.asUintN(32, hasher.h64Raw(block))), true);
    return output;
  };
}
