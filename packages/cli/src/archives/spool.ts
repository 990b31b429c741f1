import { randomUUID } from "node:crypto";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LogrinseError } from "@logrinse/core";
import { causeOf } from "../terminal/causes.ts";

const IN_MEMORY = 8 * 1024 * 1024;
const READ_SIZE = 1024 * 1024;

/**
 * Gives `header(size)` and then the content, since archives state a member's size first. A large member waits in a
 * private temporary file that has no name.
 */
export async function* afterHeader(
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  header: (size: number) => Uint8Array,
): AsyncGenerator<Uint8Array> {
  const waiting: Uint8Array[] = [];
  let file: FileHandle | undefined;
  let size = 0;
  try {
    for await (const chunk of content) {
      size += chunk.length;
      // A copy, since a small view would keep its whole buffer alive.
      waiting.push(size <= IN_MEMORY ? Buffer.from(chunk) : chunk);
      if (size <= IN_MEMORY) continue;
      try {
        file ??= await openNameless();
        for (const part of waiting.splice(0)) await file.writeFile(part);
      } catch (error) {
        throw new LogrinseError(
          `cannot keep a large member in ${tmpdir()}: ${causeOf(error)}; set TMPDIR to another folder`,
        );
      }
    }
    yield header(size);
    yield* waiting;
    for (let at = 0; file !== undefined && at < size; ) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafeSlow(READ_SIZE), 0, READ_SIZE, at);
      if (bytesRead === 0) throw new LogrinseError(`a temporary file in ${tmpdir()} was cut short`);
      at += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file?.close();
  }
}

async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `logrinse-${randomUUID()}`);
  const file = await open(path, "wx+", 0o600);
  await unlink(path);
  return file;
}
