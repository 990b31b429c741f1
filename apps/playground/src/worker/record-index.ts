import type { LogRecord, ParseOptions } from "@logrinse/core";
import { createStats, type Histogram } from "@logrinse/core/query";
import type { CleanedFile } from "./clean-files.ts";
import type { Pace } from "./job.ts";
import type { Fit } from "./protocol.ts";
import { RecordLog } from "./record-log.ts";
import { digestOf, TemplateFinder, type Templates } from "./templates.ts";

/** The records of some logs, numbered from 0 through one log after another. It holds for any filter. */
export interface RecordIndex {
  readonly fits: readonly Fit[];
  /** The places of each log's records, from `first` up to `end`. */
  readonly spans: readonly Span[];
  readonly templates: Templates;
  readonly histogram: Histogram;
  at(place: number): LogRecord;
}

export interface Span {
  readonly log: RecordLog;
  readonly first: number;
  readonly end: number;
}

export async function indexRecords(
  files: readonly CleanedFile[],
  options: ParseOptions,
  pace: Pace,
): Promise<RecordIndex> {
  const lines = files.reduce((sum: number, { log }: CleanedFile): number => sum + log.end.cleanedLine, 1);
  const finder = new TemplateFinder();
  const stats = createStats();
  const spans: Span[] = [];
  let end = 0;
  for (const file of files) {
    const log = new RecordLog(file, options);
    const first = end;
    for (const records of log.read()) {
      const digest = digestOf(records);
      finder.add(digest);
      stats.addDigest(digest);
      end += records.length;
      await pace(end / lines);
    }
    spans.push({ log, first, end });
  }
  return {
    spans,
    fits: spans.map(({ log }: Span): Fit => log.fit()),
    templates: finder.end(),
    histogram: stats.result().histogram,
    at(place: number): LogRecord {
      const { log, first } = spans.find((span: Span): boolean => place < span.end) as Span;
      return log.at(place - first);
    },
  };
}
