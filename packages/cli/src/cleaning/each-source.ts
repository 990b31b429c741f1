import type { Hash } from "node:crypto";
import { auditProblem } from "@logrinse/stream/internal/flow";
import { isFailure, type Problem, readLogs, type Source } from "../inputs/index.ts";
import { WriteFailure } from "../outputs/write-failure.ts";
import { causeOf } from "../terminal/causes.ts";
import { ClosedPipe, OutputFailure } from "../terminal/stdout.ts";
import { atOnce } from "./at-once.ts";
import type { Job } from "./job.ts";
import { type Pass, passesOver, type StartPass } from "./pass.ts";
import { createNameCheck } from "./secret-names.ts";
import { addTo } from "./tally.ts";

/** What to do with each source. */
export interface Action {
  /** True if it writes to standard output, so that the sources must take turns. */
  readonly inTurn: boolean;
  /** The last pass that it starts is the one that counts. What it throws fails this source alone. */
  run(start: StartPass, source: Source): Promise<void>;
  finish?(): void;
}

/** Runs an action on the job's sources, several at once where it may, and reports on them in their order. */
export async function eachSource(job: Job, label: string | undefined, action: Action): Promise<void> {
  const { sources, problems } = job.share;
  const crypto = job.audit && job.options.report ? await import("node:crypto") : undefined;
  const createHash = crypto && ((): Hash => crypto.createHash("sha256"));
  const { rename, output, inPlace } = job.options;
  if (!rename && (job.audit || inPlace || output !== undefined)) job.nameCheck = createNameCheck(job);
  for (const problem of problems) tellProblem(problem, job);
  if (label) job.progress = job.context.messages.progress(label, totalSize(sources));

  async function attempt(source: Source): Promise<Pass> {
    const start = passesOver(source, job, createHash);
    let pass: Pass | undefined;
    try {
      await action.run((trial) => (pass = start(trial)), source);
    } catch (error) {
      if (error instanceof ClosedPipe || error instanceof OutputFailure) throw error;
      const reason = causeOf(error);
      pass ??= start("trial");
      pass.failure = { reason, message: error instanceof WriteFailure ? reason : `${source.name}: ${reason}` };
    }
    return pass as Pass;
  }

  try {
    if (action.inTurn || job.quarantine) for (const source of sources) tell(await attempt(source), job);
    else for await (const pass of atOnce(sources, attempt, job.pool.jobs)) tell(pass, job);
    action.finish?.();
  } finally {
    job.progress.stop();
  }
  job.nameCheck?.end();
}

/** 0 if it is not known. */
export function totalSize(sources: readonly Source[]): number {
  return sources.reduce((sum, source) => sum + (source.size ?? Number.NaN), 0) || 0;
}

/** Reads a source for its counts and findings alone. */
export async function readThrough(pass: Pass): Promise<void> {
  pass.cleaned = undefined;
  for await (const log of readLogs(pass.source, pass.reading)) for await (const _ of pass.clean(log));
}

/** True if nothing of the source was read, so that it has no cleaned form. */
export function wasRefused({ problems }: Pass): boolean {
  return problems.some(({ kind, member }) => !member && (kind === "binary" || kind === "unreadable"));
}

function tell(pass: Pass, job: Job): void {
  const { messages } = job.context;
  const { source, problems, failure } = pass;
  const name = pass.reading.newName ?? source.name;
  for (const problem of problems) tellProblem(problem, job);
  for (const warning of pass.warnings) messages.warn(warning);
  for (const note of pass.notes) messages.note(note);
  if (failure) {
    messages.error(failure.message);
    job.audit?.skip(name, (job.options.rename && job.naming?.text(failure.reason)) || failure.reason);
    countLeftOut("failed", job);
    return;
  }
  addTo(job.tally, pass.tally);
  if (pass.original && !wasRefused(pass)) {
    job.audit?.digests(name, { original: pass.original.digest("hex"), cleaned: pass.cleaned?.digest("hex") });
  }
}

function countLeftOut(kind: string, { leftOut }: Job): void {
  leftOut.set(kind, (leftOut.get(kind) ?? 0) + 1);
}

export function tellProblem(problem: Problem, job: Job): void {
  const { options, audit, naming } = job;
  const { messages } = job.context;
  if (!problem.kept) countLeftOut(problem.kind, job);
  const { name, kind, reason } = problem;
  job.nameCheck?.add(name);
  if (isFailure(problem, options)) messages.error(`${name}: ${reason}`);
  else if (kind === "recompressed") messages.warn(`${name}: ${reason}`);
  else
    messages.note(`${name}: ${kind === "binary" ? `binary, ${problem.kept ? "kept as it is" : "skipped"}` : reason}`);
  const renamed = options.rename &&
    naming && { newName: problem.newName ?? naming.inReport(name), reason: naming.text(reason) };
  auditProblem(audit, { ...problem, ...renamed }, !isFailure(problem, options));
}
