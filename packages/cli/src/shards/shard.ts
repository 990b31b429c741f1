import { LogrinseError } from "@logrinse/core";

/** Share `index`, from 1, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

const MOST_SHARDS: number = 1_000_000;

/** Reads `K/N`, `auto`, or `auto/N` for a scheduler that gives a task its index but not the array's size. */
export function parseShard(text: string, env: NodeJS.ProcessEnv): Shard {
  const [, index, count] = /^(\d+|auto)(?:\/(\d+))?$/.exec(text) ?? [];
  const shard = index === "auto" ? fromScheduler(env, whole(count)) : { index: Number(index), count: Number(count) };
  if (shard.index >= 1 && shard.index <= shard.count && shard.count <= MOST_SHARDS) return shard;
  const found = index === "auto" ? `${shard.index}/${shard.count}` : text;
  throw new LogrinseError(`--shard must be auto, auto/N, or K/N with K from 1 to N, not '${found}'`);
}

function whole(text: string | undefined): number | undefined {
  return text !== undefined && /^\d+$/.test(text) ? Number(text) : undefined;
}

function fromScheduler(env: NodeJS.ProcessEnv, given: number | undefined): Shard {
  const task = whole(env.SLURM_ARRAY_TASK_ID);
  if (task !== undefined) return fromSlurm(task, env, given);
  const index = whole(env.JOB_COMPLETION_INDEX) ?? whole(env.AWS_BATCH_JOB_ARRAY_INDEX);
  if (index === undefined) {
    const names = "SLURM_ARRAY_TASK_ID, JOB_COMPLETION_INDEX or AWS_BATCH_JOB_ARRAY_INDEX";
    throw new LogrinseError(`--shard auto needs an array job, which sets ${names}; elsewhere give K/N`);
  }
  const count = given ?? whole(env.JOB_COMPLETIONS) ?? whole(env.AWS_BATCH_JOB_ARRAY_SIZE);
  if (count !== undefined) return { index: index + 1, count };
  throw new LogrinseError("--shard auto: the scheduler does not say how many tasks there are; give --shard auto/N");
}

function fromSlurm(task: number, env: NodeJS.ProcessEnv, given: number | undefined): Shard {
  const first = whole(env.SLURM_ARRAY_TASK_MIN) ?? 0;
  const step = whole(env.SLURM_ARRAY_TASK_STEP) || 1;
  const last = whole(env.SLURM_ARRAY_TASK_MAX);
  const span = last === undefined ? undefined : (last - first) / step + 1;
  const count = whole(env.SLURM_ARRAY_TASK_COUNT) ?? span ?? given;
  if (count === undefined) throw new LogrinseError("--shard auto: SLURM_ARRAY_TASK_COUNT is not set; give auto/N");
  // An array that picks out the failed tasks of another would deal the files differently.
  if ((span ?? count) !== count || (given ?? count) !== count || (count === 1 && first > 1)) {
    throw new LogrinseError(
      "--shard auto: this array is only part of a range; to run a task again use scontrol requeue or --shard K/N",
    );
  }
  return { index: (task - first) / step + 1, count };
}
