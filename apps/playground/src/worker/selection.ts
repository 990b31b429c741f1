import type { LogRecord, ParseOptions } from "@logrinse/core";
import { checkParseOptions, createBlockSplitter, diagnose, type ParseBlock, parseBlock } from "@logrinse/core/engine";
import { cellsOf, createFilter, createFormatter, createStats, createTable } from "@logrinse/core/query";
import { SHOWN_CHARACTERS } from "../limits.ts";
import type { CleanedFile } from "./clean-files.ts";
import { headOf } from "./head.ts";
import type { Pace } from "./job.ts";
import type { ExportFormat, RecordQuery, RecordRow, RecordSummary } from "./protocol.ts";

const TEMPLATES: number = 8;
const SHOWN_FIELDS: number = 200;
const SHOWN_MESSAGE: number = 10 * SHOWN_CHARACTERS;

/** The records of a cleaned log that pass a filter. They are parsed again when asked for, so that memory stays flat. */
export interface Selection {
  readonly summary: RecordSummary;
  rows(first: number, last: number): RecordRow[];
  export(format: ExportFormat, pace: Pace): Promise<Blob>;
}

interface Stretch {
  readonly block: ParseBlock;
  /** Its place among the selected records. */
  readonly first: number;
  readonly count: number;
}

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function rowOf({ line, time, level, message, fields, format }: LogRecord): RecordRow {
  const cells = cellsOf({ level, message: "", fields, format, line });
  const pairs: [string, string][] = [];
  for (let at = 0; at < cells.length && pairs.length < SHOWN_FIELDS; at += 2) {
    const [name = "", value = ""] = cells.slice(at, at + 2);
    if (!["level", "message", "format", "line"].includes(name)) pairs.push([name, cut(value, SHOWN_CHARACTERS)]);
  }
  return { line, time, level, message: cut(message, SHOWN_MESSAGE), fields: pairs };
}

export async function select({ original, log }: CleanedFile, query: RecordQuery, pace: Pace): Promise<Selection> {
  // A search looks in the original lines too, as it does on the command line.
  const raw = query.filter.grep !== undefined;
  const options: ParseOptions = { ...query.reading, file: original.name, mtime: original.lastModified, raw };
  checkParseOptions(options);
  const passes = createFilter(query.filter);
  const stats = createStats({ limit: TEMPLATES });
  const stretches: Stretch[] = [];
  let total = 0;
  let selected = 0;

  function recordsOf(block: ParseBlock, onAny?: () => void): LogRecord[] {
    const records: LogRecord[] = [];
    parseBlock(block, options, (record: LogRecord): void => {
      onAny?.();
      if (passes(record)) records.push(record);
    });
    return records;
  }

  function take(block: ParseBlock): void {
    const records = recordsOf(block, (): number => total++);
    stats.add(records);
    if (records.length > 0) stretches.push({ block, first: selected, count: records.length });
    selected += records.length;
  }

  const splitter = createBlockSplitter(options);
  const outputs = log.outputs();
  for (const [at, bytes] of outputs.entries()) {
    splitter.push(bytes).forEach(take);
    await pace(at / outputs.length);
  }
  splitter.end().forEach(take);

  /** Writes each selected record as a line. The work goes from the share `from` to the share `to`. */
  async function lines(write: (record: LogRecord) => string, pace: Pace, from: number, to: number): Promise<Blob[]> {
    const parts: Blob[] = [];
    for (const [at, { block }] of stretches.entries()) {
      const texts = recordsOf(block).map((record: LogRecord): string =>
        write(raw ? { ...record, raw: undefined } : record),
      );
      parts.push(new Blob([texts.join("")]));
      await pace(from + ((to - from) * at) / stretches.length);
    }
    return parts;
  }

  return {
    summary: { diagnosis: diagnose(headOf(log), options), total, stats: stats.result() },
    rows: (from: number, to: number): RecordRow[] =>
      stretches
        .filter(({ first, count }: Stretch): boolean => first + count > from && first < to)
        .flatMap(({ block, first }: Stretch): LogRecord[] =>
          recordsOf(block).slice(Math.max(0, from - first), to - first),
        )
        .map(rowOf),
    async export(format: ExportFormat, pace: Pace): Promise<Blob> {
      if (format === "jsonl") {
        const formatter = createFormatter(format);
        return new Blob(await lines((record: LogRecord): string => `${formatter(record)}\n`, pace, 0, 1));
      }
      const table = createTable(format);
      const learn = (record: LogRecord): string => {
        table.learn(cellsOf(record));
        return "";
      };
      await lines(learn, pace, 0, 0.5);
      const rows = await lines((record: LogRecord): string => `${table.row(cellsOf(record))}\n`, pace, 0.5, 1);
      return new Blob([`${table.header()}\n`, ...rows]);
    },
  };
}
