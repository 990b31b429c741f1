import type { CleanedBlock } from "@logrinse/core/engine";
import { caveatsOf } from "@logrinse/core/internal/caveats";
import { counted, grouped } from "@logrinse/core/internal/text";
import { personalCounts } from "@logrinse/stream/internal/flow";
import { hasKey } from "./clean-options.ts";
import { reviewCommand } from "./fix-command.ts";
import type { Job } from "./job.ts";
import { describeChanges, emptyTally } from "./tally.ts";

const NOUNS: Readonly<Record<string, readonly [one: string, many: string]>> = {
  host: ["host name", "host names"],
  term: ["term", "terms"],
  ip: ["IP address", "IP addresses"],
  user: ["user name", "user names"],
  email: ["email address", "email addresses"],
  mac: ["hardware address", "hardware addresses"],
  phone: ["phone number", "phone numbers"],
  ssn: ["Social Security number", "Social Security numbers"],
  iban: ["IBAN", "IBANs"],
};

const LEFT_OUT: Readonly<Record<string, readonly [one: string, many: string]>> = {
  binary: ["file that is not text", "files that are not text"],
  unreadable: ["file that could not be read", "files that could not be read"],
  damaged: ["damaged file's lost part", "damaged files' lost parts"],
  special: ["link or special file", "links or special files"],
  excluded: ["excluded member", "excluded members"],
  failed: ["file that failed", "files that failed"],
  ours: ["file that this run was given as an option", "files that this run was given as options"],
};

/** Counts what the summary of `share` tells. Gives the function that prints it. */
export function watchSharing(job: Job): (preview: boolean) => void {
  const personal = new Map<string, number>();
  let suspects = 0;
  job.cleaning = { ...job.cleaning, listSuspects: true };
  job.countsOnly = true;
  job.watchers.push((block: CleanedBlock) => {
    for (const [rule, count] of personalCounts(block)) personal.set(rule, (personal.get(rule) ?? 0) + count);
    suspects += block.suspects?.filter(({ continued }) => !continued).length ?? 0;
  });

  return (preview) => {
    const { options, context, tally, shard } = job;
    const { messages } = context;
    if (tally.logs === 0 && messages.errors > 0) return;
    const read = `${counted(tally.logs, "file")} (${counted(tally.lines, "line")})`;
    const prefix = shard ? `Shard ${shard.index}/${shard.count}: ` : "";
    const done = preview ? `Would share ${read}; nothing was written.` : `Shared ${read} into ${options.output}.`;
    messages.note(prefix + done + (messages.errors > 0 ? " Some input was not done in full; see above." : ""));
    messages.note(`Replaced: ${replaced(job, personal).join(", ") || "nothing"}.`);
    const repairs = describeChanges({ ...emptyTally(), artifact: tally.artifact, split: tally.split });
    if (repairs) messages.note(`Repaired: ${repairs}.`);
    messages.note(leftOut(job));
    messages.note(suspectsLeft(job, suspects));
    if (!preview) messages.note(wayBack(job));
  };
}

function listOf(nouns: typeof NOUNS, counts: ReadonlyMap<string, number>): string[] {
  return Object.entries(nouns).flatMap(([name, [one, many]]) => {
    const count = counts.get(name) ?? 0;
    return count === 0 ? [] : [`${grouped(count)} ${count === 1 ? one : many}`];
  });
}

function replaced({ tally, naming, owners }: Job, personal: ReadonlyMap<string, number>): string[] {
  const renamed = naming?.renamed() ?? 0;
  return [
    ...(tally.secret > 0 ? [counted(tally.secret, "secret")] : []),
    ...listOf(NOUNS, personal),
    ...(renamed > 0 ? [counted(renamed, "file name")] : []),
    ...(owners > 0 ? [counted(owners, "tar owner")] : []),
  ];
}

function leftOut({ leftOut: counts, tally, options: { include, exclude } }: Job): string {
  const parts = [...listOf(LEFT_OUT, counts), ...(tally.moved > 0 ? [counted(tally.moved, "garbled line")] : [])];
  const filters = caveatsOf({ include, exclude });
  const said = parts.length > 0 || filters.length === 0 ? [`Left out: ${parts.join(", ") || "nothing"}.`] : [];
  return [...said, ...filters].join(" ");
}

function suspectsLeft(job: Job, suspects: number): string {
  if (job.options.skip?.includes("secrets")) return "Suspects were not looked for.";
  if (suspects === 0) return "No suspects remain.";
  return `${counted(suspects, "suspect")} ${suspects === 1 ? "remains" : "remain"}; --strict hides them. To see them: ${reviewCommand(job)}`;
}

function wayBack({ options, context }: Job): string {
  if (options.memory !== undefined)
    return `To read an answer, give logrinse reveal the same key and --memory ${options.memory}. Send neither along.`;
  const key = hasKey(options, context.env) ? "" : " and a key (see logrinse keygen)";
  return `There will be no way back from these pseudonyms to the names. For one, share with --memory FILE${key}.`;
}
