import { findingKinds, totalsOf } from "./counts.ts";
import { compareText } from "./order.ts";
import type { KnownCount, Report, RuleCount, SkippedFile } from "./types.ts";

function byFile<T extends { readonly file: string }>(items: readonly T[]): T[] {
  return items.toSorted(
    (a: T, b: T): number => compareText(a.file, b.file) || compareText(JSON.stringify(a), JSON.stringify(b)),
  );
}

/** Sums and sorts the parts, so that the order in which files were read, or shards merged, leaves no trace. */
export function assembleReport(parts: Omit<Report, "version" | "totals">): Report {
  const { command, toolVersion, shard, keyId, options, rotation, known, statements, baseline } = parts;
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
    ...(known && { known: sumKnown(known) }),
    ...(statements && { statements }),
    ...(baseline && { baseline: { rules: sumRules(baseline.rules), invalid: baseline.invalid } }),
  };
}

function sumKnown(counts: readonly KnownCount[]): KnownCount[] {
  const sums = new Map<string, KnownCount>();
  for (const { name, count, searched } of counts) {
    const sum = sums.get(name) ?? { count: 0, searched };
    sums.set(name, { name, count: sum.count + count, searched: sum.searched && searched });
  }
  return [...sums.values()].sort((a, b) => compareText(a.name, b.name));
}

export function sumRules(counts: readonly RuleCount[]): RuleCount[] {
  const sums = new Map<string, RuleCount>();
  for (const { rule, kind, count } of counts)
    sums.set(`${kind}/${rule}`, { rule, kind, count: count + (sums.get(`${kind}/${rule}`)?.count ?? 0) });
  const kinds = findingKinds();
  return [...sums.values()].sort(
    (a: RuleCount, b: RuleCount): number =>
      kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || b.count - a.count || compareText(a.rule, b.rule),
  );
}
