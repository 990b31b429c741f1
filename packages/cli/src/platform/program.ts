import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { LogrinseError } from "@logrinse/core";
import type { Compressor } from "@logrinse/stream/internal/flow";

/** These would give the programs other options, or even files to work on. */
const NO_SETTINGS = { XZ_OPT: undefined, XZ_DEFAULTS: undefined, BZIP: undefined, BZIP2: undefined };

type Child = ChildProcessByStdio<Writable, Readable, null>;

/** Starts the system's compressor, if it is installed. */
export async function startProgram(program: "xz" | "bzip2", jobs: number): Promise<Compressor | undefined> {
  // xz writes the same bytes with any number of threads above one.
  const args = program === "xz" ? ["-3", `-T${Math.max(2, jobs)}`] : [];
  const child = spawn(program, ["-c", ...args], {
    stdio: ["pipe", "pipe", "ignore"],
    env: { ...process.env, ...NO_SETTINGS },
    windowsHide: true,
  });
  try {
    await once(child, "spawn");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    return undefined;
  }
  return (content) => pipeThrough(child, program, content);
}

async function* pipeThrough(
  child: Child,
  program: string,
  content: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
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
