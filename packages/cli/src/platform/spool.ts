import { randomUUID } from "node:crypto";
import { open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LogrinseError } from "@logrinse/core";
import type { Spool } from "@logrinse/stream/internal/flow";
import { causeOf } from "../terminal/causes.ts";

const READ_SIZE = 1024 * 1024;

function explain(error: unknown): never {
  throw new LogrinseError(`cannot keep a large member in ${tmpdir()}: ${causeOf(error)}; set TMPDIR to another folder`);
}

/** A private temporary file that has no name. */
export async function openSpool(): Promise<Spool> {
  const path = join(tmpdir(), `logrinse-${randomUUID()}`);
  const file = await open(path, "wx+", 0o600).catch(explain);
  await unlink(path).catch(explain);
  let size = 0;
  return {
    write(bytes: Uint8Array): Promise<void> {
      size += bytes.length;
      return file.writeFile(bytes).catch(explain);
    },
    async *read(): AsyncGenerator<Uint8Array> {
      for (let at = 0; at < size; ) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafeSlow(READ_SIZE), 0, READ_SIZE, at);
        if (bytesRead === 0) throw new LogrinseError(`a temporary file in ${tmpdir()} was cut short`);
        at += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    },
    close: (): Promise<void> => file.close(),
  };
}
