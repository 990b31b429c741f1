import type { FileReport, LogCounts, Report, ReportFindingKind, RuleCount, SkippedFile, Totals } from "./types.ts";

/** The counts of a log, in the order that reports give them. */
export const COUNT_NAMES: readonly (keyof LogCounts)[] = [
  "lines",
  "garbled",
  "invalid",
  "runTogether",
  "artifacts",
  "secrets",
  "personal",
  "quotedPasswords",
];

/** Each kind of finding and the count that it adds to, the gravest first. */
export const COUNT_OF_KIND: Readonly<Record<ReportFindingKind, keyof LogCounts | "tags">> = {
  secret: "secrets",
  personal: "personal",
  split: "runTogether",
  invalid: "invalid",
  garbled: "garbled",
  quotedPassword: "quotedPasswords",
  artifact: "artifacts",
  tag: "tags",
};

export function findingKinds(): ReportFindingKind[] {
  return Object.keys(COUNT_OF_KIND) as ReportFindingKind[];
}

export function sumOf<T>(items: readonly T[], count: (item: T) => number): number {
  return items.reduce((sum: number, item: T): number => sum + count(item), 0);
}

/** All of a file's findings, listed or not. */
export function findingCount(file: FileReport): number {
  return sumOf(findingKinds(), (kind: ReportFindingKind): number => file[COUNT_OF_KIND[kind]]);
}

export function totalsOf(files: readonly FileReport[], skipped: readonly SkippedFile[]): Totals {
  const sums = COUNT_NAMES.map((name: keyof LogCounts): [string, number] => [
    name,
    sumOf(files, (file: FileReport): number => file[name]),
  ]);
  const hasSuspects = files.some(({ suspects }) => suspects !== undefined);
  return {
    files: files.length,
    ...(Object.fromEntries(sums) as unknown as LogCounts),
    skipped: skipped.length,
    ...(hasSuspects && { suspects: sumOf(files, ({ suspects = 0 }) => suspects) }),
  };
}

/**
 * Whether cleaning changes anything in the logs that a report covers.
 * @example
 * process.exitCode = needsCleaning(report) ? 1 : 0;
 */
export function needsCleaning(report: Report): boolean {
  return report.rules.some(({ count }: RuleCount): boolean => count > 0);
}
