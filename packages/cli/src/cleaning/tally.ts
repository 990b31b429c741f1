import type { EditKind } from "@logrinse/core";
import { counted } from "../terminal/quantities.ts";

/** What was changed: edits by kind, and lines moved to the quarantine. */
type Changes = Record<EditKind | "moved", number>;

export interface Tally extends Changes {
  /** An archive counts as its members. */
  logs: number;
  changedLogs: number;
  lines: number;
}

const NOUNS: Readonly<Record<keyof Changes, string>> = {
  secret: "secret",
  personal: "personal value",
  artifact: "artifact",
  split: "run-together record",
  tag: "user tag",
  moved: "garbled line",
};

export function emptyTally(): Tally {
  return { logs: 0, changedLogs: 0, lines: 0, secret: 0, personal: 0, artifact: 0, split: 0, tag: 0, moved: 0 };
}

export function addTo(tally: Tally, more: Partial<Tally>): void {
  for (const key in more) tally[key as keyof Tally] += more[key as keyof Tally] as number;
}

export function hasChanges(tally: Partial<Changes>): boolean {
  return Boolean(tally.secret || tally.personal || tally.artifact || tally.split || tally.tag || tally.moved);
}

/** `3 secrets, 1 artifact`. */
export function describeChanges(tally: Tally): string {
  const kinds = (Object.keys(NOUNS) as (keyof Changes)[]).filter((kind) => tally[kind] > 0);
  return kinds.map((kind) => counted(tally[kind], NOUNS[kind])).join(", ");
}
