import { type Cells, createTable, type Frame, type OutputOptions } from "@logrinse/core/query";
import { giveAway } from "../memory/buffers.ts";
import type { Batch } from "./batch.ts";

/** What is written, piece by piece. */
export type Document = AsyncIterable<Uint8Array | string>;

/** What each record carries of its frame. A line gets its end at once; a comma must wait for a next record. */
export function edgesOf(frame: Frame | undefined): { before: string; after: string } {
  return frame && frame.between !== "\n" ? { before: frame.between, after: "" } : { before: "", after: "\n" };
}

/** Puts records in their frame. With `repeat`, each batch is a document of its own, for an output that has no end. */
export async function* framed(batches: AsyncIterable<Batch>, frame: Frame, repeat: boolean): Document {
  const { before, after } = edgesOf(frame);
  const close = frame.close.slice(after.length);
  let open = false;
  for await (const { bytes } of batches) {
    if (bytes.length === 0) continue;
    if (!open) yield frame.open;
    yield open ? giveAway(bytes) : bytes.subarray(before.length);
    if (repeat) yield close;
    open = !repeat;
  }
  if (!repeat) yield open ? close : frame.empty;
}

function* rowsIn({ bytes }: Batch): Iterable<Cells> {
  const lines = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString().split("\n");
  for (const line of lines) if (line !== "") yield JSON.parse(line);
}

const PIECE_LENGTH: number = 64 * 1024;

/** Writes a table with a column for every field. The header must come first, so the rows wait in a spool. */
export async function* tabulated(
  batches: AsyncIterable<Batch>,
  format: "csv" | "tsv",
  options: OutputOptions,
): Document {
  const table = createTable(format, options);
  const spool = (await import("./spool.ts")).createSpool();

  async function* learning(): AsyncIterable<Batch> {
    for await (const batch of batches) {
      for (const cells of rowsIn(batch)) table.learn(cells);
      yield batch;
    }
  }

  try {
    const run = await spool.keep(learning());
    let text = `${table.header()}\n`;
    for await (const batch of run) {
      for (const cells of rowsIn(batch)) {
        text += `${table.row(cells)}\n`;
        if (text.length < PIECE_LENGTH) continue;
        yield text;
        text = "";
      }
    }
    yield text;
  } finally {
    spool.close();
  }
}
