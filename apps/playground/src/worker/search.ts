import type { ParseOptions } from "@logrinse/core";
import { decodeText } from "@logrinse/core/internal/text";
import { createAudit, type ReportFinding } from "@logrinse/core/report";
import type { CleanedFile } from "./clean-files.ts";
import type { CleanedLog } from "./cleaned-log.ts";
import type { Pace } from "./job.ts";
import type { Change, LineKind, Row, Search } from "./protocol.ts";

type Formats = ParseOptions["formats"];

const SIDES = ["before", "after"] as const;

function textOf({ pieces }: Row, side: (typeof SIDES)[number]): string {
  return pieces.map((piece: string | Change): string => (typeof piece === "string" ? piece : piece[side])).join("");
}

/** Whether lower-case text starts in a row. It may run on into the next, where a long line was cut. */
function startsIn(row: Row, next: Row | undefined, wanted: string): boolean {
  return SIDES.some((side): boolean => {
    const goesOn = next !== undefined && next[side === "before" ? "line" : "cleanedLine"] === undefined;
    const rest = goesOn ? textOf(next, side).slice(0, wanted.length - 1) : "";
    return (textOf(row, side) + rest).toLowerCase().includes(wanted);
  });
}

async function rowsWithText(log: CleanedLog, text: string, pace: Pace): Promise<number[]> {
  const wanted = text.toLowerCase();
  const found: number[] = [];
  for (const { input, output, from, to } of log.blocks) {
    await pace(from.row / log.end.row);
    if (![input, output].some((bytes): boolean => decodeText(bytes).toLowerCase().includes(wanted))) continue;
    const rows = log.rows(from.row, to.row);
    for (const [at, row] of rows.entries()) if (startsIn(row, rows[at + 1], wanted)) found.push(from.row + at);
  }
  return found;
}

/** The row of a line that holds some text, or else the line's first, as where the text is encoded. */
function rowInLine(log: CleanedLog, line: number, text: string): number[] {
  const rows: [place: number, row: Row][] = [];
  for (const { from, to } of log.blocks.filter(({ from, to }): boolean => from.line < line && line <= to.line + 1)) {
    let current = from.line + 1;
    for (const [at, row] of log.rows(from.row, to.row).entries()) {
      current = row.line ?? current;
      if (current === line) rows.push([from.row + at, row]);
    }
  }
  const found = rows.find(([, row], at): boolean => startsIn(row, rows[at + 1]?.[1], text.toLowerCase())) ?? rows[0];
  return found ? [found[0]] : [];
}

/** The run's report lists only a file's first findings, so the log is audited again with no cap. */
async function linesOfKind(
  { name, mtime, log }: CleanedFile,
  kind: LineKind,
  formats: Formats,
  pace: Pace,
): Promise<Set<number>> {
  const audit = createAudit({ maxFindings: Number.MAX_SAFE_INTEGER });
  const file = audit.file(name, { mtime, formats });
  const counts = { artifact: 0, split: 0, secret: 0, personal: 0, tag: 0 };
  for (const { input, output, from, to } of log.blocks) {
    // A block with no edits must be the same on both sides.
    const [text, numbering] = kind === "garbled" ? [output, "cleanedLine" as const] : [input, "line" as const];
    file.push({ input: text, output: text, edits: [], counts, lines: to[numbering] - from[numbering] });
    await pace(from.row / log.end.row / 2);
  }
  const { findings } = file.end();
  return new Set(findings.flatMap((finding: ReportFinding): number[] => (finding.kind === kind ? [finding.line] : [])));
}

async function rowsOfKind(file: CleanedFile, kind: LineKind, formats: Formats, pace: Pace): Promise<number[]> {
  const lines = await linesOfKind(file, kind, formats, pace);
  // An audit with no edits numbers the lines of the side that it judged.
  const numbering = kind === "garbled" ? "cleanedLine" : "line";
  const { log } = file;
  const found: number[] = [];
  for (const { from, to } of log.blocks) {
    for (const [at, row] of log.rows(from.row, to.row).entries())
      if (lines.has(row[numbering] ?? 0)) found.push(from.row + at);
    await pace((1 + from.row / log.end.row) / 2);
  }
  return found;
}

/** The rows that a search finds, in order. */
export async function findRows(file: CleanedFile, search: Search, formats: Formats, pace: Pace): Promise<Uint32Array> {
  if ("lines" in search) return Uint32Array.from(await rowsOfKind(file, search.lines, formats, pace));
  const { text, line } = search;
  return Uint32Array.from(line ? rowInLine(file.log, line, text) : await rowsWithText(file.log, text, pace));
}
