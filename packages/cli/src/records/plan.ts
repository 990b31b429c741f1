import { LogrinseError } from "@logrinse/core";
import { filterNeeds, readsFields } from "@logrinse/core/internal/query";
import { type FilterOptions, type Frame, frameOf, type OutputFormat } from "@logrinse/core/query";
import type { Options } from "../flags/options.ts";
import type { Source } from "../inputs/index.ts";
import type { Stdout } from "../terminal/stdout.ts";
import type { Surroundings } from "./context.ts";
import { edgesOf } from "./documents.ts";
import { filterOf } from "./session.ts";
import type { WriteJob } from "./write-task.ts";

/** What the flags of `parse` come to. */
export interface Plan {
  readonly format: OutputFormat;
  /** Undefined for a table that must learn its columns. */
  readonly frame: Frame | undefined;
  /** The keys that the output reads. */
  readonly keys: readonly string[];
  /** The tests on the template's id, which can run only once it is known. */
  readonly templateTests: readonly string[];
  readonly surroundings: Surroundings | undefined;
  readonly job: WriteJob;
}

/** These formats have one layout. */
const FIXED_KEYS: Partial<Record<OutputFormat, readonly string[]>> = { short: [], reformat: [], raw: ["raw"] };
const MAX_FILE_WIDTH: number = 28;

function checkFlags(options: Options, format: OutputFormat, frame: Frame | undefined): void {
  if (options.keys && FIXED_KEYS[format]) {
    throw new LogrinseError(`--format ${format} has no keys to choose; leave out --keys, or use another format`);
  }
  if (!options.follow) return;
  if (options.output)
    throw new LogrinseError("--follow never ends, and -o writes only whole files; redirect with > instead");
  if (options.shard) throw new LogrinseError("--follow cannot be used with --shard");
  if (format === "json") throw new LogrinseError("--follow never ends, so a JSON array would not; use --format jsonl");
  if (!frame)
    throw new LogrinseError(`--follow cannot wait to see every column of --format ${format}; name them with --keys`);
}

function isOnTemplate(test: string): boolean {
  const keys = new Set(filterNeeds({ where: [test] }).keys);
  if (!keys.has("template") || keys.size === 1) return keys.has("template");
  throw new LogrinseError(
    "--where: template ids are known only after the other tests; give them a --where of their own",
  );
}

function surroundingsOf(options: Options, format: OutputFormat): Surroundings | undefined {
  const { context = 0, beforeContext: before = context, afterContext: after = context } = options;
  return before + after === 0 ? undefined : { before, after, gap: format === "text" ? "--\n" : "" };
}

export function planParse(options: Options, stdout: Stdout): Plan {
  const terminal = stdout.isTerminal && !options.output;
  const format = (options.format as OutputFormat | undefined) ?? (terminal ? "text" : "jsonl");
  const color = options.output ? options.color === "always" : stdout.color;
  const output = { keys: options.keys, color, terminal };
  const frame = frameOf(format, output);
  checkFlags(options, format, frame);
  const all = filterOf(options);
  const templateTests = all.where?.filter(isOnTemplate) ?? [];
  const filter: FilterOptions = { ...all, where: all.where?.filter((test) => !isOnTemplate(test)) };
  const keys = FIXED_KEYS[format] ?? options.keys ?? ["fields"];
  const templates = options.templates === true || templateTests.length > 0 || keys.includes("template");
  const surroundings = surroundingsOf(options, format);
  const job: WriteJob = {
    filter,
    format: frame ? format : "cells",
    output,
    ...edgesOf(frame),
    keepRaw: keys.includes("raw"),
    times: options.merge === true,
    templates,
    context: surroundings !== undefined,
    named: options.keys?.filter(readsFields) ?? [],
  };
  return { format, frame, keys, templateTests, surroundings, job };
}

/** Text names each record's file where there may be several. */
export function withFileColumn(job: WriteJob, sources: readonly Source[], hasMembers: boolean): WriteJob {
  if (sources.length < 2 && !hasMembers) return job;
  const longest = sources.reduce((most, { name }) => Math.max(most, name.length), hasMembers ? MAX_FILE_WIDTH : 0);
  return { ...job, output: { ...job.output, fileWidth: Math.min(longest, MAX_FILE_WIDTH) } };
}
