import type { Options } from "../flags/options.ts";
import { isArchive, type Source } from "../inputs/index.ts";
import { followBatches, readBatches } from "../records/batches.ts";
import { type Document, framed, tabulated } from "../records/documents.ts";
import { writeToFile } from "../records/output-file.ts";
import { type Plan, planParse, withFileColumn } from "../records/plan.ts";
import type { Reading } from "../records/reading.ts";
import { withReading } from "../records/session.ts";
import type { Context } from "../terminal/context.ts";

async function* documentOf(
  paths: string[],
  sources: Source[],
  reading: Reading,
  plan: Plan,
  follow: boolean,
): Document {
  const { format, frame } = plan;
  const [only] = sources;
  const hasMembers = format === "text" && sources.length === 1 && (await isArchive(only as Source));
  const job = withFileColumn(plan.job, sources, hasMembers);
  let batches = follow ? followBatches(sources, paths, reading, job) : readBatches(sources, reading, job);
  if (job.templates) batches = (await import("../records/label.ts")).labelTemplates(batches, plan.templateTests);
  yield* frame
    ? framed(batches, frame, follow && format === "otlp")
    : tabulated(batches, format as "csv" | "tsv", job.output);
}

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  const { stdout, messages } = context;
  const { output, follow = false } = options;
  const plan = planParse(options, stdout);
  // Nobody would ask for pseudonyms and want the text as it is.
  const clean = options.clean === true || options.pii !== undefined || options.tagUsers === true;
  if (options.clean !== true && clean) messages.note("Cleaning first, since --pii or --tag-users is set");
  const prompt = !output && plan.frame?.between === "\n";
  // A pager or the records themselves may be using the terminal.
  const progress = output ? "Parsing" : undefined;
  const wants = { keys: plan.keys, filter: plan.job.filter, clean, prompt: prompt || follow, progress };
  await withReading(paths, options, context, wants, async (sources, reading) => {
    const document = documentOf(paths, sources, reading, plan, follow);
    if (output) await writeToFile(document, output, sources, options.force === true, messages);
    else for await (const piece of document) await stdout.write(piece);
  });
  return 0;
}
