import { parseBlock } from "@logrinse/core/engine";
import { createDigester, KeyWatch } from "@logrinse/core/internal/query";
import { createFilter, type Digest, type FilterOptions } from "@logrinse/core/query";
import { free } from "../memory/buffers.ts";
import type { Done } from "../threads/done.ts";
import { type Noted, type Piece, perJob } from "./piece.ts";

/** What `stats` does with each record. */
export interface DigestJob {
  readonly filter: FilterOptions;
  readonly top: readonly string[];
  /** The single keys in `top`. */
  readonly named: readonly string[];
}

const filterFor: typeof createFilter = perJob(createFilter);

/** Parses, filters and sums up one block. */
export function task({ block, parse }: Piece, job: DigestJob): Done<Noted<Digest>> {
  const passes = filterFor(job.filter);
  const digester = createDigester(job.top);
  const watch = new KeyWatch(job.filter, job.named);
  const notes = parseBlock(block, parse, (record) => {
    watch.see(record);
    if (passes(record)) digester.add(record);
  });
  if (block.bytes) free(block.bytes);
  return { output: { result: digester.end(), notes, sighting: watch.sighting() } };
}
