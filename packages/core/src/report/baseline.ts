import { LogrinseError } from "../errors/logrinse-error.ts";
import type { Report, ReportFindingKind } from "./types.ts";

/**
 * The fingerprints of a saved report's secrets.
 * @throws LogrinseError if they cannot be compared with those of a run whose key has this id.
 */
export function fingerprintsOf(baseline: Report, keyId: string | undefined): Set<string> {
  if (baseline.totals.secrets === 0) return new Set();
  const again = "save it again with check --report and this run's --key-file";
  if (baseline.keyId === undefined)
    throw new LogrinseError(`the baseline was made with a random key, so no fingerprint can match it; ${again}`);
  if (keyId !== baseline.keyId) {
    const ours = keyId === undefined ? "a random key" : `a different key, ${keyId}`;
    throw new LogrinseError(
      `the baseline was made with the key ${baseline.keyId} and this run has ${ours}, so no fingerprint can match; ` +
        "give that key by --key-file or LOGRINSE_KEY, or save a new baseline",
    );
  }
  if (baseline.rotation === undefined) throw new LogrinseError(`the baseline has no fingerprints; ${again}`);
  const listed = baseline.files.flatMap(({ findings }) => findings.flatMap(({ fingerprint }) => fingerprint ?? []));
  return new Set([...baseline.rotation.secrets.map(({ fingerprint }) => fingerprint), ...listed]);
}

/** How many findings of one rule a report has that its baseline lacks. */
export interface NewCount {
  readonly kind: ReportFindingKind;
  readonly rule: string;
  readonly count: number;
}

/**
 * What is new. A secret is new by its fingerprint. The rest have none: personal values and invalid lines are new beyond
 * the baseline's count, and a repair, which every line of a growing log may need, only if the baseline has none like it.
 */
export function newCounts({ baseline, rules, totals }: Report): NewCount[] {
  const counts = rules.map(({ kind, rule, count }): NewCount => {
    const had = baseline?.rules.find((old) => old.kind === kind && old.rule === rule)?.count ?? 0;
    return { kind, rule, count: kind === "secret" || kind === "personal" || had === 0 ? count - had : 0 };
  });
  counts.push({ kind: "invalid", rule: "label-standard", count: totals.invalid - (baseline?.invalid ?? 0) });
  return counts.filter(({ count }) => count > 0);
}

/**
 * Whether `check` fails: there is something to clean or an invalid line, and any baseline does not have it.
 * @example
 * process.exitCode = failsCheck(audit.report()) ? 1 : 0;
 */
export function failsCheck(report: Report): boolean {
  return newCounts(report).length > 0;
}
