import { LogrinseError } from "@logrinse/core";
import { filterNeeds } from "@logrinse/core/internal/query";
import { escapeControlsInJson } from "@logrinse/core/internal/text";
import { createStats, renderStats } from "@logrinse/core/query";
import type { Options } from "../flags/options.ts";
import { resultsOf, stepsOf } from "../records/reading.ts";
import { filterOf, withReading } from "../records/session.ts";
import type { Context } from "../terminal/context.ts";

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  const { stdout, messages } = context;
  // `--top a,b` lists each key's values, and then their pairs.
  const groups = (options.top ?? []).map((keys) =>
    keys
      .split(",")
      .map((key) => key.trim())
      .filter(Boolean),
  );
  const top = [...new Set(groups.flatMap((keys) => [...keys, keys.join(",")]))];
  const job = { filter: filterOf(options), top, named: groups.flat() };
  if ([...job.top, ...filterNeeds(job.filter).keys].includes("template")) {
    throw new LogrinseError(
      "stats has no template ids, and lists the top templates anyway; filter with --grep instead",
    );
  }
  const stats = createStats({ top: job.top });
  // The text is cleaned before it is parsed, so no template or value can show what cleaning would hide.
  const wants = {
    keys: ["fields", ...job.top],
    filter: job.filter,
    named: job.named,
    clean: true,
    prompt: false,
    progress: "Reading",
  };
  await withReading(paths, options, context, wants, async (sources, reading) => {
    const steps = stepsOf(sources, reading);
    const digests = resultsOf(steps, (piece, transfer) => reading.pool.run("digest", piece, transfer, job), reading);
    for await (const digest of digests) if (digest) stats.addDigest(digest);
  });
  const result = stats.result();
  if (result.records === 0 && messages.errors > 0) return 0;
  const view = { color: stdout.color, columns: stdout.isTerminal ? stdout.columns : undefined };
  await stdout.write(
    options.format === "json"
      ? `${escapeControlsInJson(JSON.stringify(result, null, 2))}\n`
      : renderStats(result, view),
  );
  return 0;
}
