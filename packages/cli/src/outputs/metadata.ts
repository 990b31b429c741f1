import { type BigIntStats, fchmodSync, fchownSync, fstatSync, futimesSync } from "node:fs";

import { copyAcl } from "./attributes.ts";

/** Gives an open file or folder the original's owner and group, or the group alone, and says how far it got. */
export function copyOwner(fd: number, original: BigIntStats): "both" | "group" | "neither" {
  const [uid, gid] = [Number(original.uid), Number(original.gid)];
  const own = fstatSync(fd);
  if ((own.uid === uid && own.gid === gid) || succeeds(() => fchownSync(fd, uid, gid))) return "both";
  return own.gid === gid || succeeds(() => fchownSync(fd, -1, gid)) ? "group" : "neither";
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** The call takes a float, and reads a negative number as now. */
function setTimes(fd: number, times: readonly [bigint, bigint]): void {
  const seconds = (ns: bigint): number | Date =>
    ns < 0n ? new Date(Number(ns / 1_000_000n)) : Number(ns / 1_000_000_000n) + Number(ns % 1_000_000_000n) / 1e9;
  futimesSync(fd, seconds(times[0]), seconds(times[1]));
}

function copyTimes(fd: number, { atimeNs, mtimeNs }: BigIntStats): void {
  setTimes(fd, [atimeNs, mtimeNs]);
  if (fstatSync(fd, { bigint: true }).mtimeNs / 1000n === mtimeNs / 1000n) return;
  // The float fell into another microsecond, so aim at the middle of the right one.
  setTimes(fd, [atimeNs, mtimeNs - (mtimeNs % 1000n) + 500n]);
}

/** For a replacement: the same mode and times. */
export function describeAsSame(fd: number, original: BigIntStats): void {
  fchmodSync(fd, Number(original.mode) & 0o7777);
  copyTimes(fd, original);
}

/** Under another group, the group and the others each get only what both had. */
export function modeOfCopy(mode: number, sameGroup: boolean): number {
  const both = mode & (mode >> 3) & 0o7;
  return sameGroup ? mode & 0o777 : (mode & 0o700) | (both << 3) | both;
}

/** What a copy is modelled on. The two questions start a program, so they are asked only where the answer matters. */
export interface Model {
  readonly fd: number;
  readonly stats: BigIntStats;
  hasAcl(): boolean;
  /** Whether the copy may have got an ACL from its folder. */
  copyHasAcl(): boolean;
}

/** With an ACL, the group's bits are only the limit of its entries, and an entry may also shut someone out. */
function modeMisleads(model: Model): boolean {
  const mode = Number(model.stats.mode);
  const groupHasMore = ((mode >> 3) & ~mode & 0o7) !== 0;
  return (mode & 0o077) !== 0 && (model.hasAcl() || (groupHasMore && model.copyHasAcl()));
}

/** For a copy, which starts private: as like the original as we may make it, and never more readable. */
export function describeAsCopy(fd: number, model: Model): void {
  const { stats } = model;
  const sameGroup = copyOwner(fd, stats) !== "neither";
  const misleads = modeMisleads(model);
  const hasSameAcl = misleads && sameGroup && stats.isFile() && copyAcl(model.fd, fd);
  const mode = modeOfCopy(Number(stats.mode), sameGroup) & (misleads && !hasSameAcl ? 0o700 : 0o777);
  // Some file systems have no modes or fixed times, and a copy there is still worth having.
  succeeds(() => fchmodSync(fd, stats.isDirectory() ? mode | 0o700 : mode));
  if (stats.isFile()) succeeds(() => copyTimes(fd, stats));
}
