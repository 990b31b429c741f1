// `--memory`: what earlier runs and other shards learned goes into this run, and what this one learns is saved.

import type { SweptValue } from "@logrinse/core";
import { createSweep } from "@logrinse/core/engine";
import { wantsHosts } from "@logrinse/core/internal/share";
import { causeOf } from "../terminal/causes.ts";
import type { Job } from "./job.ts";

const SAVE_EVERY_MS: number = 30_000;

/** Saves what a first reading put in `swept`, before any log is changed, and applies all that the memory now has. */
export function remember(job: Job): void {
  job.memory?.addSwept(job.cleaning.swept ?? []);
  saveMemory(job);
  recall(job);
}

/** A preview writes nothing. */
function saveMemory({ memory, options }: Job): void {
  if (!options.dryRun && !options.diff) memory?.save();
}

/** Has the job sweep what the memory holds. */
export function recall(job: Job): void {
  job.cleaning = { ...job.cleaning, swept: job.memory?.swept().filter((value) => isWanted(value, job)) };
}

/** A name that an earlier run replaced stays as it is in a run that replaces no such names. */
function isWanted({ kind, rule }: SweptValue, { cleaning }: Job): boolean {
  if (kind === "personal" && rule === "host") return wantsHosts(cleaning);
  return kind === "secret" || (cleaning.pii as readonly string[]).includes(rule);
}

/** A pipe has no first reading, so its secrets are learned as it passes, for later runs. It may never end. */
export function learnInPassing(job: Job): void {
  const sweep = createSweep();
  job.onEdits = sweep.learn;
  function save(): void {
    try {
      job.memory?.addSwept(sweep.values());
      saveMemory(job);
    } catch (error) {
      job.context.messages.error(causeOf(error));
      process.exitCode ||= 2;
    }
  }
  setInterval(save, SAVE_EVERY_MS).unref();
  process.once("exit", save);
}
