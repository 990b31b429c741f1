import { detach } from "../text/detach.ts";
import { compareText, earlier } from "./order.ts";
import type { FirstPlace, RotationEntry, RotationList } from "./types.ts";

const MAX_SECRETS: number = 20_000;
const MAX_FILES: number = 20;
const MAX_NAMES: number = 10;
/** The rules that say least of what a secret is, from the vaguest on. An entry takes another, if one found it too. */
const VAGUE_RULES: readonly string[] = ["suspect", "known", "authorization", "cookie", "secret", "token"];

/** A secret's entry while it is being counted. */
export interface Tally {
  readonly fingerprint: string;
  rule: string;
  count: number;
  fileCount: number;
  files: readonly string[];
  firstSeen: string | undefined;
  lastSeen: string | undefined;
  names: readonly string[];
  first: FirstPlace | undefined;
}

/** Counts distinct secrets in bounded memory. */
export interface Rotation {
  /** Counts a secret under a rule, and gives its tally, unless the list has no room for it. */
  count(fingerprint: string, rule: string, times: number): Tally | undefined;
  /** Adds another run's list. */
  absorb(list: RotationList): void;
  list(): RotationList;
}

/**
 * Past its limit, the list keeps the lowest fingerprints. That is a fair sample with exact counts, and, unlike the most
 * frequent, the same whatever the order of reading or the split into shards.
 */
export function createRotation(limit: number = MAX_SECRETS): Rotation {
  const tallies = new Map<string, Tally>();
  let highest: string | undefined;
  let complete = true;

  function prune(): void {
    if (tallies.size <= limit) return;
    const fingerprints = [...tallies.keys()].sort();
    for (const fingerprint of fingerprints.slice(limit)) tallies.delete(fingerprint);
    highest = fingerprints[limit - 1];
    complete = false;
  }

  function count(fingerprint: string, rule: string, times: number): Tally | undefined {
    let tally = tallies.get(fingerprint);
    if (!tally) {
      if (tallies.size >= limit * 1.5) prune();
      if (highest !== undefined && fingerprint > highest) return undefined;
      const unseen = { firstSeen: undefined, lastSeen: undefined, first: undefined };
      tally = { fingerprint, rule, count: 0, fileCount: 0, files: [], names: [], ...unseen };
      tallies.set(fingerprint, tally);
    }
    tally.count += times;
    if (rule !== tally.rule && saysMore(rule, tally.rule)) tally.rule = rule;
    return tally;
  }

  return {
    count,
    absorb(list: RotationList): void {
      complete &&= list.complete;
      for (const entry of list.secrets) {
        const tally = count(entry.fingerprint, entry.rule, entry.count);
        if (!tally) continue;
        addFiles(tally, entry.files, entry.fileCount);
        addTime(tally, entry.firstSeen);
        addTime(tally, entry.lastSeen);
        addNames(tally, entry.names ?? []);
        if (entry.first) tally.first = earlier(tally.first ?? entry.first, entry.first);
      }
    },
    list(): RotationList {
      prune();
      const byCount = (a: Tally, b: Tally): number => b.count - a.count || compareText(a.fingerprint, b.fingerprint);
      return { complete, secrets: [...tallies.values()].sort(byCount).map(entryOf) };
    },
  };
}

function saysMore(rule: string, other: string): boolean {
  const rank = (name: string): number => (VAGUE_RULES.includes(name) ? VAGUE_RULES.indexOf(name) : VAGUE_RULES.length);
  return (rank(rule) - rank(other) || compareText(other, rule)) > 0;
}

export function addNames(tally: Tally, names: readonly string[]): void {
  if (names.every((name) => tally.names.includes(name))) return;
  tally.names = [...new Set([...tally.names, ...names])].sort().slice(0, MAX_NAMES);
}

function addFiles(tally: Tally, files: readonly string[], fileCount: number): void {
  tally.fileCount += fileCount;
  tally.files = tally.files.length === 0 ? files : [...tally.files, ...files].sort().slice(0, MAX_FILES);
}

export function addTime(tally: Tally, time: string | undefined): void {
  if (time === undefined || time === tally.lastSeen) return;
  if (tally.firstSeen === undefined || compareTimes(time, tally.firstSeen) < 0) tally.firstSeen = detach(time);
  if (tally.lastSeen === undefined || compareTimes(time, tally.lastSeen) > 0) tally.lastSeen = detach(time);
}

/** Without its `Z`, a time with fewer fraction digits is a prefix, and sorts first. */
function compareTimes(a: string, b: string): number {
  return compareText(a.slice(0, -1), b.slice(0, -1));
}

function entryOf({
  fingerprint,
  rule,
  count,
  fileCount,
  files,
  firstSeen,
  lastSeen,
  names,
  first,
}: Tally): RotationEntry {
  const times = firstSeen !== undefined && { firstSeen, lastSeen };
  return { fingerprint, rule, count, fileCount, files, ...times, ...(first && { names, first }) };
}
