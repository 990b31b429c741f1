import { LogrinseError } from "../../errors/logrinse-error.ts";
import { escapeControlsInJson } from "../../output/controls.ts";
import type { Report } from "../types.ts";
import { renderHtml } from "./html/page.ts";
import { renderSarif } from "./sarif.ts";
import { renderText } from "./text.ts";

/** How a report can be rendered. Only `json` can be read back. */
export type ReportFormat = "text" | "json" | "html" | "sarif";

/** Options for the `text` format. */
export interface RenderOptions {
  readonly color?: boolean;
  /** The command to suggest, if there is something to clean. */
  readonly fix?: string;
}

/**
 * Writes a report out. The HTML is one page that loads nothing and runs no script.
 * @example
 * renderReport(audit.report(), "html");
 */
export function renderReport(report: Report, format: ReportFormat = "text", options: RenderOptions = {}): string {
  if (format === "text") return renderText(report, options.color === true, options.fix);
  if (format === "json") return `${escapeControlsInJson(JSON.stringify(report))}\n`;
  if (format === "html") return renderHtml(report);
  if (format === "sarif") return escapeControlsInJson(renderSarif(report));
  throw new LogrinseError(`there is no report format "${String(format)}"; use text, json, html or sarif`);
}
