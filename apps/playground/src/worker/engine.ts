import { type CleanOptions, defineFormat, type FormatSample, LogrinseError } from "@logrinse/core";
import { type FormatListing, listFormats, resolveCleanOptions } from "@logrinse/core/engine";
import { decodeText } from "@logrinse/core/internal/text";
import { type ReportFormat, renderReport } from "@logrinse/core/report";
import { type CleanedFile, type Cleaning, cleanFiles, type Output } from "./clean-files.ts";
import { exportRecords } from "./export.ts";
import { tryOnHead } from "./head.ts";
import { inspect } from "./inspect.ts";
import { Jobs, type ProgressListener } from "./job.ts";
import { TooLarge } from "./platform.ts";
import type {
  CleanOutcome,
  CleanRequest,
  ExportFormat,
  FindingPlace,
  Inspection,
  Lane,
  LogSummary,
  PatternTrial,
  Preset,
  RecordDetail,
  RecordQuery,
  RecordRow,
  RecordSummary,
  Row,
  Search,
} from "./protocol.ts";
import { detailOf, rowOf } from "./record-rows.ts";
import { Records } from "./records.ts";
import { reportOf } from "./report.ts";
import { readChoices, readKey, readKnown, readTerms } from "./saved-files.ts";
import { findRows } from "./search.ts";
import type { Selection } from "./selection.ts";
import { snapshot } from "./snapshot.ts";

function summaryOf({ log: { bytes, end, rules }, mtime, ...facts }: CleanedFile): LogSummary {
  return { ...facts, bytes, rows: end.row, findings: end.finding, rules };
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new LogrinseError("the log has changed; try again when it is ready");
  return value;
}

/** All that the page can ask of the worker. Logs are named by their place in the latest cleaning. */
export class Engine {
  readonly #jobs: Jobs = new Jobs();
  #held: { readonly id: number; readonly files: Promise<readonly File[]> } | undefined;
  #cleaning: Cleaning | undefined;
  #records: Records = new Records();
  #selection: Selection | undefined;

  onProgress(listener: ProgressListener): void {
    this.#jobs.listener = listener;
  }

  cancel(lane: Lane): void {
    this.#jobs.cancel(lane);
  }

  /** Each built-in format's own samples, as a small log. */
  presets(): Preset[] {
    return listFormats().map(
      ({ name, samples }: FormatListing): Preset => ({
        name: `${name}.log`,
        title: name,
        text: samples.map(({ text }: FormatSample): string => `${text.trimEnd()}\n`).join(""),
      }),
    );
  }

  async clean(request: CleanRequest): Promise<CleanOutcome> {
    const pace = this.#jobs.start("clean");
    this.#jobs.cancel("records");
    if (this.#held?.id !== request.id) this.#held = { id: request.id, files: snapshot(request.files) };
    this.#cleaning = undefined;
    this.#records = new Records();
    this.#selection = undefined;
    try {
      this.#cleaning = await cleanFiles({ ...request, files: await this.#held.files }, pace);
    } catch (error) {
      if (error instanceof TooLarge) return { tooLarge: true };
      throw error;
    }
    const { files, outputs, review } = this.#cleaning;
    const remarks = outputs.flatMap(({ remarks }: Output) => remarks);
    return { logs: files.map(summaryOf), remarks, groups: review.groups };
  }

  /** Undefined while the log is being cleaned again. */
  rows(file: number, first: number, last: number): Row[] | undefined {
    return this.#cleaning?.files[file]?.log.rows(first, last);
  }

  step(file: number, current: number, direction: 1 | -1, rule?: string): FindingPlace | undefined {
    return this.#cleaning?.files[file]?.log.step(current, direction, rule);
  }

  search(file: number, search: Search): Promise<Uint32Array> {
    return findRows(this.#file(file), search, this.#cleaning?.options.formats, this.#jobs.start("search"));
  }

  inspect(file: number, finding: number): Promise<Inspection> {
    return inspect(this.#file(file).log, finding, present(this.#cleaning).options, this.#jobs.start("inspect"));
  }

  /** The results of some of the opened files, less those that were refused. */
  saved(inputs: readonly number[]): File[] {
    const { outputs } = present(this.#cleaning);
    return inputs.flatMap((input: number): File | [] => outputs[input]?.saved ?? []);
  }

  text(file: number): string {
    return this.#file(file).log.outputs().map(decodeText).join("");
  }

  async report(format: ReportFormat, lane: Lane): Promise<Blob> {
    return new Blob([renderReport(await reportOf(present(this.#cleaning), this.#jobs.start(lane)), format)]);
  }

  async select(files: readonly number[], query: RecordQuery): Promise<RecordSummary> {
    const pace = this.#jobs.start("records");
    const selection = await this.#records.select(
      files.map((file: number): CleanedFile => this.#file(file)),
      query,
      this.#cleaning?.options.formats,
      pace,
    );
    await pace(1);
    this.#selection = selection;
    return selection.summary;
  }

  records(first: number, last: number): RecordRow[] | undefined {
    const selection = this.#selection;
    if (!selection) return undefined;
    const length = Math.min(last, selection.summary.selected) - first;
    return Array.from({ length }, (_, at: number): RecordRow => rowOf(selection.at(first + at)));
  }

  record(row: number): RecordDetail | undefined {
    const selection = this.#selection;
    return selection && row < selection.summary.selected ? detailOf(selection.at(row)) : undefined;
  }

  export(format: ExportFormat, lane: Lane): Promise<Blob> {
    return exportRecords(present(this.#selection), format, this.#jobs.start(lane));
  }

  tryPattern(file: number, pattern: string): PatternTrial {
    return tryOnHead(this.#file(file).log, pattern);
  }

  readonly readKey: typeof readKey = readKey;
  readonly readChoices: typeof readChoices = readChoices;
  readonly readKnown: typeof readKnown = readKnown;
  readonly readTerms: typeof readTerms = readTerms;

  /** Throws what the command line would say of these options. */
  checkOptions(options: CleanOptions): void {
    resolveCleanOptions(options);
  }

  /** Throws what the command line would say of this format in a config file. */
  checkFormat(name: string, pattern: string): void {
    defineFormat({ name, pattern });
  }

  #file(index: number): CleanedFile {
    return present(this.#cleaning?.files[index]);
  }
}
