import { LogrinseError } from "@logrinse/core";
import type { Chunk } from "@logrinse/core/engine";
import { createChunker } from "@logrinse/core/internal/chunks";
import { type Names, Revealer } from "@logrinse/core/internal/share";
import type { EditLog } from "@logrinse/stream/internal/flow";
import { eachSource } from "../cleaning/each-source.ts";
import { planJob } from "../cleaning/job.ts";
import { toStdout } from "../cleaning/to-stdout.ts";
import type { Options } from "../flags/options.ts";
import type { Log } from "../inputs/index.ts";
import { statsAt } from "../outputs/own-input.ts";
import type { Context } from "../terminal/context.ts";
import { counted } from "../terminal/quantities.ts";

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  const { memory } = options;
  if (memory === undefined)
    throw new LogrinseError("reveal needs the names: give the --memory FILE that share was given");
  if (statsAt(memory) === undefined)
    throw new LogrinseError(`${memory}: no such file; give the --memory that share was given`);
  const job = await planJob(paths, options, context);
  const revealer = new Revealer(asBytes(job.memory?.names ?? new Map()));
  try {
    await eachSource(
      job,
      undefined,
      toStdout(job, (log) => revealed(log, revealer)),
    );
    await context.stdout.flush();
  } finally {
    job.pool.close();
  }
  const { messages } = context;
  const listed = (all: ReadonlySet<string>): string =>
    `${[...all].slice(0, 3).join(", ")}${all.size > 3 ? ", ..." : ""}`;
  messages.note(`Revealed ${counted(revealer.revealed, "name")}.`);
  if (revealer.unknown.size > 0)
    messages.warn(
      `${memory} lacks ${counted(revealer.unknown.size, "pseudonym")}, left as written: ${listed(revealer.unknown)}`,
    );
  if (revealer.ambiguous.size > 0)
    messages.warn(
      `several addresses have one pseudonym, and are shown with | between them: ${listed(revealer.ambiguous)}`,
    );
  return 0;
}

/** With a character for each byte, text in any encoding passes through unchanged. */
function asBytes(names: Names): Names {
  const spelled = (name: string): string => Buffer.from(name).toString("latin1");
  return new Map([...names].map(([pseudonym, all]) => [pseudonym, new Set([...all].map(spelled))]));
}

async function* revealed(log: Log, revealer: Revealer): ReturnType<EditLog> {
  const chunker = createChunker();
  const rewrite = ({ bytes }: Chunk): { input: Uint8Array; output: Uint8Array } => ({
    input: bytes,
    output: Buffer.from(revealer.reveal(Buffer.from(bytes).toString("latin1")), "latin1"),
  });
  for await (const bytes of log.chunks) yield* chunker.push(bytes).map(rewrite);
  yield* chunker.end().map(rewrite);
}
