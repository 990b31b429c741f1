import { spawn } from "node:child_process";
import { once } from "node:events";
import { pipeline } from "node:stream/promises";
import { LogrinseError } from "@logrinse/core";
import type { Pool } from "../threads/pool.ts";
import { packGzip } from "./gzip.ts";

/** These would give the programs other options, or even files to work on. */
const NO_SETTINGS = { XZ_OPT: undefined, XZ_DEFAULTS: undefined, BZIP: undefined, BZIP2: undefined };

/** Compresses with the system's program, or as gzip where there is none. */
export async function* packWithProgram(
  program: string,
  args: readonly string[],
  content: AsyncIterable<Uint8Array>,
  pool: Pool | undefined,
  onFallback: (reason: string) => void,
): AsyncGenerator<Uint8Array> {
  const child = spawn(program, ["-c", ...args], {
    stdio: ["pipe", "pipe", "ignore"],
    env: { ...process.env, ...NO_SETTINGS },
    windowsHide: true,
  });
  try {
    await once(child, "spawn");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    onFallback(`${program} is not installed, so it can be written only as gzip`);
    return yield* packGzip(content, pool);
  }
  let failure: { error: unknown } | undefined;
  async function* watched(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of content) yield chunk;
    } catch (error) {
      if (!child.stdin.destroyed) failure = { error };
      throw error;
    }
  }
  const closed = once(child, "close");
  const fed = pipeline(watched, child.stdin).then(
    (): boolean => true,
    (): boolean => {
      child.kill();
      return false;
    },
  );
  try {
    yield* child.stdout;
    const [whole, [status]] = await Promise.all([fed, closed]);
    if (failure) throw failure.error;
    if (!whole || status !== 0) throw new LogrinseError(`${program} failed while compressing`);
  } finally {
    child.kill();
  }
}
