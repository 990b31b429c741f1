import { defineFormat, type FormatSample, LogrinseError } from "@logrinse/core";
import { decodeText, type FormatListing, listFormats, resolveCleanOptions } from "@logrinse/core/engine";
import { type ReportFormat, renderReport } from "@logrinse/core/report";
import { type CleanedFile, type Cleaning, cleanFiles, TooLarge } from "./clean-files.ts";
import { tryOnHead } from "./head.ts";
import { Jobs, type ProgressListener } from "./job.ts";
import type {
  CleanOutcome,
  CleanRequest,
  ExportFormat,
  FindingPlace,
  Lane,
  LogSummary,
  PatternLine,
  Preset,
  RecordQuery,
  RecordRow,
  RecordSummary,
  Row,
} from "./protocol.ts";
import { reportOf } from "./report.ts";
import { type Selection, select } from "./selection.ts";

function summaryOf({ original, log, report, problem }: CleanedFile): LogSummary {
  const { bytes, end, rules } = log;
  return { name: original.name, bytes, rows: end.row, findings: end.finding, rules, report, problem };
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new LogrinseError("the log has changed; try again when it is ready");
  return value;
}

/** All that the page can ask of the worker. Logs are named by their place in the latest request. */
export class Engine {
  readonly #jobs: Jobs = new Jobs();
  #cleaning: Cleaning | undefined;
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
    this.#jobs.cancel("records");
    this.#cleaning = undefined;
    this.#selection = undefined;
    try {
      this.#cleaning = await cleanFiles(request, this.#jobs.start("clean"));
    } catch (error) {
      if (error instanceof TooLarge) return { tooLarge: true };
      throw error;
    }
    return { logs: this.#cleaning.files.map(summaryOf) };
  }

  /** Undefined while the log is being cleaned again. */
  rows(file: number, first: number, last: number): Row[] | undefined {
    return this.#cleaning?.files[file]?.log.rows(first, last);
  }

  step(file: number, current: number, direction: 1 | -1, rule?: string): FindingPlace | undefined {
    return this.#cleaning?.files[file]?.log.step(current, direction, rule);
  }

  saved(file: number): Blob {
    return this.#file(file).saved;
  }

  text(file: number): string {
    return this.#file(file).log.outputs().map(decodeText).join("");
  }

  async report(format: ReportFormat): Promise<Blob> {
    return new Blob([renderReport(await reportOf(present(this.#cleaning), this.#jobs.start("save")), format)]);
  }

  async select(file: number, query: RecordQuery): Promise<RecordSummary> {
    const pace = this.#jobs.start("records");
    const selection = await select(this.#file(file), query, pace);
    await pace(1);
    this.#selection = selection;
    return selection.summary;
  }

  records(first: number, last: number): RecordRow[] | undefined {
    return this.#selection?.rows(first, last);
  }

  export(format: ExportFormat): Promise<Blob> {
    return present(this.#selection).export(format, this.#jobs.start("save"));
  }

  tryPattern(file: number, pattern: string): PatternLine[] {
    return tryOnHead(this.#file(file).log, pattern);
  }

  /** Throws if the text is no pseudonym key. */
  checkKey(key: string): void {
    resolveCleanOptions({ key });
  }

  /** Throws what the command line would say of this format in a config file. */
  checkFormat(name: string, pattern: string): void {
    defineFormat({ name, pattern });
  }

  #file(index: number): CleanedFile {
    return present(this.#cleaning?.files[index]);
  }
}
