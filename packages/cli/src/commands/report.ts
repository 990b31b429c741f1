import { statSync } from "node:fs";
import { LogrinseError } from "@logrinse/core";
import { streamReport } from "@logrinse/core/internal/report";
import { mergeReports, type Report, type ReportFormat } from "@logrinse/core/report";
import type { Options } from "../flags/options.ts";
import { formatOfName, prepareReportFile } from "../reports/report-file.ts";
import { loadReport, nameOf, reportPaths, STDIN } from "../reports/saved-reports.ts";
import { causeOf } from "../terminal/causes.ts";
import type { Context } from "../terminal/context.ts";
import { counted } from "../terminal/quantities.ts";

/** Writes nothing unless every report can be read, since part of the evidence would pass for the whole. */
export async function run(given: string[], options: Options, { stdout, messages }: Context): Promise<number> {
  if (given.length === 0 && process.stdin.isTTY)
    throw new LogrinseError('name the reports to read, as saved with "--report FILE.json"');
  const paths = reportPaths(given.length > 0 ? given : [STDIN]);
  const reports: Report[] = [];
  for (const path of paths) {
    try {
      reports.push(await loadReport(path));
    } catch (error) {
      messages.error(causeOf(error));
    }
  }
  if (reports.length < paths.length) return 2;

  const merged = mergeReports(reports, paths.map(nameOf));
  const output = options.output === "-" ? undefined : options.output;
  const format = (options.format as ReportFormat | undefined) ?? formatOfName(output ?? "") ?? "text";
  if (output === undefined) {
    for (const piece of streamReport(merged, format, { color: stdout.color })) await stdout.write(piece);
    return 0;
  }
  if (paths.some((path: string): boolean => isSameFile(path, output)))
    throw new LogrinseError(`${output}: is one of the reports being read; write to another name`);
  const remark = await (await prepareReportFile(output, options.force, format)).write(merged);
  if (remark) messages.note(remark);
  messages.note(`Wrote ${output}: ${counted(merged.totals.files, "file")} from ${counted(reports.length, "report")}.`);
  return 0;
}

function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}
