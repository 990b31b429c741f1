import type { EditKind } from "@logrinse/core";

/** What was changed: edits by kind, and lines moved to the quarantine. */
export type Changes = Record<EditKind | "moved", number>;

export interface Tally extends Changes {
  /** An archive counts as its members. A label counts only if it changes. */
  logs: number;
  changedLogs: number;
  lines: number;
}

export function emptyTally(): Tally {
  return { logs: 0, changedLogs: 0, lines: 0, secret: 0, personal: 0, artifact: 0, split: 0, tag: 0, moved: 0 };
}

export function addTo(tally: Tally, more: Partial<Tally>): void {
  for (const key in more) tally[key as keyof Tally] += more[key as keyof Tally] as number;
}

export function hasChanges(tally: Partial<Changes>): boolean {
  return Boolean(tally.secret || tally.personal || tally.artifact || tally.split || tally.tag || tally.moved);
}
