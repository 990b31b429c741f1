import { onOneLine } from "../../output/controls.ts";
import { BOLD, DIM, type Paint, painter } from "../../output/styles.ts";
import { counted, grouped } from "../../text/quantities.ts";
import { newCounts } from "../baseline.ts";
import { findingCount, needsCleaning, sumOf } from "../counts.ts";
import type { FileReport, KnownCount, Report, ReportFindingKind, RotationEntry, StatementCount } from "../types.ts";
import { lazily } from "./lazy.ts";
import { markedStatement } from "./review.ts";
import { caveatsOfReport, copiesInWords, countsInWords, describe, suspectsInWords, tagCount } from "./wording.ts";

const RED: string = "31";
const GREEN: string = "32";
const YELLOW: string = "33";
const MAGENTA: string = "35";
const SECRETS_SHOWN: number = 20;
const KNOWN_SHOWN: number = 100;
const STYLES: Partial<Record<ReportFindingKind, string>> = { secret: RED, personal: MAGENTA };

type Commands = { readonly fix?: string; readonly review?: string };

/** The lines of a report, with a blank one between its sections. */
export function* textPieces(report: Report, options: Commands & { readonly color?: boolean }): Generator<string, void> {
  const styled = painter(options.color);
  const sections = [
    report.statements
      ? lazily(report.statements, (statement) => statementLines(statement, styled))
      : lazily(report.files, (file) => fileLines(file, report, styled)),
    lazily(
      report.skipped,
      ({ file, reason }) => `${onOneLine(file)}: ${styled(YELLOW, "skipped")}: ${onOneLine(reason)}`,
    ),
    rotationLines(report, styled),
    knownLines(report, styled),
    [...totalLines(report, styled), ...resultLines(report, styled, options)],
  ];
  let gap = "";
  for (const section of sections) {
    let first = gap;
    for (const lines of section) {
      yield `${first}${lines}\n`;
      [first, gap] = ["", "\n"];
    }
  }
}

function fileLines(file: FileReport, { options }: Report, styled: Paint): string {
  const name = onOneLine(file.file);
  const lines = [`${styled(BOLD, name)}: ${countsInWords(file, options, false)}`];
  const listed = file.findings.filter(({ inBaseline }) => !inBaseline);
  for (const finding of listed) {
    const what = styled(STYLES[finding.kind] ?? YELLOW, onOneLine(describe(finding)));
    lines.push(`  ${name}:${finding.line}:${finding.column}: ${what}`);
  }
  const unlisted = findingCount(file) - file.findings.length;
  const known = file.findings.length - listed.length;
  if (known > 0) lines.push(styled(DIM, `  ${counted(known, "secret")} that the baseline has`));
  if (unlisted > 0) lines.push(styled(DIM, `  and ${grouped(unlisted)} more`));
  return lines.join("\n");
}

function statementLines(one: StatementCount, styled: Paint): string {
  const what = styled(STYLES[one.kind] ?? YELLOW, onOneLine(describe(one)));
  const first = onOneLine(`${one.first.file}:${one.first.line}`);
  return `${markedStatement(one, styled)}\n  ${what}: ${counted(one.count, "time")}, first at ${first}`;
}

function rotationLines({ rotation }: Report, styled: Paint): string[] {
  if (!rotation?.secrets.length) return [];
  const { complete, secrets } = rotation;
  const heading = `Secrets to rotate: ${complete ? "" : "more than "}${grouped(secrets.length)}`;
  const lines = secrets.slice(0, SECRETS_SHOWN).map(rotationEntryLines);
  const unlisted = secrets.length - lines.length;
  if (unlisted > 0) lines.push(styled(DIM, `  and ${grouped(unlisted)} more, which the JSON and HTML reports list`));
  return [styled(BOLD, heading), ...lines];
}

function rotationEntryLines(secret: RotationEntry): string {
  const { fingerprint, rule, count, fileCount, files, firstSeen, lastSeen, names = [], first } = secret;
  const what = names.length > 0 ? `${names.join(", ")} (${rule})` : rule;
  const place = first && `${count > 1 ? "first " : ""}at ${first.file}:${first.line}`;
  const spread = fileCount > 1 ? ` in ${counted(fileCount, "file")}` : first ? "" : ` in ${files[0]}`;
  const period = firstSeen && (firstSeen === lastSeen ? firstSeen : `from ${firstSeen} to ${lastSeen}`);
  return onOneLine(
    [`  ${fingerprint} ${what}: ${counted(count, "time")}${spread}`, place, period].filter(Boolean).join(", "),
  );
}

function knownLines({ known = [], command }: Report, styled: Paint): string[] {
  if (known.length === 0) return [];
  const weight = ({ count, searched }: KnownCount): number => (searched ? count : 0.5);
  const shown = known.toSorted((a, b) => weight(b) - weight(a)).slice(0, KNOWN_SHOWN);
  const lines = shown.map((one) => `  ${onOneLine(one.name)}: ${copiesInWords(one, command)}`);
  const unlisted = known.length - shown.length;
  if (unlisted > 0) lines.push(styled(DIM, `  and ${grouped(unlisted)} more, which the JSON and HTML reports list`));
  return [styled(BOLD, `Known values: ${grouped(known.length)}`), ...lines];
}

function totalLines(report: Report, styled: Paint): string[] {
  const { totals, options, shard } = report;
  const counts = countsInWords({ ...totals, tags: tagCount(report), suspects: 0 }, options, true);
  const skipped = totals.skipped > 0 ? `; ${counted(totals.skipped, "file")} skipped` : "";
  const label = shard ? `Total of shard ${shard.index}/${shard.count}:` : "Total:";
  const lines = [`${styled(BOLD, label)} ${counted(totals.files, "file")}, ${counts}${skipped}`];
  const hidden = report.rules.filter(({ kind }) => kind === "secret" || kind === "personal");
  return hidden.length > 0 ? [...lines, `${styled(BOLD, "By rule:")} ${byRule(hidden)}`] : lines;
}

function byRule(counts: readonly { readonly rule: string; readonly count: number }[]): string {
  return onOneLine(counts.map(({ rule, count }) => `${rule} ${grouped(count)}`).join(", "));
}

/** What to do next, or the all-clear, and beside either all that is uncertain. */
function resultLines(report: Report, styled: Paint, { fix, review = "logrinse review" }: Commands): string[] {
  const { suspects } = report.totals;
  const unsearched = report.known?.filter(({ searched }) => !searched).length ?? 0;
  const caveats = caveatsOfReport(report);
  if (unsearched > 0) caveats.push(`${counted(unsearched, "known value")} could not be searched for.`);
  const clear = allClearOf(report);
  const isSure = caveats.length === 0 && report.totals.files > 0 && report.totals.skipped === 0 && !suspects;
  const news = report.baseline ? newCounts(report) : [];
  const lines = [
    news.length > 0 && `${styled(BOLD, "New since the baseline:")} ${byRule(news)}`,
    clear && styled(isSure ? GREEN : YELLOW, suspects === undefined ? clear : `${clear} ${suspectsInWords(suspects)}.`),
    !clear && report.command === "check" && fix && `${styled(BOLD, "To fix:")} ${onOneLine(fix)}`,
    suspects && `${styled(BOLD, `To review ${counted(suspects, "suspect")}:`)} ${onOneLine(review)}`,
    ...caveats.map((caveat) => styled(YELLOW, onOneLine(caveat))),
  ];
  return lines.filter((line) => typeof line === "string" && line !== "") as string[];
}

function allClearOf(report: Report): string | undefined {
  const { command, baseline, options, totals } = report;
  const scope = totals.skipped > 0 ? " in what was read" : "";
  if (command === "clean") return undefined;
  if (totals.files === 0 && totals.skipped === 0) return "No file was read, so nothing was checked.";
  if (!needsCleaning(report))
    return options.skip.includes("secrets")
      ? `No other step would change anything${scope}.`
      : `Nothing to clean${scope}.`;
  if (!baseline || newCounts(report).length > 0) return undefined;
  const secrets = sumOf(baseline.rules, ({ kind, count }) => (kind === "secret" ? count : 0));
  return `Nothing new${scope}${secrets > 0 ? `; the baseline has ${secrets > 1 ? `all ${counted(secrets, "secret")}` : "the secret"}` : ""}.`;
}
