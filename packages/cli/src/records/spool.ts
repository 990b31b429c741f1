import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { LogrinseError } from "@logrinse/core";
import { writeAll } from "../outputs/atomic-file.ts";
import { causeOf } from "../terminal/causes.ts";
import type { Batch } from "./batch.ts";

/** Batches set aside, to be read once and in order. */
export type Run = AsyncIterable<Batch>;

/** Keeps batches for later: the first few megabytes in memory, and the rest in a temporary file. */
export interface Spool {
  /** Takes one run at a time. */
  keep(batches: AsyncIterable<Batch>): Promise<Run>;
  close(): void;
}

const MEMORY_BYTES: number = 8 * 1024 * 1024;
const LENGTH_BYTES: number = 4;

function onDisk<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new LogrinseError(
      `${tmpdir()}: cannot keep a temporary file: ${causeOf(error)}; set TMPDIR to another folder`,
    );
  }
}

/** The file loses its name at once, so no log text is left behind however the program ends. */
function openNameless(): number {
  const path = join(tmpdir(), `logrinse-${randomUUID()}`);
  const fd = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return fd;
}

export function createSpool(): Spool {
  let fd: number | undefined;
  let inMemory = 0;
  let size = 0;

  function append(bytes: Buffer): void {
    fd ??= openNameless();
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(bytes.length);
    writeAll(fd, length);
    writeAll(fd, bytes);
    size += LENGTH_BYTES + bytes.length;
  }

  function read(at: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(length);
    if (readSync(fd as number, bytes, 0, length, at) < length) throw Object.assign(new Error(), { code: "EIO" });
    return bytes;
  }

  async function* replay(first: readonly Buffer[], start: number, end: number): Run {
    for (const bytes of first) yield deserialize(bytes);
    for (let at = start; at < end; ) {
      const bytes = onDisk(() => read(at + LENGTH_BYTES, read(at, LENGTH_BYTES).readUInt32LE()));
      at += LENGTH_BYTES + bytes.length;
      yield deserialize(bytes);
    }
  }

  return {
    async keep(batches: AsyncIterable<Batch>): Promise<Run> {
      const first: Buffer[] = [];
      const start = size;
      for await (const batch of batches) {
        if (batch.bytes.length === 0) continue;
        const bytes = serialize(batch);
        inMemory += bytes.length;
        if (inMemory <= MEMORY_BYTES) first.push(bytes);
        else onDisk(() => append(bytes));
      }
      return replay(first, start, size);
    },
    close(): void {
      if (fd !== undefined) closeSync(fd);
    },
  };
}
