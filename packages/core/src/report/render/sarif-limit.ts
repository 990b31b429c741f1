import { gravestFirst, gravityOf } from "../audit/findings.ts";
import type { FileReport, ReportFinding } from "../types.ts";
import { ruleIdOf } from "./sarif-rules.ts";

/** GitHub refuses a run with more. */
export const MAX_RESULTS: number = 25_000;

/** More than any log lists, so that gravity outweighs the turn. */
const TURNS: number = 2 ** 24;

/** The findings that SARIF lists, by log: the first of each rule, then the gravest, with the logs taking turns. */
export function withinLimit(files: readonly FileReport[]): Map<FileReport, readonly ReportFinding[]> {
  // Counting how many findings have each rank finds the last rank that fits, without a list of them all.
  const counts = new Map<number, number>();
  let rank = createRanking();
  for (const file of files) for (const one of rank(file.findings).values()) counts.set(one, (counts.get(one) ?? 0) + 1);
  let [room, last] = [MAX_RESULTS, 0];
  for (last of [...counts.keys()].sort((a, b) => a - b)) {
    if ((counts.get(last) as number) >= room) break;
    room -= counts.get(last) as number;
  }
  rank = createRanking();
  const fits = (one: number): boolean => one < last || (one === last && room-- > 0);
  const listed = new Map<FileReport, readonly ReportFinding[]>();
  for (const file of files) {
    const { findings } = file;
    const ranks = rank(findings);
    const kept = findings.filter((finding) => fits(ranks.get(finding) as number));
    if (kept.length > 0) listed.set(file, kept);
  }
  return listed;
}

/** Ranks the findings of each log that it is given. The lowest is listed first. */
function createRanking(): (findings: readonly ReportFinding[]) => Map<ReportFinding, number> {
  const rules = new Set<string>();
  return (findings) => {
    const ranks = new Map<ReportFinding, number>();
    for (const finding of gravestFirst(findings)) {
      ranks.set(finding, rules.has(ruleIdOf(finding)) ? gravityOf(finding) * TURNS + ranks.size : -1);
      rules.add(ruleIdOf(finding));
    }
    return ranks;
  };
}
