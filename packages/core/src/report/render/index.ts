import { LogrinseError } from "../../errors/logrinse-error.ts";
import type { Report } from "../types.ts";
import { htmlPieces } from "./html/page.ts";
import { jsonPieces } from "./json.ts";
import { sarifOf } from "./sarif.ts";
import { textPieces } from "./text.ts";

/** How a report can be rendered. Only `json` can be read back. */
export type ReportFormat = "text" | "json" | "html" | "sarif";

/** Options for the `text` format. */
export interface RenderOptions {
  readonly color?: boolean;
  /** The command to suggest, if there is something to clean. */
  readonly fix?: string;
  /** The command to suggest, if there are suspects. */
  readonly review?: string;
}

const PIECE_LENGTH: number = 1 << 15;

/**
 * Writes a report out. The HTML is one page that loads nothing and runs no script.
 * @example
 * renderReport(audit.report(), "html");
 */
export function renderReport(report: Report, format: ReportFormat = "text", options: RenderOptions = {}): string {
  return [...streamReport(report, format, options)].join("");
}

/**
 * Gives the text of `renderReport` a piece at a time, for a report that is too large to hold as one string.
 * @example
 * for (const piece of streamReport(report, "json")) file.write(piece);
 */
export function* streamReport(
  report: Report,
  format: ReportFormat = "text",
  options: RenderOptions = {},
): Generator<string, void> {
  let held = "";
  for (const piece of piecesOf(report, format, options)) {
    held += piece;
    if (held.length < PIECE_LENGTH) continue;
    yield held;
    held = "";
  }
  yield held;
}

function piecesOf(report: Report, format: ReportFormat, options: RenderOptions): Iterable<string> {
  if (format === "text") return textPieces(report, options);
  if (format === "json") return jsonPieces(report);
  if (format === "html") return htmlPieces(report);
  if (format === "sarif") return jsonPieces(sarifOf(report), "  ");
  throw new LogrinseError(`there is no report format "${String(format)}"; use text, json, html or sarif`);
}
