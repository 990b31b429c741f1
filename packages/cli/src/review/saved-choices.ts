import { existsSync, realpathSync, statSync } from "node:fs";
import type { Decisions } from "@logrinse/core";
import { type Choice, NO_DECISIONS, withChoice, writeDecisions } from "@logrinse/core/internal/decisions";
import { loadDecisions } from "../config/decisions-file.ts";
import { createSingleFile } from "../outputs/single-file.ts";

/** For each group's id, what to do with it. Undefined takes a choice back. */
export type Choices = ReadonlyMap<string, Choice | undefined>;

/** The decisions so far. A review is what starts the file, so here it may be missing. */
export function decisionsSoFar(path: string | undefined): Decisions {
  return path !== undefined && existsSync(path) ? loadDecisions(path) : NO_DECISIONS;
}

/** Adds to what the file holds at this moment, so that a second reviewer's choices stay. */
export async function saveChoices(path: string, choices: Choices): Promise<void> {
  let decisions = decisionsSoFar(path);
  for (const [id, choice] of choices) decisions = withChoice(decisions, id, choice);
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const file = createSingleFile(mode === undefined ? path : realpathSync(path), "always", (mode ?? 0o666) & 0o777);
  file.write(writeDecisions(decisions));
  await file.commit();
}
