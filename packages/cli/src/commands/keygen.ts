import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from "node:fs";
import { generateKey, LogrinseError } from "@logrinse/core";
import type { Options } from "../flags/options.ts";
import { causeOf } from "../terminal/causes.ts";
import type { Context } from "../terminal/context.ts";

export async function run([path = ""]: string[], _options: Options, { stdout, messages }: Context): Promise<number> {
  const text = `${generateKey()}\n`;
  if (path === "-") {
    await stdout.write(text);
    return 0;
  }
  try {
    writeNewFile(path, text);
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === "EEXIST";
    const cause = exists
      ? "already exists, and a key is never overwritten; choose another name"
      : `cannot write: ${causeOf(error)}`;
    throw new LogrinseError(`${path}: ${cause}`);
  }
  messages.note(`Wrote a new key to ${path}. Use it with --key-file, and keep it away from the cleaned logs.`);
  return 0;
}

/** Opened exclusively, not renamed into place, so that two runs at once cannot both succeed. */
function writeNewFile(path: string, text: string): void {
  const fd = openSync(path, "wx", 0o600);
  try {
    writeFileSync(fd, text);
    fsyncSync(fd);
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  } finally {
    closeSync(fd);
  }
}
