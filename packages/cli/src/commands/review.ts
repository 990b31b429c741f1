import { type Decisions, LogrinseError, type ReviewGroup } from "@logrinse/core";
import { type Choice, isGroupId } from "@logrinse/core/internal/decisions";
import { createReviewer, renderGroup, renderReviewJson } from "@logrinse/core/internal/review";
import { eachSource } from "../cleaning/each-source.ts";
import { type Job, planJob } from "../cleaning/job.ts";
import { learnIfAsked } from "../cleaning/learning.ts";
import { remark } from "../cleaning/summary.ts";
import type { Options } from "../flags/options.ts";
import { readLogs } from "../inputs/index.ts";
import { askAboutGroups } from "../review/dialogue.ts";
import { pressedKeys } from "../review/keys.ts";
import { type Choices, decisionsSoFar, saveChoices } from "../review/saved-choices.ts";
import type { Context } from "../terminal/context.ts";
import { counted } from "../terminal/quantities.ts";

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  const { stdout, messages } = context;
  if (options.skip?.includes("secrets"))
    throw new LogrinseError('review looks for secrets, so it cannot skip them; take "secrets" out of --skip');
  const decisions = decisionsSoFar(options.decisions);
  let choices = choicesOf(options);
  const save = (made: Choices): Promise<void> => saveChoices(options.decisions as string, made);
  if (choices.size > 0 && paths.length === 0) {
    await save(choices);
    messages.note(describeChoices(choices, options));
    return 0;
  }

  const job = await planJob(paths, { ...options, decisions: undefined }, context);
  job.cleaning = { ...job.cleaning, decisions, listSuspects: true };
  const groups = await findGroups(job);
  const isUndecided = ({ id }: ReviewGroup): boolean => choices.get(id) === undefined;
  const onTerminal = stdout.isTerminal && process.stdin.isTTY && paths.length > 0 && !paths.includes("-");
  if (onTerminal && options.decisions !== undefined && options.format === undefined && choices.size === 0) {
    choices = await askAboutGroups(groups, pressedKeys(), stdout, save);
  } else {
    checkKnown(choices, groups, decisions);
    if (choices.size > 0) await save(choices);
    const left = groups.filter(isUndecided);
    if (options.format === "json") await stdout.write(renderReviewJson({ version: 1, groups: left }));
    else for (const group of left) await stdout.write(`${renderGroup(group, stdout.color)}\n`);
    await stdout.flush();
  }
  if (choices.size > 0) messages.note(describeChoices(choices, options));
  summarize(groups.filter(isUndecided), { ...job, options });
  return 0;
}

async function findGroups(job: Job): Promise<readonly ReviewGroup[]> {
  const reviewer = createReviewer({ show: job.options.show });
  try {
    await learnIfAsked(job);
    await eachSource(job, "Reviewing", {
      inTurn: false,
      async run(start): Promise<void> {
        const pass = start();
        for await (const log of readLogs(pass.source, pass.reading)) {
          const reviewed = reviewer.file(log.name);
          for await (const block of pass.clean(log)) reviewed.push(block);
        }
      },
    });
  } finally {
    job.pool.close();
  }
  return reviewer.review().groups;
}

function choicesOf({ hide = [], keep = [], decisions }: Options): Choices {
  if (hide.length + keep.length > 0 && decisions === undefined)
    throw new LogrinseError("--hide and --keep need a file to save to: give --decisions FILE");
  if (![...hide, ...keep].every(isGroupId))
    throw new LogrinseError("--hide and --keep take a group's id, the eight hex digits that review prints");
  const both = hide.find((id) => keep.includes(id));
  if (both !== undefined) throw new LogrinseError(`group ${both}: give --hide or --keep, not both`);
  const choose = (ids: readonly string[], choice: Choice): [string, Choice][] => ids.map((id) => [id, choice]);
  return new Map([...choose(hide, "hide"), ...choose(keep, "keep")]);
}

/** A mistyped id would be saved, and hide nothing. */
function checkKnown(choices: Choices, groups: readonly ReviewGroup[], { hide, keep }: Decisions): void {
  const known = new Set([...groups.map(({ id }) => id), ...hide, ...keep]);
  const unknown = [...choices.keys()].find((id) => !known.has(id));
  if (unknown !== undefined)
    throw new LogrinseError(`these logs have no group ${unknown}, so nothing was saved; review them for the ids`);
}

function describeChoices(choices: Choices, { decisions }: Options): string {
  const count = (choice: Choice): number => [...choices.values()].filter((made) => made === choice).length;
  const made = `${counted(count("hide"), "group")} to hide and ${count("keep")} to keep`;
  return `Saved ${made} in ${decisions}. Give the same --decisions to clean and check.`;
}

function summarize(left: readonly ReviewGroup[], job: Job): void {
  const { tally, options, context } = job;
  const { messages } = context;
  if (tally.logs === 0 && messages.errors > 0) return;
  const suspects = left.reduce((sum, { count }) => sum + count, 0);
  const found = suspects > 0 ? `${counted(suspects, "suspect")} in ${counted(left.length, "group")}` : "no suspects";
  const faults = messages.errors > 0 ? " Some input was not read in full; see above." : "";
  messages.note(`Read ${counted(tally.logs, "file")} (${counted(tally.lines, "line")}): ${found} to review.${faults}`);
  if (suspects > 0 && options.decisions === undefined)
    messages.note("To decide on each group, add --decisions FILE. To hide them all, clean with --strict.");
  remark(job, false);
}
