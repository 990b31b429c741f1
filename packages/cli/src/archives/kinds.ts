import { type ByteReader, isGzip } from "@logrinse/stream/bytes";
import type { Compressed, ContainerKind } from "./container.ts";

/** Enough to tell every kind. */
export const HEAD_BYTES = 512;

const KINDS: readonly ContainerKind[] = [
  {
    matches: isGzip,
    open: async (reader: ByteReader): Promise<Compressed> => (await import("./gzip.ts")).openGzip(reader),
  },
];

/** The kind of container that starts with these bytes, if any. */
export function containerKind(head: Uint8Array): ContainerKind | undefined {
  return KINDS.find((kind: ContainerKind): boolean => kind.matches(head));
}
