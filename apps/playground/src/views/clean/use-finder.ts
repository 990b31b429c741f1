import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { stale } from "../../state/cleaning.ts";
import { chosen } from "../../state/inputs.ts";
import { type Ending, engine, runJob } from "../../state/jobs.ts";
import { sought } from "../../state/query.ts";
import { tell } from "../../state/sharing.ts";
import type { Finding, FindingPlace, LineKind, LogSummary, Search } from "../../worker/protocol.ts";

/** One of the rows that a search found, and its place among them. */
export interface Match {
  readonly row: number;
  readonly index: number;
}

/** Steps through a log's findings or, during a search, through the rows that it found. */
export interface Finder {
  readonly search: Search | undefined;
  /** How many stops there are. Undefined while they are being looked for. */
  readonly count: number | undefined;
  readonly finding: FindingPlace | undefined;
  readonly match: Match | undefined;
  /** The finding that was stepped to or clicked last. */
  readonly picked: Finding | undefined;
  pick(finding: Finding): void;
  step(direction: 1 | -1): void;
  findText(text: string): void;
  nextOfRule(rule: string): void;
  nextOfKind(kind: LineKind): void;
}

export function useFinder(log: LogSummary): Finder {
  const search = useSignal<Search | undefined>(sought.peek());
  const rows = useSignal<Uint32Array | undefined>(undefined);
  const finding = useSignal<FindingPlace | undefined>(undefined);
  const match = useSignal<Match | undefined>(undefined);
  const picked = useSignal<Finding | undefined>(undefined);
  /** Where stepping goes on from. It outlasts a cleaning, so that keeping a finding does not lead back to the top. */
  const origin = useRef(-1);
  const [file, waiting, asked] = [chosen.value, stale.value, search.value];

  useLayoutEffect((): void => {
    if (picked.value) origin.current = picked.value.finding - 1;
  }, [log]);

  useLayoutEffect((): void => {
    rows.value = undefined;
    finding.value = undefined;
    match.value = undefined;
    picked.value = undefined;
    sought.value = undefined;
  }, [log, asked]);

  useEffect((): (() => void) | undefined => {
    if (asked === undefined || waiting) return undefined;
    const find = (): Promise<Uint32Array> => engine.search(file, asked);
    return runJob("search", "Searching", find, (ending: Ending<Uint32Array>): void => {
      if (ending.state === "failed") tell({ text: `The search failed: ${ending.message}`, failed: true });
      if (ending.state === "done") rows.value = ending.value;
      else search.value = undefined;
      goTo(0);
    });
  }, [log, asked, waiting]);

  function goTo(wanted: number): void {
    const found = rows.value;
    if (!found?.length) return;
    const index = (wanted + found.length) % found.length;
    match.value = { index, row: found[index] as number };
  }

  async function toFinding(direction: 1 | -1, rule?: string): Promise<void> {
    search.value = undefined;
    finding.value = await engine.step(file, origin.current, direction, rule);
    if (finding.value) pick(finding.value);
  }

  function pick(one: Finding): void {
    picked.value = one;
    origin.current = one.finding;
  }

  function step(direction: 1 | -1): void {
    if (asked) goTo((match.value?.index ?? 0) + direction);
    else void toFinding(direction);
  }

  return {
    search: asked,
    count: asked ? rows.value?.length : log.findings,
    finding: finding.value,
    match: match.value,
    picked: picked.value,
    pick,
    step,
    findText(text: string): void {
      search.value = text === "" ? undefined : { text };
    },
    nextOfRule: (rule: string): void => void toFinding(1, rule),
    nextOfKind(kind: LineKind): void {
      if (asked && "lines" in asked && asked.lines === kind) step(1);
      else search.value = { lines: kind };
    },
  };
}

export function searchedText({ search }: Finder): string {
  return search && "text" in search ? search.text : "";
}
