import { findingKinds, totalsOf } from "./counts.ts";
import type { Report, RuleCount, SkippedFile } from "./types.ts";

/** By UTF-16 code units, so that no locale matters. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function byFile<T extends { readonly file: string }>(items: readonly T[]): T[] {
  return items.toSorted(
    (a: T, b: T): number => compareText(a.file, b.file) || compareText(JSON.stringify(a), JSON.stringify(b)),
  );
}

/** Sums and sorts the parts, so that the order in which files were read, or shards merged, leaves no trace. */
export function assembleReport(parts: Omit<Report, "version" | "totals">): Report {
  const { command, toolVersion, shard, keyId, options, rotation } = parts;
  const files = byFile(parts.files);
  // Every shard sees a path that is missing.
  const distinct = new Map(parts.skipped.map((one: SkippedFile): [string, SkippedFile] => [JSON.stringify(one), one]));
  const skipped = byFile([...distinct.values()]);
  return {
    version: 1,
    totals: totalsOf(files, skipped),
    command,
    ...(toolVersion !== undefined && { toolVersion }),
    ...(shard && { shard }),
    ...(keyId !== undefined && { keyId }),
    options,
    rules: sumRules(parts.rules),
    files,
    skipped,
    digests: byFile(parts.digests),
    ...(rotation && { rotation }),
  };
}

function sumRules(counts: readonly RuleCount[]): RuleCount[] {
  const sums = new Map<string, RuleCount>();
  for (const { rule, kind, count } of counts)
    sums.set(`${kind}/${rule}`, { rule, kind, count: count + (sums.get(`${kind}/${rule}`)?.count ?? 0) });
  const kinds = findingKinds();
  return [...sums.values()].sort(
    (a: RuleCount, b: RuleCount): number =>
      kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || b.count - a.count || compareText(a.rule, b.rule),
  );
}
