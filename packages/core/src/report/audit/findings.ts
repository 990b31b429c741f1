import { findingKinds } from "../counts.ts";
import type { ReportFinding, ReportFindingKind } from "../types.ts";

/** The findings that one log's report lists. Each kind must be added in order of place. */
export interface FindingList {
  /** False once no further finding of this kind could be listed, so that its place need not be worked out. */
  wants(kind: ReportFindingKind): boolean;
  add(finding: ReportFinding): void;
  /** Adds a finding about a whole line. */
  addLine(kind: ReportFindingKind, rule: string, line: number): void;
  list(): ReportFinding[];
}

/** Past `limit` the gravest kinds are kept, so that a thousand colour codes cannot crowd out one password. */
export function createFindingList(limit: number): FindingList {
  const byKind = new Map(findingKinds().map((kind: ReportFindingKind): [string, ReportFinding[]] => [kind, []]));
  const ofKind = (kind: ReportFindingKind): ReportFinding[] => byKind.get(kind) as ReportFinding[];
  const wants = (kind: ReportFindingKind): boolean => ofKind(kind).length < limit;

  function add({ kind, rule, line, column, length }: ReportFinding): void {
    if (wants(kind)) ofKind(kind).push({ kind, rule, line, column, length });
  }

  return {
    wants,
    add,
    addLine: (kind: ReportFindingKind, rule: string, line: number): void =>
      add({ kind, rule, line, column: 1, length: 0 }),
    list: (): ReportFinding[] =>
      [...byKind.values()]
        .flat()
        .slice(0, limit)
        .sort((a: ReportFinding, b: ReportFinding): number => a.line - b.line || a.column - b.column),
  };
}
