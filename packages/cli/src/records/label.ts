import type { LogRecord } from "@logrinse/core";
import { createFilter, type TemplateGroup, TemplateMiner } from "@logrinse/core/query";
import { type Batch, ByteWriter, PAUSE, startOf } from "./batch.ts";

/** A record waits for this much more of the log, which may yet show that its group and another are one. */
const WAIT_RECORDS: number = 50_000;
const WAIT_BYTES: number = 16 * 1024 * 1024;

interface Waiting {
  readonly batch: Batch;
  readonly groups: TemplateGroup[];
  next: number;
}

/** Mines the records' templates and writes each one's id into it. `where` holds the tests on that id. */
export async function* labelTemplates(batches: AsyncIterable<Batch>, where: readonly string[]): AsyncIterable<Batch> {
  const miner = new TemplateMiner();
  const passes = createFilter({ where });
  const waiting: Waiting[] = [];
  const done: Batch[] = [];
  let writer = new ByteWriter(0);
  let context: { ends: number[]; hits: number[]; file: string | undefined } | undefined;
  let records = 0;
  let bytes = 0;

  function releaseOne(): void {
    const oldest = waiting[0] as Waiting;
    const { batch } = oldest;
    const index = oldest.next++;
    const start = startOf(batch, index);
    const end = batch.ends?.[index] as number;
    const hole = batch.holes?.[index] as number;
    const template = miner.idOf(oldest.groups[index] as TemplateGroup);
    if (oldest.next === batch.ends?.length) waiting.shift();
    records--;
    bytes -= end - start;
    const isHit = passes({ template } as LogRecord);
    if (!isHit && !batch.hits) return;
    if (batch.hits && context && context.file !== batch.file) done.push(...released());
    writer.copy(batch.bytes, start, hole < 0 ? end : start + hole);
    if (hole >= 0) {
      writer.text(String(template));
      writer.copy(batch.bytes, start + hole, end);
    }
    if (!batch.hits) return;
    context ??= { ends: [], hits: [], file: batch.file };
    context.ends.push(writer.length);
    context.hits.push(Number(isHit && batch.hits[index] === 1));
  }

  function released(): Batch[] {
    const index = context && { ...context, ends: new Uint32Array(context.ends), hits: new Uint8Array(context.hits) };
    const batch = { bytes: writer.end(), ...index };
    writer = new ByteWriter(batch.bytes.length);
    context = undefined;
    return [...done.splice(0), batch];
  }

  function* releaseAll(): Iterable<Batch> {
    while (waiting.length > 0) {
      for (const oldest = waiting[0]; waiting[0] === oldest; ) releaseOne();
      yield* released();
    }
  }

  for await (const { shapes, ...batch } of batches) {
    if (batch.pause) yield* [...releaseAll(), PAUSE];
    if (!shapes) continue;
    const groups: TemplateGroup[] = [];
    waiting.push({ batch, groups, next: 0 });
    // Record by record, so that the ids do not depend on where batches end.
    for (const [index, pick] of shapes.picks.entries()) {
      groups.push(miner.addShape(shapes.values[pick] as string));
      records++;
      bytes += (batch.ends?.[index] as number) - startOf(batch, index);
      while (records > WAIT_RECORDS || bytes > WAIT_BYTES) releaseOne();
    }
    yield* released();
  }
  yield* releaseAll();
}
