import { closeSync, readSync } from "node:fs";
import { openSync, statSync } from "../paths/fs.ts";

const STEP_BYTES: number = 256 * 1024;

/** Compares two files in flat memory. */
export function sameBytes(first: string, second: string): boolean {
  const { size } = statSync(first);
  if (size !== statSync(second).size) return false;
  for (let at = 0; at < size; at += STEP_BYTES) {
    const length = Math.min(STEP_BYTES, size - at);
    if (!readAt(first, at, length).equals(readAt(second, at, length))) return false;
  }
  return true;
}

function readAt(path: string, position: number, length: number): Buffer {
  const fd = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(fd, buffer, 0, length, position));
  } finally {
    closeSync(fd);
  }
}
