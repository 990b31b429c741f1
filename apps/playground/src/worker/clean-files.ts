import type { CleanOptions, Review } from "@logrinse/core";
import type { CleanedBlock } from "@logrinse/core/engine";
import { sharingSettings } from "@logrinse/core/internal/inspect";
import { knownNames, knownOptionOf } from "@logrinse/core/internal/known";
import { createReviewer, type Reviewer } from "@logrinse/core/internal/review";
import { wantsHosts } from "@logrinse/core/internal/share";
import { version } from "@logrinse/core/package.json";
import { type Audit, createAudit, type FileAudit } from "@logrinse/core/report";
import {
  auditProblem,
  cleanLog,
  gzipName,
  hostLearner,
  type Input,
  type Log,
  type Problem,
  type ReadOptions,
  rewrite,
  secretLearner,
  sweepInputs,
} from "@logrinse/stream/internal/flow";
import { MAX_BYTES } from "../limits.ts";
import { CleanedLog } from "./cleaned-log.ts";
import { type Pace, partOf } from "./job.ts";
import { namingOf } from "./naming.ts";
import { readingOf, storedBytes, TooLarge } from "./platform.ts";
import type { CleanRequest, LogFacts, Remark } from "./protocol.ts";

/** A log, or something that should have been one and could not be read. */
export interface CleanedFile extends LogFacts {
  readonly mtime?: number;
  readonly log: CleanedLog;
}

/** What became of one of the opened files. */
export interface Output {
  readonly original: File;
  /** What the report calls it. */
  readonly newName: string;
  /** The result in the original's containers and encodings, unless the file was refused. */
  readonly saved?: File;
  readonly files: readonly CleanedFile[];
  readonly remarks: readonly Remark[];
}

export interface Cleaning {
  readonly outputs: readonly Output[];
  readonly files: readonly CleanedFile[];
  /** With what the first reading learned. */
  readonly options: CleanOptions;
  readonly audit: Audit;
  readonly review: Review;
}

/** What the files of one cleaning share. */
interface Run {
  readonly options: CleanOptions;
  readonly reading: Omit<ReadOptions, "onProblem">;
  readonly audit: Audit;
  readonly reviewer: Reviewer;
}

type Draft = { -readonly [Key in keyof CleanedFile]: CleanedFile[Key] };

/** Runs one file through the flow, and keeps what the views show of each log in it. */
async function cleanInput(original: File, input: Input, place: number, run: Run): Promise<Output> {
  const { options, reading, audit, reviewer } = run;
  const { name, newName = name } = input;
  const files: Draft[] = [];
  const problems: Problem[] = [];
  const remarks: Remark[] = [];
  const draftOf = ({ name, newName = name, member }: Pick<Problem, "name" | "newName" | "member">): Draft => ({
    name,
    newName,
    input: place,
    member,
    log: new CleanedLog(),
  });

  async function* edit(source: Log): AsyncGenerator<CleanedBlock> {
    const file: Draft = { ...draftOf(source), label: source.label, mtime: source.mtime };
    const suspects = reviewer.file(source.name);
    let audited: FileAudit | undefined;
    const watched: Pick<Audit, "file"> = { file: (...args) => (audited = audit.file(...args)) };
    for await (const block of cleanLog(source, { options, platform: reading.platform, audit: watched })) {
      file.log.add(block);
      if (audited) suspects.push(block);
      yield block;
    }
    // The flow audits neither a harmless label nor what proves to be no text.
    if (audited && !source.isRefused()) files.push({ ...file, report: audited.end() });
  }

  const parts: Uint8Array[] = [];
  const listeners = { onProblem: problems.push.bind(problems), onHint: remarks.push.bind(remarks) };
  for await (const bytes of rewrite(input, edit, { ...reading, ...listeners })) parts.push(bytes);

  function fileOf(about: Pick<Problem, "name" | "newName" | "member">): Draft {
    if (files.every((file: Draft): boolean => file.name !== about.name)) files.push(draftOf(about));
    return files.findLast((file: Draft): boolean => file.name === about.name) as Draft;
  }

  const met = (...kinds: Problem["kind"][]): boolean =>
    problems.some(({ kind, member }: Problem): boolean => !member && kinds.includes(kind));
  for (const problem of problems) {
    auditProblem(audit, problem);
    if (problem.kind === "recompressed") remarks.push(problem);
    else fileOf(problem).problem ??= problem.reason;
  }
  if (files.length === 0) fileOf({ name, newName, member: false });
  const saved = new File(parts as BlobPart[], met("recompressed") ? gzipName(newName) : newName);
  return { original, newName, saved: met("binary", "unreadable") ? undefined : saved, files, remarks };
}

/** The options with what a first reading learns, where one is asked for. */
async function learn({ files, options, sweep, rename, encoding }: CleanRequest, pace: Pace): Promise<CleanOptions> {
  const learners = [...(sweep ? [secretLearner()] : []), ...(wantsHosts(options) ? [hostLearner()] : [])];
  const reading = readingOf(files, pace);
  const { inputs, hooks } = namingOf(reading.inputs, options, rename, (block: CleanedBlock): void => {
    for (const learner of learners) learner.learn(block, { name: "" });
  });
  return sweepInputs(inputs, options, { ...hooks, platform: reading.platform, encoding }, learners);
}

function auditOf({ sweep, rename, encoding }: CleanRequest, options: CleanOptions): Audit {
  const settings = { encoding, ...sharingSettings(options, rename) };
  const known = options.known && knownNames(options.known);
  return createAudit({ command: "clean", options, sweep, known, settings, rotation: true, toolVersion: version });
}

/** Cleans every file under one key and one audit, as one run of the command line does. */
export async function cleanFiles(request: CleanRequest, pace: Pace): Promise<Cleaning> {
  const { files, encoding, rename, known = [] } = request;
  if (storedBytes(files) > MAX_BYTES) throw new TooLarge();
  const given = { ...request.options, known: known.length > 0 ? knownOptionOf(known) : undefined };
  const half = request.sweep || wantsHosts(given) ? 0.5 : 0;
  const learned = half > 0 ? await learn({ ...request, options: given }, partOf(pace, 0, half)) : given;
  const options = { ...learned, listSuspects: true };

  const { platform, ...reading } = readingOf(files, partOf(pace, half, 1));
  const { inputs, hooks } = namingOf(reading.inputs, options, rename);
  const [audit, reviewer] = [auditOf(request, options), createReviewer({ show: true })];
  const run = { options, reading: { ...hooks, platform, encoding }, audit, reviewer };
  const outputs: Output[] = [];
  for (const [at, input] of inputs.entries()) outputs.push(await cleanInput(files[at] as File, input, at, run));
  // The flow takes a cancelled read for damage, so this is where a cancelled cleaning is sure to end.
  await pace(1);
  return { outputs, files: outputs.flatMap(({ files }: Output) => files), options, audit, review: reviewer.review() };
}
