import { counted } from "../../../text/quantities.ts";
import { findingCount } from "../../counts.ts";
import type { FileDigests, FileReport, Report, ReportFinding, RuleCount, SkippedFile } from "../../types.ts";
import { describe, NOUNS, optionsInWords } from "../wording.ts";
import { countCharts } from "./charts.ts";
import { type Content, code, html, type Markup, table } from "./markup.ts";
import type { Paths } from "./paths.ts";
import { known, rotation, statements, suspects } from "./secrets.ts";

/** A part of the page. It is left out if its body is empty. */
export type Section = { readonly id: string; readonly title: string; readonly body: Markup | false };

/** Keeps the page quick to open. Counts and digests are never cut. */
const LOGS_WITH_FINDINGS: number = 500;

/** What calls for action comes first. */
export function sectionsOf(report: Report, paths: Paths): Section[] {
  return [
    { id: "rotation", title: "Secrets to rotate", body: rotation(report, paths) },
    { id: "known", title: "Known values", body: known(report) },
    { id: "suspects", title: "Suspects to review", body: suspects(report, paths) },
    { id: "skipped", title: "Skipped files", body: skipped(report, paths) },
    { id: "statements", title: "Statements that leak", body: statements(report, paths) },
    { id: "rules", title: "Rules", body: rules(report, paths) },
    { id: "logs", title: "Logs", body: logs(report, paths) },
    { id: "findings", title: "Findings", body: findings(report, paths) },
    { id: "digests", title: "Digests", body: digests(report, paths) },
    { id: "method", title: "Options and limits", body: method(report) },
  ];
}

function skipped({ skipped: files }: Report, { path }: Paths): Markup | false {
  const row = ({ file, reason }: SkippedFile): Content[] => [path(file), reason];
  return files.length > 0 && table(["File", "Why"], files, row);
}

type Column = readonly [heading: string, count: Exclude<keyof FileReport, "file" | "findings">, applies: boolean];

function logs({ files, options, totals }: Report, { path }: Paths): Markup | false {
  const all: Column[] = [
    ["Lines", "lines", true],
    ["Secrets", "secrets", true],
    ["Suspects", "suspects", totals.suspects !== undefined],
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
    ...columns.map(([, name]: Column): number => file[name] ?? 0),
  ];
  const note = html`<p class="note">An artifact is a stray marker, a colour code or NUL padding. A garbled line belongs to no record.
A quoted password is a line with that word inside double quotes, which a person should review.</p>`;
  return (
    files.length > 0 &&
    html`${note}${table(["Log", ...columns.map(([heading]: Column): string => heading)], files, row)}`
  );
}

function rules(report: Report, paths: Paths): Markup | false {
  const row = ({ rule, kind, count }: RuleCount): Content[] => [rule, NOUNS[kind], count];
  return (
    report.rules.length > 0 &&
    html`${countCharts(report, paths)}${table(["Rule", "Finds", "Count"], report.rules, row)}`
  );
}

function findings({ files, options }: Report, { short }: Paths): Markup | false {
  const all = files.filter((file: FileReport): boolean => findingCount(file) > 0 && options.maxFindings > 0);
  const shown = all
    .toSorted((a: FileReport, b: FileReport): number => b.secrets - a.secrets)
    .slice(0, LOGS_WITH_FINDINGS);
  const row = (finding: ReportFinding): Content[] => [
    [describe(finding), finding.inBaseline && html` <small>in the baseline</small>`],
    finding.line,
    finding.column,
    finding.fingerprint && code(finding.fingerprint),
  ];
  const list = (file: FileReport): Markup => {
    const part = findingCount(file) > file.findings.length && html`${file.findings.length} of `;
    return html`<details><summary>${short(file.file)} <small>${part}${counted(findingCount(file), "finding")}</small></summary>
${table(["Finding", "Line", "Column", "Fingerprint"], file.findings, row)}</details>\n`;
  };
  const rest =
    all.length > shown.length &&
    html`<p class="note">The JSON report lists findings in ${counted(all.length - shown.length, "more log")}.</p>`;
  return (
    all.length > 0 &&
    html`<p class="note">Places in the original logs, those with the most secrets first.</p>${shown.map(list)}${rest}`
  );
}

function digests({ digests: files }: Report, { path }: Paths): Markup | false {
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
    html`${note}${table(["File", "SHA-256 of the cleaned file", "Keyed digest of the original"], files, row)}`
  );
}

function method(report: Report): Markup {
  const row = ([label, value]: [string, string]): Markup => html`<dt>${label}</dt><dd>${value}</dd>\n`;
  return html`<dl>${optionsInWords(report).map(row)}</dl>
<p>Of the logs' text this report holds only the names of secrets${report.statements && " and the plain words of statements"}. A secret is found by its context or its shape, so these are not found:</p>
<ul><li>secrets with neither${report.options.sweep && ", unless the same value has a context elsewhere in the input"};</li>
<li>people's names in prose;</li><li>anything in the names of files, which appear here as they are.</li></ul>`;
}
