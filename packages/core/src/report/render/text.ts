import { onOneLine } from "../../output/controls.ts";
import { BOLD, DIM, type Paint, painter } from "../../output/styles.ts";
import { counted, grouped } from "../../text/quantities.ts";
import { findingCount, needsCleaning } from "../counts.ts";
import type {
  FileReport,
  Report,
  ReportFindingKind,
  RotationEntry,
  RotationList,
  RuleCount,
  SkippedFile,
} from "../types.ts";
import { countsInWords, describe, tagCount } from "./wording.ts";

const RED: string = "31";
const GREEN: string = "32";
const YELLOW: string = "33";
const MAGENTA: string = "35";
const SECRETS_SHOWN: number = 20;
const STYLES: Partial<Record<ReportFindingKind, string>> = { secret: RED, personal: MAGENTA };

export function renderText(report: Report, color: boolean, fix: string | undefined): string {
  const styled = painter(color);
  const sections = [
    report.files.flatMap((file: FileReport): string[] => fileLines(file, report, styled)),
    report.skipped.map(
      ({ file, reason }: SkippedFile): string =>
        `${onOneLine(file)}: ${styled(YELLOW, "skipped")}: ${onOneLine(reason)}`,
    ),
    report.rotation ? rotationLines(report.rotation, styled) : [],
    totalLines(report, styled, fix),
  ];
  return sections
    .flatMap((lines: string[]): string[] => (lines.length > 0 ? [`${lines.join("\n")}\n`] : []))
    .join("\n");
}

function fileLines(file: FileReport, { options }: Report, styled: Paint): string[] {
  const name = onOneLine(file.file);
  const lines = [`${styled(BOLD, name)}: ${countsInWords(file, options, false)}`];
  for (const finding of file.findings)
    lines.push(
      `  ${name}:${finding.line}:${finding.column}: ${styled(STYLES[finding.kind] ?? YELLOW, onOneLine(describe(finding)))}`,
    );
  const unlisted = findingCount(file) - file.findings.length;
  if (unlisted > 0) lines.push(styled(DIM, `  and ${grouped(unlisted)} more`));
  return lines;
}

function rotationLines({ complete, secrets }: RotationList, styled: Paint): string[] {
  if (secrets.length === 0) return [];
  const heading = `Secrets to rotate: ${complete ? "" : "more than "}${grouped(secrets.length)}`;
  const lines = secrets.slice(0, SECRETS_SHOWN).map((secret: RotationEntry): string => {
    const { fingerprint, rule, count, fileCount, files, firstSeen, lastSeen } = secret;
    const place = fileCount === 1 ? files[0] : counted(fileCount, "file");
    const period = firstSeen === lastSeen ? `at ${firstSeen}` : `from ${firstSeen} to ${lastSeen}`;
    return onOneLine(
      `  ${fingerprint} ${rule}: ${counted(count, "time")} in ${place}${firstSeen ? `, ${period}` : ""}`,
    );
  });
  const unlisted = secrets.length - lines.length;
  if (unlisted > 0) lines.push(styled(DIM, `  and ${grouped(unlisted)} more, which the JSON report lists`));
  return [styled(BOLD, heading), ...lines];
}

function totalLines(report: Report, styled: Paint, fix: string | undefined): string[] {
  const { totals, options, shard } = report;
  const counts = countsInWords({ ...totals, tags: tagCount(report) }, options, true);
  const skipped = totals.skipped > 0 ? `; ${counted(totals.skipped, "file")} skipped` : "";
  const label = shard ? `Total of shard ${shard.index}/${shard.count}:` : "Total:";
  const lines = [`${styled(BOLD, label)} ${counted(totals.files, "file")}, ${counts}${skipped}`];
  const hidden = report.rules.flatMap(({ kind, rule, count }: RuleCount): string[] =>
    kind === "secret" || kind === "personal" ? [`${rule} ${grouped(count)}`] : [],
  );
  if (hidden.length > 0) lines.push(`${styled(BOLD, "By rule:")} ${onOneLine(hidden.join(", "))}`);
  if (report.command === "clean") return lines;
  if (needsCleaning(report)) return fix ? [...lines, `${styled(BOLD, "To fix:")} ${onOneLine(fix)}`] : lines;
  return [...lines, totals.skipped > 0 ? "Nothing to clean in what was read." : styled(GREEN, "Nothing to clean.")];
}
