import { counted } from "../../text/quantities.ts";
import { createFindingList } from "../audit/findings.ts";
import { findingCount, sumOf } from "../counts.ts";
import type { FileDigests, FileReport, Report, ReportFinding, ReportFindingKind, SkippedFile } from "../types.ts";
import { describe } from "./wording.ts";

const SCHEMA: string = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** Viewers refuse far larger files, and a million results would not fit in a string. */
const MAX_RESULTS: number = 25_000;

const ADVICE: Readonly<Record<ReportFindingKind, readonly [level: string, help: string]>> = {
  secret: ["error", "Change this secret, stop logging it, and remove it with `logrinse clean`."],
  personal: ["warning", "Replace it with a pseudonym: `logrinse clean --pii`."],
  split: ["warning", "`logrinse clean` puts each record on its own line."],
  invalid: ["warning", "Start the line with one of the labels that `--standard` allows."],
  artifact: ["note", "`logrinse clean` removes it."],
  garbled: ["note", "The line is part of no record. `logrinse clean --quarantine` moves it aside."],
  quotedPassword: ["note", "Read the line, in case it holds a secret that no rule knows."],
  tag: ["note", "`logrinse clean --tag-users` adds the tag."],
};

/** SARIF 2.1.0, with no snippets. What SARIF has no place for is in the run's properties. */
export function renderSarif(whole: Report): string {
  const report = { ...whole, files: withFewerFindings(whole.files) };
  const rules = new Map<string, { index: number; descriptor: object }>();

  function resultOf(file: string, finding: ReportFinding): object {
    const { kind, line, column, length } = finding;
    const ruleId = `${kind}/${finding.rule}`;
    const rule = rules.get(ruleId) ?? { index: rules.size, descriptor: descriptorOf(ruleId, finding) };
    rules.set(ruleId, rule);
    const region = { startLine: line, startColumn: column, ...(length > 0 && { endColumn: column + length }) };
    const message = messageOf(sentenceOf(finding));
    return { ruleId, ruleIndex: rule.index, level: ADVICE[kind][0], message, locations: [locationOf(file, region)] };
  }

  const results = report.files.flatMap(({ file, findings }: FileReport): object[] =>
    findings.map((finding: ReportFinding): object => resultOf(file, finding)),
  );
  const { command, totals, options, keyId, shard, rotation, toolVersion } = report;
  const descriptors = Array.from(rules.values(), ({ descriptor }: { descriptor: object }): object => descriptor);
  const run = {
    tool: { driver: { name: "logrinse", version: toolVersion, rules: descriptors } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notificationsOf(report) }],
    columnKind: "unicodeCodePoints",
    newlineSequences: ["\r\n", "\n", "\r"],
    artifacts: artifactsOf(report),
    results,
    properties: { command, totals, options, keyId, shard, rules: report.rules, rotation },
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, undefined, 2)}\n`;
}

/** Lowers the number listed for each log until all fit, but never below one. */
function withFewerFindings(files: readonly FileReport[]): readonly FileReport[] {
  const listed = (limit: number): number =>
    sumOf(files, ({ findings }: FileReport): number => Math.min(findings.length, limit));
  if (listed(MAX_RESULTS + 1) <= MAX_RESULTS) return files;
  let limit = 1;
  while (listed(limit + 1) <= MAX_RESULTS) limit++;
  return files.map((file: FileReport): FileReport => {
    const gravest = createFindingList(limit);
    for (const finding of file.findings) gravest.add(finding);
    return { ...file, findings: gravest.list() };
  });
}

function sentenceOf(finding: ReportFinding): string {
  return `${describe(finding).replace(/^./, (letter: string): string => letter.toUpperCase())}.`;
}

/** In a SARIF message, square brackets make a link. */
function messageOf(text: string): object {
  return { text: text.replace(/[[\]\\]/g, "\\$&") };
}

function descriptorOf(id: string, finding: ReportFinding): object {
  const [level, help] = ADVICE[finding.kind];
  const isSensitive = finding.kind === "secret" || finding.kind === "personal";
  return {
    id,
    shortDescription: { text: sentenceOf(finding) },
    help: { text: help },
    defaultConfiguration: { level },
    properties: { tags: isSensitive ? ["security", "external/cwe/cwe-532"] : ["log-health"] },
  };
}

function locationOf(file: string, region?: object): object {
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

function uriOf(file: string): string {
  const drive = /^[A-Za-z]:[\\/]/.test(file) ? file.slice(0, 2) : "";
  const path = drive ? file.slice(2).replaceAll("\\", "/") : file;
  const encoded = encodeURIComponent(path.replace(/\p{Surrogate}/gu, "\ufffd")).replaceAll("%2F", "/");
  return encoded.startsWith("/") ? `file://${drive && `/${drive}`}${encoded}` : encoded;
}

/** The digests are properties, not `hashes`: the location is the original, and its own hash must stay unknown. */
function artifactsOf({ digests }: Report): object[] {
  const distinct = new Map(digests.map((one: FileDigests): [string, FileDigests] => [uriOf(one.file), one]));
  return Array.from(distinct, ([uri, { cleanedSha256, originalHmac }]: [string, FileDigests]): object => ({
    location: { uri },
    properties: { cleanedSha256, originalHmac },
  }));
}

function notificationsOf({ skipped, files }: Report): object[] {
  const notice = (level: string, file: string, text: string): object => ({
    level,
    message: messageOf(text),
    locations: [locationOf(file)],
  });
  return [
    ...skipped.map(({ file, reason }: SkippedFile): object => notice("warning", file, `Skipped: ${reason}`)),
    ...files.flatMap((file: FileReport): object[] => {
      const unlisted = findingCount(file) - file.findings.length;
      return unlisted > 0 ? [notice("note", file.file, `Not listed: ${counted(unlisted, "more finding")}.`)] : [];
    }),
  ];
}
