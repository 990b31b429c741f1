import { openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Shelf } from "@logrinse/core/internal/inspect";
import { growHeapSlowly } from "../memory/heap.ts";

/** How much of a report, as JSON, stays in memory. */
const HELD_BYTES: number = 1 << 20;

/** A private temporary file that has no name. Where there is none to be had, or it fills up, the rest stays in memory. */
export function createShelf(heldBytes: number = HELD_BYTES): Shelf {
  /** Where each text starts, and where the last ends. */
  const starts = [0];
  let held = 0;
  let fd: number | undefined;
  let failed = false;

  function append(bytes: Buffer): number | undefined {
    fd ??= openNameless();
    const start = starts.at(-1) as number;
    failed = writeSync(fd, bytes, 0, bytes.length, start) < bytes.length;
    return failed ? undefined : starts.push(start + bytes.length) - 2;
  }

  return {
    put(text: string): number | undefined {
      held += text.length;
      if (held <= heldBytes || failed) return undefined;
      try {
        return append(Buffer.from(text));
      } catch {
        failed = true;
        return undefined;
      }
    },
    get(place: number): string {
      const [start, end] = starts.slice(place, place + 2) as [number, number];
      const bytes = Buffer.allocUnsafe(end - start);
      return bytes.toString("utf8", 0, readSync(fd as number, bytes, 0, bytes.length, start));
    },
  };
}

function openNameless(): number {
  // The logs may be the members of one archive, which no walk has counted.
  growHeapSlowly("many files");
  const path = join(tmpdir(), `logrinse-${crypto.randomUUID()}`);
  const fd = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return fd;
}
