import type { CleanedBlock, Edit, EditKind } from "../../clean/block.ts";
import type { ParseOptions } from "../../parse/options.ts";
import { VALUES_PER_LINE, withoutValues } from "../../review/cleaned-lines.ts";
import type { Statement } from "../../review/statement.ts";
import { COUNT_NAMES, COUNT_OF_KIND, sumOf } from "../counts.ts";
import { createStatementCounter } from "../statements.ts";
import type {
  FileReport,
  LogCounts,
  ReportFindingKind,
  ReportOptions,
  RotationList,
  RuleCount,
  StatementCount,
} from "../types.ts";
import { createFindingList } from "./findings.ts";
import { type BlockFacts, type InspectedBlock, type Inspection, inspectBlock, isHiding } from "./inspect.ts";
import { createOrigins } from "./origins.ts";
import { createRecordReader } from "./records.ts";
import { createSecretCounter, type Fingerprinting } from "./secrets.ts";
import { createSightings } from "./sightings.ts";

/** The audit of one log. */
export interface FileAudit {
  /** Takes every block, in order, with its edits. */
  push(block: CleanedBlock): void;
  end(): FileReport;
}

/** What the flow uses besides, to spread the work over threads and to take back a file that proves not to be text. */
export interface FlowFileAudit extends FileAudit {
  /** What to give `inspectBlock` for a block that is cleaned from now on. `push` takes its answer as `block.facts`. */
  readonly inspection?: () => Inspection;
  /** Ends the log, and leaves it out of the report. */
  discard?(): void;
}

/** What the logs of a run share. */
export interface RunSettings {
  readonly options: ReportOptions;
  readonly listsSuspects: boolean;
  readonly statements: boolean;
  readonly fingerprinting: Fingerprinting | undefined;
}

/** All that one log adds to its run's report. */
export interface LogResult {
  readonly report: FileReport;
  readonly rules: readonly RuleCount[];
  readonly rotation: RotationList | undefined;
  readonly statements: readonly StatementCount[];
  /** The copies of each known value, by its name. */
  readonly known: ReadonlyMap<string, number>;
  /** Those of its secrets that the baseline has. */
  readonly inBaseline: readonly RuleCount[];
}

type RuleTally = { readonly rule: string; readonly kind: EditKind; count: number };

/** `done` is called once, with nothing if the log is discarded. */
export function createFileAudit(
  file: string,
  options: ParseOptions,
  run: RunSettings,
  done: (result: LogResult | undefined) => void,
): FlowFileAudit {
  const zeros = [...COUNT_NAMES, "tags"].map((name) => [name, 0]);
  const counts = Object.fromEntries(zeros) as Record<keyof LogCounts | "tags", number>;
  const findings = createFindingList(run.options.maxFindings);
  const rules: RuleTally[] = [];
  const inBaseline: RuleTally[] = [];
  const known = new Map<string, number>();
  const statements = createStatementCounter();
  const origins = createOrigins();
  const secrets = run.fingerprinting && createSecretCounter(file, run.fingerprinting);
  const sightings =
    secrets &&
    createSightings((sighting) => {
      const finding = secrets.count(sighting);
      if (finding.inBaseline) tallyOf(inBaseline, sighting.edit).count++;
      findings.add(finding);
    });
  const records = createRecordReader(options, secrets !== undefined, (line, kind, time) => {
    sightings?.time(line, time);
    if (kind === "garbled") addLine("garbled", "garbled-line", origins.inputLine(line));
    lastRead = line;
  });
  /** The code points of the current line that earlier blocks held. */
  let before = 0;
  let [lastRead, labelledLines] = [0, 0];
  let suspects = run.listsSuspects ? 0 : undefined;
  let report: FileReport | undefined;

  function addLine(kind: ReportFindingKind, rule: string, line: number): void {
    counts[COUNT_OF_KIND[kind]]++;
    findings.add({ kind, rule, line, column: 1, length: 0 });
  }

  function takeEdits(edits: readonly Edit[], { places, statements: theirs }: BlockFacts): void {
    let hidden = 0;
    for (const [at, edit] of edits.entries()) {
      const { kind, rule } = edit;
      const inBlock = places[at * 3] as number;
      const line = counts.lines + 1 + inBlock;
      const column = (places[at * 3 + 1] as number) + (inBlock === 0 ? before : 0);
      const finding = { kind, rule, line, column, length: places[at * 3 + 2] as number };
      if (kind === "split") origins.splitAfter(line + counts.runTogether);
      if (kind === "secret" && sightings)
        sightings.add(withSafeName(edits, at, places), finding, line + counts.runTogether);
      else if (!edit.continued) findings.add(finding);
      if (edit.continued) continue;
      counts[COUNT_OF_KIND[kind]]++;
      tallyOf(rules, edit).count++;
      for (const name of edit.known ?? []) known.set(name, (known.get(name) ?? 0) + 1);
      if (run.statements && isHiding(edit)) statements.count(theirs[hidden++] as Statement, edit, { file, line });
    }
  }

  const inspection = (): Inspection => ({
    standard: run.options.standard,
    statements: run.statements,
    skimming: records.skimming(),
  });

  return {
    inspection,
    push(block: InspectedBlock): void {
      const facts = block.facts ?? inspectBlock(block, inspection());
      takeEdits(block.edits, facts);
      for (const at of facts.quoted) addLine("quotedPassword", "quoted-password", counts.lines + 1 + at);
      for (const at of facts.unlabelled)
        addLine("invalid", "label-standard", origins.inputLine(labelledLines + 1 + at));
      records.push(block, facts);
      origins.forgetBefore(lastRead);
      if (suspects !== undefined) suspects += sumOf(block.suspects ?? [], ({ continued }) => Number(!continued));
      labelledLines += facts.outputLines;
      before = (block.lines === 0 ? before : 0) + facts.tail;
      counts.lines += block.lines;
    },
    end(): FileReport {
      if (report) return report;
      records.end();
      sightings?.end();
      report = { file, ...counts, ...(suspects !== undefined && { suspects }), findings: findings.list() };
      done({ report, rules, rotation: secrets?.list(), statements: statements.list(), known, inBaseline });
      return report;
    },
    discard(): void {
      if (!report) done(undefined);
      report ??= { file, ...counts, findings: [] };
    },
  };
}

/** An edit whose name holds none of the values that were hidden near it on its line. */
function withSafeName(edits: readonly Edit[], at: number, places: Int32Array): Edit {
  const edit = edits[at] as Edit;
  if (edit.name === undefined) return edit;
  const isNear = (other: number): boolean =>
    places[other * 3] === places[at * 3] && Math.abs(other - at) < VALUES_PER_LINE;
  let [first, last] = [at, at];
  while (isNear(first - 1)) first--;
  while (isNear(last + 1)) last++;
  const name = withoutValues(edit.name, edits.slice(first, last + 1), () => "REDACTED");
  return name === edit.name ? edit : { ...edit, name };
}

/** A user's rule may share its name with a step, so the kind counts too. */
function tallyOf(rules: RuleTally[], { rule, kind }: Edit): RuleTally {
  for (const tally of rules) if (tally.rule === rule && tally.kind === kind) return tally;
  const tally = { rule, kind, count: 0 };
  rules.push(tally);
  return tally;
}
