import { LogrinseError } from "../errors/logrinse-error.ts";
import { checked } from "../schema/shapes.ts";
import { totalsOf } from "./counts.ts";
import { reportSchema } from "./schema.ts";
import type { Report, Totals } from "./types.ts";

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function damaged(fault: string): LogrinseError {
  return new LogrinseError(`the report is damaged: ${fault}; make it again`);
}

/**
 * Reads a saved JSON report, and checks its shape and its sums.
 * @throws LogrinseError that says what is wrong, and quotes nothing from the text.
 * @example
 * const report = readReport(await file.text());
 */
export function readReport(text: string): Report {
  const json = parseJson(text.replace(/^\ufeff/, ""));
  if (isObject(json) && "runs" in json) throw new LogrinseError(`this is SARIF; ${ONLY_JSON}`);
  if (!isObject(json) || typeof json.version !== "number")
    throw new LogrinseError(`not a logrinse report; ${ONLY_JSON}`);
  if (json.version !== 1)
    throw new LogrinseError(
      `this report has version ${json.version}, and this logrinse reads version 1; upgrade logrinse`,
    );
  return checkSums(checked<Report>(reportSchema(), json, damaged));
}

const ONLY_JSON: string = 'only a report saved with "--report FILE.json" can be read';

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === "") throw new LogrinseError("the report is empty; make it again");
    if (/^\s*\{\s*"version"/.test(text)) throw new LogrinseError("the report is cut short or damaged; make it again");
    throw new LogrinseError(`not JSON; ${ONLY_JSON}`);
  }
}

function checkSums(report: Report): Report {
  const sums = totalsOf(report.files, report.skipped);
  for (const name of Object.keys(sums) as (keyof Totals)[])
    if (sums[name] !== report.totals[name]) throw damaged(`totals.${name} is not the sum over its files`);
  if (report.shard && report.shard.index > report.shard.count) throw damaged("shard.index is above shard.count");
  return report;
}
