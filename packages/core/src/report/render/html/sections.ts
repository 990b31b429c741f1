import { counted } from "../../../text/quantities.ts";
import { findingCount } from "../../counts.ts";
import type {
  FileDigests,
  FileReport,
  Report,
  ReportFinding,
  RotationEntry,
  RuleCount,
  SkippedFile,
} from "../../types.ts";
import { describe, NOUNS, optionsInWords } from "../wording.ts";
import { exposureChart, shortTime } from "./charts.ts";
import { type Content, code, html, type Markup, table } from "./markup.ts";

/** A part of the page. It is left out if its body is empty. */
export type Section = { readonly id: string; readonly title: string; readonly body: Markup | false };

/** Keeps the page quick to open. Counts and digests are never cut. */
const LOGS_WITH_FINDINGS: number = 500;

export function sectionsOf(report: Report): Section[] {
  return [
    { id: "rotation", title: "Secrets to rotate", body: rotation(report) },
    { id: "skipped", title: "Skipped files", body: skipped(report) },
    { id: "logs", title: "Logs", body: logs(report) },
    { id: "rules", title: "Rules", body: rules(report) },
    { id: "findings", title: "Findings", body: findings(report) },
    { id: "digests", title: "Digests", body: digests(report) },
    { id: "method", title: "Options and limits", body: method(report) },
  ];
}

function path(file: string): Markup {
  return html`<span class="path">${file}</span>`;
}

function rotation({ rotation: list, keyId }: Report): Markup | false {
  if (!list?.secrets.length) return false;
  const time = (when: string | undefined): Content =>
    when ? html`<time title="${when}">${shortTime(when)}</time>` : "unknown";
  const row = ({ fingerprint, rule, count, files, fileCount, firstSeen, lastSeen }: RotationEntry): Content[] => {
    const names = [
      files.map(path),
      fileCount > files.length && html`<small>and ${fileCount - files.length} more</small>`,
    ];
    const place = fileCount > 3 ? html`<details><summary>${fileCount} logs</summary>${names}</details>` : names;
    return [code(fingerprint), rule, count, place, time(firstSeen), time(lastSeen)];
  };
  return html`<p class="note">Whoever could read the original logs may know these secrets, and cleaning does not undo that.
A fingerprint is keyed, and reveals nothing of its secret. ${keyId ? "It is the same in every report made with this key." : "The key was random, so other reports' fingerprints differ."}</p>
${!list.complete && html`<p class="verdict caution">There are more distinct secrets than this list can hold. It is a sample of ${list.secrets.length}; the totals count them all.</p>`}
${exposureChart(list.secrets)}${table(["Fingerprint", "Rule", "Count", "Logs", "First seen (UTC)", "Last seen (UTC)"], list.secrets.map(row))}`;
}

function skipped({ skipped: files }: Report): Markup | false {
  const row = ({ file, reason }: SkippedFile): Content[] => [path(file), reason];
  return files.length > 0 && table(["File", "Why"], files.map(row));
}

type Column = readonly [heading: string, count: Exclude<keyof FileReport, "file" | "findings">, applies: boolean];

function logs({ files, options }: Report): Markup | false {
  const all: Column[] = [
    ["Lines", "lines", true],
    ["Secrets", "secrets", true],
    ["Personal", "personal", options.pii.length > 0],
    ["Run together", "runTogether", true],
    ["Artifacts", "artifacts", true],
    ["Tags", "tags", options.tagUsers],
    ["Garbled", "garbled", true],
    ["Invalid", "invalid", options.standard.length > 0],
    ["Quoted passwords", "quotedPasswords", true],
  ];
  const columns = all.filter(([, , applies]: Column): boolean => applies);
  const row = (file: FileReport): Content[] => [
    path(file.file),
    ...columns.map(([, name]: Column): number => file[name]),
  ];
  const note = html`<p class="note">An artifact is a stray marker, a colour code or NUL padding. A garbled line belongs to no record.
A quoted password is a line with that word inside double quotes, which a person should review.</p>`;
  return (
    files.length > 0 &&
    html`${note}${table(["Log", ...columns.map(([heading]: Column): string => heading)], files.map(row))}`
  );
}

function rules({ rules: counts }: Report): Markup | false {
  const row = ({ rule, kind, count }: RuleCount): Content[] => [rule, NOUNS[kind], count];
  return counts.length > 0 && table(["Rule", "Finds", "Count"], counts.map(row));
}

function findings({ files }: Report): Markup | false {
  const all = files.filter((file: FileReport): boolean => file.findings.length > 0);
  const shown = all
    .toSorted((a: FileReport, b: FileReport): number => b.secrets - a.secrets)
    .slice(0, LOGS_WITH_FINDINGS);
  const row = (finding: ReportFinding): Content[] => [describe(finding), finding.line, finding.column];
  const list = (file: FileReport): Markup => {
    const part = findingCount(file) > file.findings.length && html`${file.findings.length} of `;
    return html`<details><summary>${file.file} <small>${part}${counted(findingCount(file), "finding")}</small></summary>
${table(["Finding", "Line", "Column"], file.findings.map(row))}</details>\n`;
  };
  const rest =
    all.length > shown.length &&
    html`<p class="note">The JSON report lists findings in ${counted(all.length - shown.length, "more log")}.</p>`;
  return (
    all.length > 0 &&
    html`<p class="note">Places in the original logs, those with the most secrets first.</p>${shown.map(list)}${rest}`
  );
}

function digests({ digests: files }: Report): Markup | false {
  const hash = (hex: string | undefined): Content => (hex ? html`<code class="hash">${hex}</code>` : "not written");
  const row = ({ file, cleanedSha256, originalHmac }: FileDigests): Content[] => [
    path(file),
    hash(cleanedSha256),
    hash(originalHmac),
  ];
  const note = html`<p class="note">Check a cleaned file with <code>sha256sum</code>. The original's digest is keyed, because a plain one
would let a reader guess a lone short password.</p>`;
  return (
    files.length > 0 &&
    html`${note}${table(["File", "SHA-256 of the cleaned file", "Keyed digest of the original"], files.map(row))}`
  );
}

function method(report: Report): Markup {
  const row = ([label, value]: [string, string]): Markup => html`<dt>${label}</dt><dd>${value}</dd>\n`;
  return html`<dl>${optionsInWords(report).map(row)}</dl>
<p>This report holds no text from the logs. A secret is found by its context or its shape, so these are not found:</p>
<ul><li>secrets with neither${report.options.sweep && ", unless the same value has a context elsewhere in the input"};</li>
<li>people's names in prose;</li><li>anything in the names of files, which appear here as they are.</li></ul>`;
}
