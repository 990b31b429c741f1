import { createExplainer, explaining, renderExplanation, renderExplanationJson } from "@logrinse/core/internal/explain";
import { eachSource } from "../cleaning/each-source.ts";
import { planJob } from "../cleaning/job.ts";
import { learnIfAsked } from "../cleaning/learning.ts";
import type { Options } from "../flags/options.ts";
import { readLogs } from "../inputs/index.ts";
import type { Context } from "../terminal/context.ts";
import { counted } from "../terminal/quantities.ts";

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  const { stdout, messages } = context;
  const job = await planJob(paths, options, context);
  const counts = { hide: 0, suspect: 0, keep: 0 };
  try {
    await learnIfAsked(job);
    job.cleaning = explaining(job.cleaning);
    await eachSource(job, undefined, {
      inTurn: true,
      async run(start): Promise<void> {
        const pass = start();
        for await (const log of readLogs(pass.source, pass.reading)) {
          const explain = createExplainer(job.cleaning);
          for await (const block of pass.clean(log)) {
            const wanted = explain(block).filter(({ line }) => line === (options.line ?? line));
            for (const { outcome } of wanted) counts[outcome]++;
            const lines = wanted.map((each) =>
              options.format === "json"
                ? renderExplanationJson(log.name, each)
                : renderExplanation(log.name, each, stdout.color),
            );
            if (lines.length > 0) await stdout.write(lines.join(""));
          }
        }
      },
    });
  } finally {
    job.pool.close();
  }
  await stdout.flush();
  if (job.tally.logs > 0) messages.note(summaryOf(counts, options.line, job.tally.lines));
  return 0;
}

function summaryOf(
  counts: Record<"hide" | "suspect" | "keep", number>,
  line: number | undefined,
  lines: number,
): string {
  const { hide, suspect, keep } = counts;
  const where = line === undefined ? `in ${counted(lines, "line")}` : `on line ${line}`;
  if (line !== undefined && line > lines) return `There is no line ${line}: the input has ${counted(lines, "line")}.`;
  if (hide + suspect + keep === 0) {
    return `No detector proposed anything ${where}. To hide a value there, add its name to secretKeys, or write a rule.`;
  }
  return `${counted(hide + suspect + keep, "candidate")} ${where}: ${hide} to hide, ${suspect} suspect, ${keep} to keep.`;
}
