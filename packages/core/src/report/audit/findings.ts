import { findingKinds } from "../counts.ts";
import type { ReportFinding } from "../types.ts";

type Sort = Pick<ReportFinding, "kind" | "rule" | "inBaseline">;

/** The findings that one log's report lists. Those of one rule must be added in order of place. */
export interface FindingList {
  add(finding: ReportFinding): void;
  list(): ReportFinding[];
}

export function createFindingList(limit: number): FindingList {
  const findings: ReportFinding[] = [];
  const counts = new Map<string, number>();
  return {
    add(finding: ReportFinding): void {
      const key = keyOf(finding);
      const count = counts.get(key) ?? 0;
      if (count >= limit) return;
      counts.set(key, count + 1);
      findings.push(finding);
    },
    list: (): ReportFinding[] => gravestFirst(findings).slice(0, limit).sort(byPlace),
  };
}

function keyOf({ kind, rule, inBaseline }: Sort): string {
  return inBaseline ? `${kind}/${rule}/known` : `${kind}/${rule}`;
}

function byPlace(a: ReportFinding, b: ReportFinding): number {
  return a.line - b.line || a.column - b.column || gravityOf(a) - gravityOf(b) || (a.rule < b.rule ? -1 : 1);
}

/** 0 for the gravest kind. What a baseline has already comes after all that is new. */
export function gravityOf({ kind, inBaseline }: Sort): number {
  const kinds = findingKinds();
  return kinds.indexOf(kind) + (inBaseline ? kinds.length : 0);
}

/**
 * One log's findings, in the order in which they get a place: the first of each rule, and then the gravest kinds, whose
 * rules take turns. So neither a thousand colour codes nor a thousand passwords can crowd out one token.
 */
export function gravestFirst(findings: readonly ReportFinding[]): ReportFinding[] {
  const turns = new Map<string, number>();
  const ranked = findings.map((finding) => {
    const turn = turns.get(keyOf(finding)) ?? 0;
    turns.set(keyOf(finding), turn + 1);
    return { finding, turn, gravity: gravityOf(finding), isLater: turn > 0 || finding.inBaseline ? 1 : 0 };
  });
  ranked.sort(
    (a, b) => a.isLater - b.isLater || a.gravity - b.gravity || a.turn - b.turn || byPlace(a.finding, b.finding),
  );
  return ranked.map(({ finding }) => finding);
}
