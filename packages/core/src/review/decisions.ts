import { LogrinseError } from "../errors/logrinse-error.ts";

/** The groups that a reviewer has judged, by their ids. It holds no log text. */
export interface Decisions {
  readonly version: 1;
  readonly hide: readonly string[];
  readonly keep: readonly string[];
}

export type Choice = "hide" | "keep";

export const NO_DECISIONS: Decisions = { version: 1, hide: [], keep: [] };

export function isGroupId(id: unknown): id is string {
  return typeof id === "string" && /^[\da-f]{8}$/.test(id);
}

/** The decisions with one group's choice set, or with none for it. Ids are sorted, so that the file diffs well. */
export function withChoice(decisions: Decisions, id: string, choice: Choice | undefined): Decisions {
  const ids = (list: Choice): string[] =>
    [...decisions[list].filter((other) => other !== id), ...(list === choice ? [id] : [])].sort();
  return { version: 1, hide: ids("hide"), keep: ids("keep") };
}

/** @throws LogrinseError that says what is wrong, and quotes nothing but an id. */
export function checkDecisions(given: unknown): Decisions {
  const { version, hide = [], keep = [] } = (given ?? {}) as Partial<Record<keyof Decisions, unknown>>;
  if (typeof version === "number" && version > 1)
    throw new LogrinseError(`these decisions have version ${version}, and this logrinse reads 1; upgrade logrinse`);
  const isList = (ids: unknown): ids is string[] => Array.isArray(ids) && ids.every(isGroupId);
  const hasChoices = typeof given === "object" && given !== null && ("hide" in given || "keep" in given);
  if (version !== 1 || !hasChoices || !isList(hide) || !isList(keep))
    throw new LogrinseError('not a set of decisions, which has "version": 1 and the lists of ids "hide" and "keep"');
  const kept = new Set(keep);
  const both = hide.find((id) => kept.has(id));
  if (both !== undefined) throw new LogrinseError(`group ${both} is under both "hide" and "keep"; take one out`);
  return { version, hide, keep };
}

/** Reads the text of a decisions file. An empty one has no decisions yet. */
export function readDecisions(text: string): Decisions {
  if (text.trim() === "") return NO_DECISIONS;
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch {
    throw new LogrinseError("not JSON; if a merge left its marks in these decisions, take them out");
  }
  return checkDecisions(json);
}

/** The text of a decisions file, with an id on each line. */
export function writeDecisions({ version, hide, keep }: Decisions): string {
  return `${JSON.stringify({ version, hide, keep }, undefined, 2)}\n`;
}
