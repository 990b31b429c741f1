import { type BigIntStats, fchmodSync, fchownSync, fstatSync, futimesSync } from "node:fs";

/** Gives an open file or folder the original's owner and group, or the group alone, and says how far it got. */
function copyOwner(fd: number, original: BigIntStats): "both" | "group" | "neither" {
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

function copyTimes(fd: number, original: BigIntStats): void {
  // The call takes a float and cuts it to microseconds, so aim at the middle of one. It reads a negative number as now.
  const seconds = (ns: bigint): number | Date =>
    ns < 0n ? new Date(Number(ns / 1_000_000n)) : (Number(ns / 1000n) + 0.5) / 1e6;
  futimesSync(fd, seconds(original.atimeNs), seconds(original.mtimeNs));
}

/** For a replacement: the same owner, mode and times. False if the owner cannot be kept. */
export function describeAsSame(fd: number, original: BigIntStats): boolean {
  if (copyOwner(fd, original) !== "both") return false;
  fchmodSync(fd, Number(original.mode) & 0o7777);
  copyTimes(fd, original);
  return true;
}

/** Under another group, the group and the others each get only what both had. */
export function modeOfCopy(mode: number, sameGroup: boolean): number {
  const both = mode & (mode >> 3) & 0o7;
  return sameGroup ? mode & 0o777 : (mode & 0o700) | (both << 3) | both;
}

/** For a copy, which starts private: as like the original as we may make it, and never more readable. */
export function describeAsCopy(fd: number, original: BigIntStats): void {
  const mode = modeOfCopy(Number(original.mode), copyOwner(fd, original) !== "neither");
  // Some file systems have no modes or fixed times, and a copy there is still worth having.
  succeeds(() => fchmodSync(fd, original.isDirectory() ? mode | 0o700 : mode));
  if (original.isFile()) succeeds(() => copyTimes(fd, original));
}
