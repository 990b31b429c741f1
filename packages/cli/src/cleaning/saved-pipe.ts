import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { openSync, read, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { LogrinseError } from "@logrinse/core";
import type { Source } from "../inputs/index.ts";
import { storedBytes } from "../inputs/stored.ts";
import { writeAll } from "../outputs/atomic-file.ts";
import { writing } from "../outputs/write-failure.ts";

const CIPHER: string = "aes-256-ctr";
const READ_BYTES: number = 256 * 1024;

/**
 * Reads a pipe to its end, so that it can be read twice. Its text is not cleaned yet, so the copy has no name on the
 * disk, and is encrypted with a key that dies with the process.
 */
export async function savePipe(source: Source): Promise<Pick<Source, "size" | "replay">> {
  const path = join(tmpdir(), `logrinse-${randomBytes(12).toString("hex")}`);
  const name = `${tmpdir()} (TMPDIR, where --sweep keeps a pipe)`;
  const fd = writing(name, () => openSync(path, "wx+", 0o600));
  unlinkSync(path);
  const [key, start] = [randomBytes(32), randomBytes(16)];
  const cipher = createCipheriv(CIPHER, key, start);
  let size = 0;
  for await (const bytes of storedBytes(source, { onProblem(): void {} })) {
    writing(name, () => writeAll(fd, cipher.update(bytes)));
    size += bytes.length;
  }

  async function* replay(): AsyncGenerator<Uint8Array> {
    const decipher = createDecipheriv(CIPHER, key, start);
    const buffer = Buffer.allocUnsafe(Math.min(size, READ_BYTES));
    for (let at = 0; at < size; ) {
      const { bytesRead } = await promisify(read)(fd, buffer, 0, buffer.length, at);
      if (bytesRead === 0) throw new LogrinseError("its temporary copy was cut short");
      yield decipher.update(buffer.subarray(0, bytesRead));
      at += bytesRead;
    }
  }

  return { size, replay };
}
