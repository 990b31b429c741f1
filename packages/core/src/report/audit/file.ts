import type { CleanedBlock, Edit, EditKind, Finding } from "../../clean/block.ts";
import { createLocator } from "../../clean/locator.ts";
import type { Hmac } from "../../keys/hmac.ts";
import { type ClassifiedLine, createLineClassifier } from "../../parse/classifier.ts";
import type { ParseOptions } from "../../parse/options.ts";
import { countLineEnds } from "../../text/line-ends.ts";
import { eachStretch } from "../../text/stretches.ts";
import { COUNT_NAMES, COUNT_OF_KIND } from "../counts.ts";
import type { Rotation } from "../rotation.ts";
import type { FileReport, LogCounts, ReportOptions } from "../types.ts";
import { createFindingList } from "./findings.ts";
import { findQuotedPasswords, findUnlabelled } from "./lines.ts";
import { createOrigins } from "./origins.ts";
import { createSightings } from "./sightings.ts";

/** The audit of one log. */
export interface FileAudit {
  /** Takes every block, in order, with its edits. */
  push(block: CleanedBlock): void;
  end(): FileReport;
}

type RuleTally = { readonly rule: string; readonly kind: EditKind; count: number };

/** What the logs of a run share. */
export interface RunState {
  readonly options: ReportOptions;
  /** By the rule's name, which a user's rule may share with a step. */
  readonly rules: Map<string, RuleTally[]>;
  readonly secrets: { readonly rotation: Rotation; readonly hmac: Hmac } | undefined;
}

export function createFileAudit(
  file: string,
  options: ParseOptions,
  run: RunState,
  done: (report: FileReport) => void,
): FileAudit {
  const zeros = [...COUNT_NAMES, "tags"].map((name: string): [string, number] => [name, 0]);
  const counts = Object.fromEntries(zeros) as Record<keyof LogCounts | "tags", number>;
  const findings = createFindingList(run.options.maxFindings);
  const locator = createLocator();
  const classifier = createLineClassifier(options);
  const sightings = run.secrets && createSightings(file, run.secrets.rotation, run.secrets.hmac);
  const origins = createOrigins();
  let checkedLines = 0;
  let report: FileReport | undefined;

  function takeEdit(edit: Edit, finding: Finding): void {
    const cleanedLine = finding.line + counts.runTogether;
    if (edit.kind === "secret") sightings?.add(edit, cleanedLine);
    if (edit.kind === "split") origins.splitAfter(cleanedLine);
    if (edit.continued) return;
    counts[COUNT_OF_KIND[edit.kind]]++;
    tallyOf(run.rules, edit).count++;
    findings.add(finding);
  }

  function takeLines(lines: readonly ClassifiedLine[]): void {
    for (const { line, kind, time } of lines) {
      sightings?.time(line, time);
      if (kind !== "garbled") continue;
      counts.garbled++;
      if (findings.wants("garbled")) findings.addLine("garbled", "garbled-line", origins.inputLine(line));
    }
    origins.forgetBefore(lines.at(-1)?.line ?? 0);
  }

  function checkQuotes(input: Uint8Array): void {
    eachStretch(input, (text: string, start: number): void => {
      let first: number | undefined;
      findQuotedPasswords(text, (line: () => number): void => {
        counts.quotedPasswords++;
        if (!findings.wants("quotedPassword")) return;
        first ??= counts.lines + 1 + countLineEnds(input.subarray(0, start));
        findings.addLine("quotedPassword", "quoted-password", first + line());
      });
    });
  }

  function checkLabels(cleaned: string): void {
    const first = checkedLines + 1;
    checkedLines += findUnlabelled(cleaned, run.options.standard, (at: number): void => {
      counts.invalid++;
      if (findings.wants("invalid")) findings.addLine("invalid", "label-standard", origins.inputLine(first + at));
    });
  }

  return {
    push(block: CleanedBlock): void {
      const places = locator.locate(block);
      for (const [at, edit] of block.edits.entries()) takeEdit(edit, places[at] as Finding);
      checkQuotes(block.input);
      eachStretch(block.output, (cleaned: string): void => {
        if (run.options.standard.length > 0) checkLabels(cleaned);
        takeLines(classifier.push(cleaned));
      });
      counts.lines += block.lines;
    },
    end(): FileReport {
      if (report) return report;
      takeLines(classifier.end());
      sightings?.end();
      report = { file, ...counts, findings: findings.list() };
      done(report);
      return report;
    },
  };
}

function tallyOf(rules: RunState["rules"], { rule, kind }: Edit): RuleTally {
  const named = rules.get(rule) ?? [];
  for (const tally of named) if (tally.kind === kind) return tally;
  const tally = { rule, kind, count: 0 };
  rules.set(rule, [...named, tally]);
  return tally;
}
