import { allClear } from "@logrinse/core/internal/caveats";
import { counted } from "../terminal/quantities.ts";
import { hasKey, pseudonymFlag } from "./clean-options.ts";
import type { Job } from "./job.ts";
import { describeChanges } from "./tally.ts";

/** What `clean` did, on standard error. */
export function summarize(job: Job, preview: boolean): void {
  const { options, context, tally, shard } = job;
  const { messages } = context;
  if (tally.logs === 0 && messages.errors > 0) return;
  const changes = describeChanges(tally);
  const read = `${counted(tally.logs, "file")} (${counted(tally.lines, "line")})`;
  const place = options.inPlace
    ? " in place"
    : options.output && options.output !== "-"
      ? ` into ${options.output}`
      : "";
  const where = tally.logs > 1 ? ` in ${counted(tally.changedLogs, "file")}` : "";
  const outcome = changes ? changes + where : allClear(options);
  const prefix = shard ? `Shard ${shard.index}/${shard.count}: ` : "";
  const faults = messages.errors > 0 ? ` Some input was not done in full; see above.` : "";
  const skipped = job.update?.skipped ?? 0;
  if (tally.logs > 0 || skipped === 0) {
    messages.note(`${prefix}${preview ? "Would clean" : "Cleaned"} ${read}${place}: ${outcome}.${faults}`);
  }
  if (skipped > 0) {
    const report = options.report && !preview ? " The report lists them as not read, without their findings." : "";
    messages.note(`${prefix}Skipped ${counted(skipped, "file")} with a current copy in ${options.output}.${report}`);
  }
  if (preview) {
    messages.note(`Nothing was written${options.report ? ", not even the report; check --report writes one" : ""}.`);
    return;
  }
  const renamed = job.naming?.renamed() ?? 0;
  if (renamed > 0) messages.note(`Changed ${counted(renamed, "file name")}.`);
  if (job.suspects !== undefined)
    messages.note(
      `Left ${counted(job.suspects, "unreviewed suspect")}${job.suspects > 0 ? "; see logrinse review" : ""}.`,
    );
  if (tally.moved > 0) messages.note(`The garbled lines are in ${options.quarantine}.`);
  remark(job, pseudonymFlag(options) !== undefined);
}

/** What a person should know of a run, beyond its counts. */
export function remark({ options, context: { messages, env }, all }: Job, pseudonyms: boolean): void {
  if (all.sources.length === 0 && messages.errors === 0) messages.warn("found no file to read");
  if (options.config) messages.note(`Options were read from ${options.config}.`);
  if (options.report) messages.note(`The report is in ${options.report}.`);
  if ((pseudonyms || options.report) && !hasKey(options, env)) {
    const what = pseudonyms ? "pseudonyms" : "fingerprints";
    messages.note(`The key was random, so these ${what} match no other run's; see logrinse keygen and --key-file.`);
  }
}
