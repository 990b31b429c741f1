import type { Options } from "../flags/options.ts";
import { isArchive, type Source } from "../inputs/index.ts";
import { ownInputFailure, sourcesThatAre } from "../outputs/own-input.ts";
import { followBatches, readBatches } from "../records/batches.ts";
import { withContext } from "../records/context.ts";
import { type Document, framed, tabulated } from "../records/documents.ts";
import { type Plan, planParse, withFileColumn } from "../records/plan.ts";
import type { Reading } from "../records/reading.ts";
import { withReading } from "../records/session.ts";
import { cleaningFlag } from "../terminal/caveats.ts";
import type { Context } from "../terminal/context.ts";

async function* documentOf(
  paths: string[],
  sources: readonly Source[],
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
  if (plan.surroundings) batches = withContext(batches, plan.surroundings);
  yield* frame
    ? framed(batches, frame, follow && format === "otlp")
    : tabulated(batches, format as "csv" | "tsv", job.output);
}

export async function run(paths: string[], given: Options, context: Context): Promise<number> {
  const options = given.output === "-" ? { ...given, output: undefined } : given;
  const { stdout, messages } = context;
  const { output, follow = false } = options;
  const plan = planParse(options, stdout);
  const asked = cleaningFlag(options);
  const clean = asked !== undefined;
  if (clean && !options.clean) messages.note(`Cleaning first, since ${asked} is set`);
  const prompt = !output && plan.frame?.between === "\n";
  // A pager or the records themselves may be using the terminal.
  const progress = output ? "Parsing" : undefined;
  const { filter, named, context: readsAll } = plan.job;
  const wants = { keys: plan.keys, filter, named, readsAll, clean, prompt: prompt || follow, progress };
  await withReading(paths, options, context, wants, async (sources, reading) => {
    const document = documentOf(paths, sources, reading, plan, follow);
    // Records are not the log, so they never replace one; and with `>>` they would be read again without end.
    const [input] = sourcesThatAre(output ?? 1, sources);
    if (input) throw ownInputFailure(output ?? "standard output", input.name);
    if (output === undefined) for await (const piece of document) await stdout.write(piece);
    else {
      const { writeToFile } = await import("../records/output-file.ts");
      // Where nothing could be read, an earlier output is worth more than an empty one.
      if (sources.length > 0 || messages.errors === 0)
        await writeToFile(document, output, options.force === true, messages);
    }
  });
  return 0;
}
