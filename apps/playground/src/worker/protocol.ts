import type { CleanOptions, EditKind, LevelName, ParseOptions } from "@logrinse/core";
import type { Diagnosis, PatternResult } from "@logrinse/core/engine";
import type { FilterOptions, Stats } from "@logrinse/core/query";
import type { FileReport, RuleCount } from "@logrinse/core/report";

/** A kind of long work. Starting one stops the earlier work of its lane. */
export type Lane = "clean" | "records" | "save";

export interface CleanRequest {
  readonly files: readonly File[];
  readonly options: CleanOptions;
  readonly sweep: boolean;
  readonly encoding?: string;
}

/** What the page knows of a cleaned log. Its text stays in the worker. */
export interface LogSummary {
  readonly name: string;
  /** The size of its text, after decompression. */
  readonly bytes: number;
  readonly rows: number;
  readonly findings: number;
  readonly rules: readonly RuleCount[];
  /** Absent if nothing of the file could be read. */
  readonly report?: FileReport;
  /** Why it was not read, or not in full. */
  readonly problem?: string;
}

export type CleanOutcome = { readonly logs: readonly LogSummary[] } | { readonly tooLarge: true };

export interface Change {
  readonly kind: EditKind;
  readonly rule: string;
  readonly before: string;
  readonly after: string;
  /** The finding that it belongs to, from 0. */
  readonly finding: number;
}

/** One line of the result beside its source, or one stretch of a very long line. */
export interface Row {
  /** Each is absent where the row goes on with the line above. */
  readonly line?: number;
  readonly cleanedLine?: number;
  readonly pieces: readonly (string | Change)[];
}

export interface FindingPlace {
  readonly finding: number;
  readonly row: number;
  readonly rule: string;
}

export interface RecordQuery {
  readonly reading: Pick<ParseOptions, "inputFormat" | "pattern">;
  readonly filter: FilterOptions;
}

export interface RecordSummary {
  readonly diagnosis: Diagnosis;
  /** How many records there are before filtering. */
  readonly total: number;
  readonly stats: Stats;
}

export interface RecordRow {
  readonly line: number;
  readonly time?: string;
  readonly level: LevelName;
  readonly message: string;
  readonly fields: readonly (readonly [name: string, value: string])[];
}

export type ExportFormat = "jsonl" | "csv";

export interface PatternLine {
  readonly line: number;
  readonly text: string;
  readonly result: PatternResult;
}

export interface Preset {
  /** The file's name. */
  readonly name: string;
  readonly title: string;
  readonly text: string;
  /** A pattern to start from. */
  readonly pattern?: string;
}
