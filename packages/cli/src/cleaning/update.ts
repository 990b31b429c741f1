// `--update`: a copy is current if neither it, its input, the options nor the secrets to sweep have changed since it was made.
import type { BigIntStats } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Source } from "../inputs/index.ts";
import type { Overwrite } from "../outputs/atomic-file.ts";
import { type LedgerEntry, openLedger, type Stamps } from "../outputs/ledger.ts";
import type { Mirror, Target } from "../outputs/mirror.ts";
import { statsAt } from "../outputs/own-input.ts";
import { counted } from "../terminal/quantities.ts";
import type { Job } from "./job.ts";
import type { Update } from "./job-parts.ts";
import { stampsOf, stateOf } from "./stamps.ts";

const CURRENT: string = "not read, since its copy is current";
const REASONS = {
  copy: "the copy was changed",
  input: "the input changed",
  options: "the options, the key or the version changed",
  secrets: "the secrets to sweep changed",
  unknown: "no whole copy is on record",
} as const;
type Verdict = "current" | "missing" | keyof typeof REASONS;

export function planUpdate(job: Job, mirror: Mirror, output: string): Update {
  const { options, context } = job;
  const folder = mirror.isFolder ? output : dirname(output);
  const ledger = openLedger(folder);
  const nameOf = (path: string): string => relative(folder, path);
  const pathOf = (source: Source): string => (mirror.targets.get(source) as Target).path;
  let stamps: Omit<Stamps, "input">;
  let skipped = 0;
  const recorded = new Set<string>();

  function judge(source: Source): Verdict {
    const copy = statsAt(pathOf(source));
    const entry = ledger.entries.get(nameOf(pathOf(source)));
    const input = source.path === undefined ? undefined : statsAt(source.path);
    if (!copy) return "missing";
    if (!entry?.from) return "unknown";
    if (!input || entry.from.input !== stateOf(input)) return "input";
    if (entry.state !== stateOf(copy)) return "copy";
    return entry.from.options !== stamps.options
      ? "options"
      : entry.from.secrets !== stamps.secrets
        ? "secrets"
        : "current";
  }

  function begin(): void {
    stamps = stampsOf(job);
    const counts = new Map<string, number>();
    const sources = job.share.sources.filter((source) => {
      const verdict = judge(source);
      if (verdict === "current") job.audit?.skip(job.naming?.inReport(source.name) ?? source.name, CURRENT, true);
      else if (verdict !== "missing") counts.set(REASONS[verdict], (counts.get(REASONS[verdict]) ?? 0) + 1);
      return verdict !== "current";
    });
    skipped = job.share.sources.length - sources.length;
    job.share = { ...job.share, sources };
    for (const [reason, count] of counts) context.messages.note(`${counted(count, "file")} to clean again: ${reason}.`);
    const cleansOtherwise = counts.has(REASONS.options) || counts.has(REASONS.secrets);
    if (cleansOtherwise && options.quarantine !== undefined) {
      context.messages.warn(`${options.quarantine}: its earlier entries stay as they were cleaned then; clean it too`);
    }
  }

  function overwriteAt(path: string, input: BigIntStats | undefined): Overwrite {
    const [entry, copy] = [ledger.entries.get(nameOf(path)), statsAt(path)];
    if (entry) return input && entry.from?.input === stateOf(input) ? "different" : "always";
    // A copy has its input's time, so a newer file is someone's own work. And a found config may name any file at all.
    const isOlder = !input || !copy || copy.mtimeNs / 1_000_000n <= input.mtimeNs / 1_000_000n;
    const isTrusted =
      !options.configWasFound || !options.fromConfig?.some((key) => key === "update" || key === "output");
    return options.force || (isOlder && isTrusted) ? "different" : "identical";
  }

  async function end(): Promise<void> {
    const exists = ({ copy }: LedgerEntry): boolean => statsAt(join(folder, copy)) !== undefined;
    const warn = (paths: readonly string[], why: string): void => {
      const others = paths.length > 1 ? ` and ${counted(paths.length - 1, "other file")}` : "";
      if (paths.length > 0) context.messages.warn(`${paths[0]}${others}: stale, since ${why}`);
    };
    const failed = job.share.sources.filter((source) => !recorded.has(pathOf(source)) && statsAt(pathOf(source)));
    warn(failed.map(pathOf), "a new copy could not be made; see above");
    const planned = new Set([...mirror.targets.values()].map(({ path }) => nameOf(path)));
    const isOutdated = ({ copy, from }: LedgerEntry): boolean =>
      !planned.has(copy) && from !== undefined && (from.options !== stamps.options || from.secrets !== stamps.secrets);
    const orphans = mirror.isFolder ? [...ledger.entries.values()].filter(isOutdated) : [];
    warn(
      orphans.flatMap(({ copy, state }) => {
        const stats = statsAt(join(folder, copy));
        return stats && stateOf(stats) === state ? [join(folder, copy)] : [];
      }),
      "the options or the secrets changed, and the input is not among this run's; clean such copies with --in-place, or delete them",
    );
    if (!job.shard) await ledger.compact(exists);
  }

  return {
    current(): Set<Source> {
      stamps = stampsOf(job);
      return new Set(job.all.sources.filter((source) => judge(source) === "current"));
    },
    begin,
    overwriteAt,
    record(path: string, input: BigIntStats | undefined): void {
      const copy = statsAt(path);
      const from = input && { input: stateOf(input), ...stamps };
      if (copy?.isFile()) ledger.add({ version: 1, copy: nameOf(path), state: stateOf(copy), from });
      recorded.add(path);
    },
    end,
    get skipped(): number {
      return skipped;
    },
  };
}
