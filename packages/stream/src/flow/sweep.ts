import { type CleanOptions, LogrinseError } from "@logrinse/core";
import { type CleanedBlock, createSweep } from "@logrinse/core/engine";
import { cleanLog } from "./clean-log.ts";
import { readLogs } from "./read.ts";
import type { Input, Log, ReadOptions } from "./types.ts";

/** Learns from a first reading what the second is to remove everywhere. */
export interface Learner {
  /** If given, it needs no edits but those of secrets, and each distinct value of these rules for personal data. */
  readonly rules?: readonly string[];
  learn(block: CleanedBlock, log: Pick<Log, "name">): void;
  /** The options of the second reading, given those so far. */
  apply(options: CleanOptions): CleanOptions;
}

/** Learns secrets and user names from where their context shows them. */
export function secretLearner(): Learner {
  const sweep = createSweep();
  return {
    rules: ["user"],
    learn: ({ edits }) => sweep.learn(edits),
    apply: (options) => ({ ...options, swept: sweep.values() }),
  };
}

/**
 * The first reading of a sweep: every block of every log and label goes to every learner. It gives the options for the
 * second reading, which is left to report what cannot be read.
 */
export async function sweepInputs(
  inputs: readonly Input[],
  options: CleanOptions,
  reading: Omit<ReadOptions, "onProblem">,
  learners: readonly Learner[] = [secretLearner()],
): Promise<CleanOptions> {
  const { platform } = reading;
  const edits = learners.some(({ rules }) => !rules) || learners.flatMap(({ rules = [] }) => rules);
  for (const input of inputs) {
    for await (const log of readLogs(input, { ...reading, labels: true, onHint: undefined, onProblem(): void {} })) {
      try {
        for await (const block of cleanLog(log, { options, platform, edits })) {
          for (const learner of learners) learner.learn(block, log);
        }
      } catch (error) {
        const cause = error instanceof LogrinseError ? error.message : platform.causeOf?.(error);
        if (cause === undefined) throw error;
        throw new LogrinseError(`${log.name}: ${cause}; a sweep must read every log, so nothing was done`);
      }
    }
  }
  return learners.reduce((learned, learner) => learner.apply(learned), options);
}
