import { extname } from "node:path";
import { LogrinseError } from "@logrinse/core";
import { streamReport } from "@logrinse/core/internal/report";
import type { Report, ReportFormat } from "@logrinse/core/report";
import { isDevice } from "../outputs/atomic-file.ts";
import { createSingleFile } from "../outputs/single-file.ts";
import { keepEarlierReport, kindOfFile } from "./earlier-report.ts";

/** A report's file, which appears whole or not at all. */
export interface ReportFile {
  /** Gives a remark, if an earlier report was kept beside it. */
  write(report: Report): Promise<string | undefined>;
}

const ENDINGS: readonly (readonly [string, ReportFormat])[] = [
  [".sarif.json", "sarif"],
  [".sarif", "sarif"],
  [".json", "json"],
  [".html", "html"],
  [".htm", "html"],
  [".txt", "text"],
];

/** The format that a file's name asks for. */
export function formatOfName(path: string): ReportFormat | undefined {
  return ENDINGS.find(([ending]: readonly [string, ReportFormat]): boolean => path.toLowerCase().endsWith(ending))?.[1];
}

/**
 * Call it before the run, so that a bad path costs no work. An earlier report may be replaced, since a shard must be
 * able to run again; any other file needs `force`.
 */
export async function prepareReportFile(
  path: string,
  force: boolean = false,
  given?: ReportFormat,
): Promise<ReportFile> {
  const format = given ?? formatOfName(path) ?? (isDevice(path) ? "json" : undefined);
  if (!format) {
    const fault = extname(path) ? `there is no ${extname(path)} report` : "the name does not say which format to write";
    throw new LogrinseError(`${path}: ${fault}; end it in .json, .html or .sarif`);
  }
  const file = createSingleFile(
    path,
    force || isDevice(path) || kindOfFile(path) !== "other" ? "always" : "never",
    0o666,
  );
  return {
    async write(report: Report): Promise<string | undefined> {
      for (const piece of streamReport(report, format)) file.write(piece);
      let kept: string | undefined;
      await file.commit({ confirm: (temporary) => (kept = keepEarlierReport(path, temporary)) });
      return kept && `The earlier report is kept as ${kept}.`;
    },
  };
}
