import type { LogRecord } from "@logrinse/core";
import { cellsOf, createFormatter, createTable } from "@logrinse/core/query";
import { inBatches, type Pace, partOf } from "./job.ts";
import type { ExportFormat } from "./protocol.ts";
import type { Selection } from "./selection.ts";

/** The selected records as a file, equal to what the command line writes. */
export async function exportRecords({ summary, at }: Selection, format: ExportFormat, pace: Pace): Promise<Blob> {
  async function lines(write: (record: LogRecord) => string, pace: Pace): Promise<Blob[]> {
    const parts: Blob[] = [];
    const lineAt = (row: number): string =>
      `${write({ ...at(row), template: summary.commandTemplate, raw: undefined })}\n`;
    await inBatches(summary.selected, pace, (rows: number[]): unknown =>
      parts.push(new Blob([rows.map(lineAt).join("")])),
    );
    return parts;
  }

  if (format === "jsonl") return new Blob(await lines(createFormatter(format), pace));
  const table = createTable(format);
  const learn = (record: LogRecord): string => {
    table.learn(cellsOf(record));
    return "";
  };
  await lines(learn, partOf(pace, 0, 0.5));
  const rows = await lines((record: LogRecord): string => table.row(cellsOf(record)), partOf(pace, 0.5, 1));
  return new Blob([`${table.header()}\n`, ...rows]);
}
