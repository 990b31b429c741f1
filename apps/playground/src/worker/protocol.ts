import type { CleanOptions, EditKind, LevelName, ParseOptions, ReviewGroup } from "@logrinse/core";
import type { Diagnosis, PatternResult } from "@logrinse/core/engine";
import type { Cause } from "@logrinse/core/internal/explain";
import type { NamedValue } from "@logrinse/core/internal/known";
import type { FilterOptions, Histogram, Template } from "@logrinse/core/query";
import type { FileReport, RuleCount } from "@logrinse/core/report";
import type { Hint, Problem } from "@logrinse/stream/internal/flow";

/** A kind of long work. Starting one stops the earlier work of its lane. Each file being saved has its own. */
export type Lane = "clean" | "records" | "search" | "inspect" | `save ${number}`;

export interface CleanRequest {
  /** The same for the same files, which the worker then does not read from disk again. */
  readonly id: number;
  readonly files: readonly File[];
  readonly options: CleanOptions;
  readonly sweep: boolean;
  readonly rename?: boolean;
  readonly encoding?: string;
  readonly known?: readonly NamedValue[];
}

export interface KnownFile {
  readonly name: string;
  readonly values: readonly NamedValue[];
  /** The names of those that are too short or too common to search. */
  readonly unsearched: readonly string[];
}

export interface TermsFile {
  readonly name: string;
  readonly terms: readonly string[];
}

/** What is known of a log apart from its text. */
export interface LogFacts {
  /** Such as `app.log` or `bundle.tgz!var/log/app.log`. */
  readonly name: string;
  /** The same in the result, where names are cleaned. */
  readonly newName: string;
  /** The place of the opened file that holds it. */
  readonly input: number;
  /** True inside a bundle. */
  readonly member: boolean;
  /** True for text that a container keeps about its content, such as a zip's comment. */
  readonly label?: boolean;
  /** Absent if nothing of it could be read. */
  readonly report?: FileReport;
  /** Why it was not read, or not in full. */
  readonly problem?: string;
}

/** What the page knows of a cleaned log. Its text stays in the worker. */
export interface LogSummary extends LogFacts {
  /** The size of its text, after decompression. */
  readonly bytes: number;
  readonly rows: number;
  readonly findings: number;
  readonly rules: readonly RuleCount[];
}

/** Something to warn of, although all was read. */
export type Remark = Pick<Hint | Problem, "name" | "kind" | "reason">;

export interface Cleaned {
  readonly logs: readonly LogSummary[];
  readonly remarks: readonly Remark[];
  /** The suspects that are left, likeliest first. */
  readonly groups: readonly ReviewGroup[];
}

export type CleanOutcome = Cleaned | { readonly tooLarge: true };

export interface Finding {
  /** Its place among the log's findings, from 0. */
  readonly finding: number;
  readonly kind: EditKind;
  readonly rule: string;
}

/** A finding's part in one row. */
export interface Change extends Finding {
  readonly before: string;
  readonly after: string;
  /** True if `before` is only the start of a long value. */
  readonly cut: boolean;
}

/** Why a finding was hidden, and what the allow-list would need in order to keep it. */
export interface Inspection {
  readonly causes: readonly Cause[];
  readonly values: readonly string[];
}

/** One line of the result beside its source, or one stretch of a very long line. */
export interface Row {
  /** Each is absent where the row goes on with the line above. */
  readonly line?: number;
  readonly cleanedLine?: number;
  readonly pieces: readonly (string | Change)[];
}

export interface FindingPlace extends Finding {
  readonly row: number;
}

/** The kinds of line that cleaning leaves for a person to look at. */
export type LineKind = "garbled" | "quotedPassword";

/** Rows to look for: those with some text on either side, perhaps in one line only, or those of a kind. */
export type Search = { readonly text: string; readonly line?: number } | { readonly lines: LineKind };

export interface RecordQuery {
  readonly reading: Pick<ParseOptions, "inputFormat" | "pattern">;
  readonly filter: FilterOptions;
  /** The id of the one template to keep. */
  readonly template?: number;
}

/** How well a format fitted one whole log, before filtering. */
export interface Fit {
  readonly name: string;
  readonly diagnosis: Diagnosis;
  readonly lines: number;
  readonly records: number;
  /** The records that the format could not read. */
  readonly unparsed: number;
  /** Those that it read, apart from their times. */
  readonly unreadTimes: number;
}

export interface CountedTemplate extends Template {
  readonly id: number;
}

export interface RecordSummary {
  readonly fits: readonly Fit[];
  /** How many records there are before filtering, and after. */
  readonly total: number;
  readonly selected: number;
  readonly histogram: Histogram;
  readonly templates: readonly CountedTemplate[];
  /** The id that the command line gives the chosen template, if it groups those records alike. */
  readonly commandTemplate?: number;
  /** What may be wrong with the filters, such as a field that no record has. */
  readonly warnings: readonly string[];
}

/** A record as its closed row shows it. */
export interface RecordRow {
  readonly file?: string;
  readonly line: number;
  readonly time?: string;
  readonly level: LevelName;
  /** The start of the message's first line, and of the fields. */
  readonly head: string;
  readonly fields: string;
  readonly moreLines: number;
}

/** The whole of a record's text. */
export interface RecordDetail {
  readonly message: string;
  readonly fields: readonly (readonly [name: string, value: string])[];
}

export type ExportFormat = "jsonl" | "csv";

export interface PatternLine {
  readonly line: number;
  readonly text: string;
  readonly result: PatternResult;
}

export interface PatternTrial {
  readonly lines: readonly PatternLine[];
  /** False if the log goes on past what was tried. */
  readonly whole: boolean;
}

export interface Preset {
  /** The file's name. */
  readonly name: string;
  readonly title: string;
  readonly text: string;
  /** A pattern to start from. */
  readonly pattern?: string;
}
