import type { LogRecord } from "@logrinse/core";
import { KeyWatch } from "@logrinse/core/internal/query";
import { createFilter, createStats, mergeRecords } from "@logrinse/core/query";
import { inBatches, type Pace, partOf } from "./job.ts";
import type { CountedTemplate, RecordQuery, RecordSummary } from "./protocol.ts";
import type { RecordIndex, Span } from "./record-index.ts";
import { digestOf, TemplateFinder, type Templates } from "./templates.ts";

const TEMPLATES: number = 8;

/** The records that a query keeps, in order of time where they come from several logs. */
export interface Selection {
  readonly summary: RecordSummary;
  at(row: number): LogRecord;
}

interface Placed {
  readonly place: number;
  readonly time: string | undefined;
}

function topTemplates(places: Iterable<number>, { ids, textAt }: Templates): CountedTemplate[] {
  const tallies = new Map<number, { place: number; count: number }>();
  for (const place of places) {
    const tally = tallies.get(ids[place] as number);
    if (tally) tally.count++;
    else tallies.set(ids[place] as number, { place, count: 1 });
  }
  return [...tallies]
    .sort(([, a], [, b]): number => b.count - a.count)
    .slice(0, TEMPLATES)
    .map(([id, { place, count }]): CountedTemplate => ({ id, count, template: textAt(place) }));
}

/**
 * The page's templates are those of all records, so that one stays the same under any filter. The command line's are
 * those of the records that pass its other filters. This gives its id for just the kept records, if it has one.
 */
async function commandTemplateOf(
  index: RecordIndex,
  passed: readonly number[],
  isKept: (place: number) => boolean,
  pace: Pace,
): Promise<number | undefined> {
  const finder = new TemplateFinder();
  await inBatches(passed.length, pace, (rows: number[]): void =>
    finder.add(digestOf(rows.map((row: number): LogRecord => index.at(passed[row] as number)))),
  );
  const { ids } = finder.end();
  const id = ids[passed.findIndex(isKept)];
  return passed.every((place: number, at: number): boolean => isKept(place) === (ids[at] === id)) ? id : undefined;
}

function* merge(logs: readonly (readonly Placed[])[]): Generator<number> {
  // A merge reads nothing of a record but its time.
  for (const record of mergeRecords(logs as unknown as LogRecord[][])) yield (record as unknown as Placed).place;
}

/** With nothing to filter or merge, the records need not be read again. */
function everything({ fits, templates, histogram, at }: RecordIndex): Selection {
  const total = templates.ids.length;
  const top = topTemplates(templates.ids.keys(), templates);
  return { at, summary: { fits, total, selected: total, histogram, templates: top, warnings: [] } };
}

export async function select(index: RecordIndex, { filter, template }: RecordQuery, pace: Pace): Promise<Selection> {
  const { spans, fits, templates } = index;
  if (spans.length === 1 && template === undefined && Object.keys(filter).length === 0) return everything(index);
  const total = templates.ids.length;
  const passes = createFilter(filter);
  const watch = new KeyWatch(filter);
  const stats = createStats();
  const isKept = (place: number): boolean => template === undefined || templates.ids[place] === template;

  /** Logs are filtered before they are merged, as on the command line. That matters where one is out of order. */
  async function passingIn({ log, first, end }: Span): Promise<Placed[]> {
    const passed: Placed[] = [];
    await inBatches(end - first, partOf(pace, first / total, end / total), (batch: number[]): void => {
      const selected: LogRecord[] = [];
      for (const at of batch) {
        const record = log.at(at);
        watch.see(record);
        if (!passes(record)) continue;
        passed.push({ place: first + at, time: spans.length > 1 ? record.time : undefined });
        if (isKept(first + at)) selected.push(record);
      }
      stats.add(selected);
    });
    return passed;
  }

  const logs: Placed[][] = [];
  for (const span of spans) logs.push(await passingIn(span));
  const passed = [...merge(logs)];
  const places = passed.filter(isKept);

  return {
    at: (row: number): LogRecord => index.at(places[row] as number),
    summary: {
      fits,
      total,
      selected: places.length,
      histogram: stats.result().histogram,
      templates: topTemplates(places, templates),
      commandTemplate: template && (await commandTemplateOf(index, passed, isKept, pace)),
      warnings: watch.warnings(),
    },
  };
}
