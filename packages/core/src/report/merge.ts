import { LogrinseError } from "../errors/logrinse-error.ts";
import { assembleReport } from "./assemble.ts";
import { createRotation } from "./rotation.ts";
import { createStatementCounter } from "./statements.ts";
import type { BaselineCounts, Report, ReportOptions } from "./types.ts";

type Named = { readonly name: string; readonly report: Report };

/**
 * Joins the reports of runs over different files into the one that a single run would have given.
 * `names`, such as the reports' paths, appear in messages.
 * @throws LogrinseError if a shard is missing or repeated, a file is covered twice, or the keys or options differ.
 * @example
 * const whole = mergeReports(texts.map((text) => readReport(text)));
 */
export function mergeReports(reports: readonly Report[], names: readonly string[] = []): Report {
  const named = reports.map((report: Report, at: number): Named => ({ name: names[at] ?? `report ${at + 1}`, report }));
  const [first, ...others] = named;
  if (!first) throw new LogrinseError("there is no report to merge");
  for (const other of others) checkAlike(first, other);
  checkShards(named);
  checkDisjoint(named);
  const rotation = createRotation();
  for (const report of reports) if (report.rotation) rotation.absorb(report.rotation);
  const statements = createStatementCounter();
  for (const report of reports) statements.absorb(report.statements ?? []);
  const versions = new Set(reports.flatMap((report: Report): string[] => report.toolVersion?.split(", ") ?? []));
  const joined = <Part extends "rules" | "files" | "skipped" | "digests">(part: Part): Report[Part] =>
    reports.flatMap((report: Report): readonly unknown[] => report[part]) as unknown as Report[Part];
  return assembleReport({
    ...first.report,
    toolVersion: [...versions].sort().join(", ") || undefined,
    shard: undefined,
    rules: joined("rules"),
    files: joined("files"),
    skipped: joined("skipped"),
    digests: joined("digests"),
    rotation: first.report.rotation && rotation.list(),
    known: first.report.known && reports.flatMap(({ known = [] }) => known),
    statements: first.report.statements && statements.list(),
    baseline: first.report.baseline && joinedBaseline(first.report.baseline, others),
  });
}

/** Each report counts its own secrets that the baseline has, and repeats the baseline's other counts. */
function joinedBaseline({ rules, invalid }: BaselineCounts, others: readonly Named[]): BaselineCounts {
  const secrets = others.flatMap(({ report }) => report.baseline?.rules.filter(({ kind }) => kind === "secret") ?? []);
  return { rules: [...rules, ...secrets], invalid };
}

function checkAlike(a: Named, b: Named): void {
  const refuse = (fault: string): never => {
    throw new LogrinseError(`${a.name} and ${b.name} cannot be merged: ${fault}`);
  };
  const [x, y] = [a.report, b.report];
  if (x.command !== y.command) refuse(`one is from ${x.command} and the other from ${y.command}`);
  if (x.shard?.count !== y.shard?.count) refuse(`one is ${shareOf(x)} and the other ${shareOf(y)}`);
  const sameKey = "run both again with the same --key-file";
  if (x.keyId !== y.keyId) refuse(`they were made with different keys; ${sameKey}`);
  if (x.keyId === undefined && usesKey(x) && usesKey(y)) refuse(`each was made with its own random key; ${sameKey}`);
  const differing = differences(x.options, y.options);
  if (!x.rotation !== !y.rotation) differing.push("rotation list");
  if (!x.statements !== !y.statements) differing.push("grouping by statement");
  if (!x.baseline !== !y.baseline) differing.push("baseline");
  if (!x.known !== !y.known) differing.push("known values");
  if (differing.length > 0) refuse(`their options differ (${differing.join(", ")}); run both again with the same ones`);
}

function shareOf({ shard }: Report): string {
  return shard ? `a shard of ${shard.count}` : "a whole run";
}

function usesKey({ digests, rotation }: Report): boolean {
  return digests.length > 0 || (rotation?.secrets.length ?? 0) > 0;
}

function differences(a: ReportOptions, b: ReportOptions): string[] {
  const flat = ({ settings, customHmac, ...rest }: ReportOptions): Record<string, unknown> => ({
    ...settings,
    ...rest,
    "own rules, formats or allow-list": customHmac,
  });
  const [x, y] = [flat(a), flat(b)];
  return Object.keys({ ...x, ...y }).filter(
    (name: string): boolean => JSON.stringify(x[name]) !== JSON.stringify(y[name]),
  );
}

function checkShards(named: readonly Named[]): void {
  const count = named[0]?.report.shard?.count ?? 0;
  const seen = new Map<number, string>();
  for (const { name, report } of named) {
    if (!report.shard) return;
    const earlier = seen.get(report.shard.index);
    if (earlier !== undefined)
      throw new LogrinseError(
        `shard ${report.shard.index}/${count} is repeated, in ${earlier} and ${name}; give it once`,
      );
    seen.set(report.shard.index, name);
  }
  const absent = count - seen.size;
  if (absent === 0) return;
  const listed: string[] = [];
  for (let index = 1; index <= count && listed.length < 10; index++)
    if (!seen.has(index)) listed.push(`${index}/${count}`);
  const list = listed.join(", ") + (absent > listed.length ? ` and ${absent - listed.length} more` : "");
  const subject = absent === 1 ? `shard ${list} is` : `shards ${list} are`;
  throw new LogrinseError(`${subject} missing; give the report of every shard, and run again any that has none`);
}

function checkDisjoint(named: readonly Named[]): void {
  const owners = new Map<string, Named>();
  for (const one of named) {
    for (const { file } of one.report.files) {
      const owner = owners.get(file) ?? one;
      if (owner !== one)
        throw new LogrinseError(`${file} is in both ${owner.name} and ${one.name}, so it would count twice`);
      owners.set(file, one);
    }
  }
}
