import { deflateRawSync } from "node:zlib";
import { deflateOptions } from "@logrinse/stream/internal/bytes";
import type { Done } from "./done.ts";

export function task({
  block,
  dictionary,
}: {
  block: Uint8Array;
  dictionary: Uint8Array | undefined;
}): Done<Uint8Array> {
  const output = new Uint8Array(deflateRawSync(block, deflateOptions(block, dictionary)));
  return { output, transfer: [output.buffer] };
}
