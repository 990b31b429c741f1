import { digestToHex } from "../../keys/hex.ts";
import { createHmac } from "../../keys/hmac.ts";
import { counted } from "../../text/quantities.ts";
import { findingCount, sumOf } from "../counts.ts";
import type { FileReport, Report, ReportFinding } from "../types.ts";
import { lazily } from "./lazy.ts";
import { MAX_RESULTS, withinLimit } from "./sarif-limit.ts";
import { descriptorOf, levelOf, ruleIdOf, sentenceOf } from "./sarif-rules.ts";
import { caveatsOfReport, suspectsInWords } from "./wording.ts";

const SCHEMA: string = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/** For notifications and artifacts, of which there is one for each file. GitHub takes 10 MB, gzipped. */
const MAX_FILES: number = 5000;

type Listed = ReturnType<typeof withinLimit>;

/** SARIF 2.1.0 as GitHub requires it, with no snippets. What SARIF has no place for is in the run's properties. */
export function sarifOf(report: Report): object {
  const listed = withinLimit(report.files);
  const samples = new Map<string, ReportFinding>();
  for (const findings of listed.values()) for (const finding of findings) samples.set(ruleIdOf(finding), finding);
  const { command, totals, options, keyId, shard, rules, rotation, known, statements, baseline, toolVersion } = report;
  const invocation = {
    executionSuccessful: report.skipped.every(({ expected }) => expected),
    toolExecutionNotifications: notificationsOf(report, listed),
  };
  const run = {
    tool: { driver: { name: "logrinse", version: toolVersion, rules: Array.from(samples.values(), descriptorOf) } },
    invocations: [invocation],
    columnKind: "unicodeCodePoints",
    newlineSequences: ["\r\n", "\n", "\r"],
    artifacts: artifactsOf(report),
    results: resultsOf(report, listed, [...samples.keys()]),
    properties: { command, totals, options, keyId, shard, rules, rotation, known, statements, baseline },
  };
  return { $schema: SCHEMA, version: "2.1.0", runs: [run] };
}

function* resultsOf({ keyId, baseline }: Report, listed: Listed, ruleIds: readonly string[]): Generator<object, void> {
  const hash = createHmac(new Uint8Array(0), "result");
  for (const [{ file }, findings] of listed) {
    const seen = new Map<string, number>();
    for (const finding of findings) {
      const { line, column, length, fingerprint, inBaseline } = finding;
      const ruleId = ruleIdOf(finding);
      // A hash of the line, which GitHub would make, lets a reader test guesses. A secret keeps its identity as it moves.
      const identity = `${ruleId} ${(keyId && fingerprint) ?? `${line}:${column}`}`;
      seen.set(identity, (seen.get(identity) ?? 0) + 1);
      const region = { startLine: line, startColumn: column, endLine: line, endColumn: column + Math.max(length, 1) };
      yield {
        ruleId,
        ruleIndex: ruleIds.indexOf(ruleId),
        level: levelOf(finding),
        message: messageOf(sentenceOf(finding)),
        locations: [locationOf(file, region)],
        partialFingerprints: {
          primaryLocationLineHash: `${digestToHex(hash(`${file}\n${identity}`), 16)}:${seen.get(identity)}`,
        },
        baselineState: baseline && fingerprint && (inBaseline ? "unchanged" : "new"),
        properties: fingerprint && { fingerprint },
      };
    }
  }
}

/** In a SARIF message, square brackets make a link. */
function messageOf(text: string): object {
  return { text: text.replace(/[[\]\\]/g, "\\$&") };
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
function artifactsOf({ digests }: Report): Iterable<object> {
  const distinct = new Map(digests.slice(0, MAX_FILES).map((one) => [uriOf(one.file), one]));
  return lazily(distinct, ([uri, { cleanedSha256, originalHmac }]) => ({
    location: { uri },
    properties: { cleanedSha256, originalHmac },
  }));
}

function* notificationsOf(report: Report, listed: Listed): Generator<object, void> {
  const { skipped, files, digests, totals } = report;
  const notice = (level: string, text: string, file?: string): object => ({
    level,
    message: messageOf(text),
    locations: file === undefined ? undefined : [locationOf(file)],
  });
  const unlisted = (file: FileReport): number => findingCount(file) - (listed.get(file)?.length ?? 0);
  const cut = files.filter((file) => unlisted(file) > 0);
  const faultsFirst = skipped.toSorted((a, b) => Number(a.expected ?? false) - Number(b.expected ?? false));
  for (const { file, reason, expected } of faultsFirst.slice(0, MAX_FILES))
    yield notice(expected ? "warning" : "error", `Skipped: ${reason}`, file);
  for (const file of cut.slice(0, MAX_FILES))
    yield notice("note", `Not listed: ${counted(unlisted(file), "more finding")}.`, file.file);
  if (sumOf([...listed.values()], ({ length }) => length) === MAX_RESULTS && cut.length > 0)
    yield notice(
      "warning",
      `Only the gravest results are listed. There are ${counted(sumOf(cut, unlisted), "other")}.`,
    );
  if (Math.max(skipped.length, cut.length, digests.length) > MAX_FILES)
    yield notice(
      "note",
      `Notes and digests are given for ${counted(MAX_FILES, "file")}. The JSON report has them all.`,
    );
  for (const caveat of caveatsOfReport(report)) yield notice("warning", caveat);
  if (totals.suspects) yield notice("warning", `${suspectsInWords(totals.suspects)}. List them with logrinse review.`);
}
