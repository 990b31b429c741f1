import { LogrinseError } from "../errors/logrinse-error.ts";
import { COUNT_NAMES, findingKinds, totalsOf } from "./counts.ts";
import type { Report, Totals } from "./types.ts";

/** Gives a value as it should be kept, or throws a `Misshapen`. */
type Reader = (value: unknown, path: string) => unknown;

class Misshapen extends Error {}

function leaf(expected: string, test: (value: unknown) => boolean): Reader {
  return (value: unknown, path: string): unknown => {
    if (test(value)) return value;
    throw new Misshapen(value === undefined ? `${path} is missing` : `${path} should be ${expected}`);
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function optional(read: Reader): Reader {
  return (value: unknown, path: string): unknown => (value === undefined ? undefined : read(value, path));
}

function listOf(read: Reader): Reader {
  return (value: unknown, path: string): unknown[] =>
    (leaf("a list", Array.isArray)(value, path) as unknown[]).map((item: unknown, at: number): unknown =>
      read(item, `${path}[${at}]`),
    );
}

/** Leaves out the fields that it does not know, which a later release may add to version 1. */
function objectOf(fields: Readonly<Record<string, Reader>>): Reader {
  return (value: unknown, path: string): unknown => {
    const given = leaf("an object", isObject)(value, path) as Record<string, unknown>;
    const kept: Record<string, unknown> = {};
    for (const [name, read] of Object.entries(fields)) {
      const field = read(given[name], path ? `${path}.${name}` : name);
      if (field !== undefined) kept[name] = field;
    }
    return kept;
  };
}

function reportReader(): Reader {
  const isText = (value: unknown): boolean => typeof value === "string";
  const from = (least: number): Reader =>
    leaf(
      `a whole number from ${least} up`,
      (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= least,
    );
  const oneOf = (choices: readonly unknown[]): Reader =>
    leaf(`one of ${choices.join(", ")}`, (value: unknown): boolean => choices.includes(value));
  const like = (expected: string, shape: RegExp): Reader =>
    leaf(expected, (value: unknown): boolean => isText(value) && shape.test(value as string));
  const isSetting = (value: unknown): boolean =>
    Array.isArray(value) ? value.every(isText) : value !== null && typeof value !== "object";

  const [count, place, text, flag] = [from(0), from(1), leaf("text", isText), oneOf([true, false])];
  const texts = listOf(text);
  const hex = like("hex digits", /^[0-9a-f]{16,64}$/);
  const time = optional(like("a UTC time", /^[+-]?\d{4,6}-\d\d-\d\dT[\d:.]{8,40}Z$/));
  const kind = oneOf(findingKinds());
  const counts = Object.fromEntries(COUNT_NAMES.map((name: string): [string, Reader] => [name, count]));
  const finding = objectOf({ kind, rule: text, line: place, column: place, length: count });
  const secret = objectOf({
    fingerprint: hex,
    rule: text,
    count,
    fileCount: count,
    files: texts,
    firstSeen: time,
    lastSeen: time,
  });
  return objectOf({
    version: count,
    totals: objectOf({ files: count, ...counts, skipped: count }),
    command: oneOf(["clean", "check"]),
    toolVersion: optional(text),
    shard: optional(objectOf({ index: place, count: place })),
    keyId: optional(hex),
    options: objectOf({
      ...{ skip: texts, split: text, pii: texts, tagUsers: flag, sweep: flag, standard: texts },
      ...{
        rules: texts,
        formats: texts,
        secretKeys: texts,
        allow: count,
        customHmac: optional(hex),
        maxFindings: count,
      },
      settings: leaf(
        "plain settings",
        (value: unknown): boolean => isObject(value) && Object.values(value).every(isSetting),
      ),
    }),
    rules: listOf(objectOf({ rule: text, kind, count })),
    files: listOf(objectOf({ file: text, ...counts, tags: count, findings: listOf(finding) })),
    skipped: listOf(objectOf({ file: text, reason: text })),
    digests: listOf(objectOf({ file: text, cleanedSha256: optional(hex), originalHmac: hex })),
    rotation: optional(objectOf({ complete: flag, secrets: listOf(secret) })),
  });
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
  try {
    return checkSums(reportReader()(json, "") as Report);
  } catch (error) {
    throw error instanceof Misshapen
      ? new LogrinseError(`the report is damaged: ${error.message}; make it again`)
      : error;
  }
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
    if (sums[name] !== report.totals[name]) throw new Misshapen(`totals.${name} is not the sum over its files`);
  if (report.shard && report.shard.index > report.shard.count) throw new Misshapen("shard.index is above shard.count");
  return report;
}
