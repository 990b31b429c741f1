import type { ParseOptions } from "@logrinse/core";
import type { ParseBlock } from "@logrinse/core/engine";
import type { Sighting } from "@logrinse/core/internal/query";

/** A block of a log, and how to parse it. */
export interface Piece {
  readonly block: ParseBlock;
  readonly parse: ParseOptions;
}

/** A block's result, with the parser's remarks on its log and the keys that its records lacked. */
export interface Noted<Result> {
  readonly result: Result;
  readonly notes: readonly string[];
  readonly sighting: Sighting;
}

/** Makes something once for each job, on each thread. */
export function perJob<Job extends object, Made>(make: (job: Job) => Made): (job: Job) => Made {
  const made = new WeakMap<Job, Made>();
  return (job) => {
    if (!made.has(job)) made.set(job, make(job));
    return made.get(job) as Made;
  };
}
