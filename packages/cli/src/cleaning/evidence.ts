import type { CleanOptions } from "@logrinse/core";
import { type ShelvedAuditOptions, sharingSettings } from "@logrinse/core/internal/inspect";
import { knownNames } from "@logrinse/core/internal/known";
import { createAudit, type Report, type Setting } from "@logrinse/core/report";
import { version } from "../../package.json";
import { guardInputs, ownInputFailure, sourcesThatAre } from "../outputs/own-input.ts";
import type { ReportFile } from "../reports/report-file.ts";
import { createShelf } from "../reports/shelf.ts";
import { hasKey } from "./clean-options.ts";
import type { Job } from "./job.ts";
import type { Naming } from "./job-parts.ts";

/** The options that shape a result and that the engine knows nothing of. They are the same on every shard. */
const SETTINGS = [
  "include",
  "exclude",
  "skipBinary",
  "encoding",
  "inputFormat",
  "timezone",
  "year",
  "dateOrder",
] as const;

/** Gives the job an audit, and returns the function that ends it and saves `--report`. A bad path fails here. */
export async function startAudit(job: Job, command: "clean" | "check"): Promise<() => Promise<Report>> {
  const { options, context, shard } = job;
  const settings: Record<string, Setting> = {};
  for (const key of SETTINGS) if (options[key] !== undefined) settings[key] = options[key];
  if (options.quarantine !== undefined) settings.quarantine = true;
  if (job.memory) settings.memory = true;
  Object.assign(settings, sharingSettings(job.cleaning, options.rename));
  if (options.rename)
    for (const key of ["include", "exclude"] as const)
      if (options[key]) settings[key] = options[key].map(() => "(a glob)");
  if (job.update) settings.update = true;
  const file = options.report === undefined ? undefined : await openReport(job, options.report);
  const baseline = options.baseline === undefined ? undefined : await loadBaseline(options.baseline, job);
  job.cleaning = { ...job.cleaning, listSuspects: true };
  const auditing: ShelvedAuditOptions = {
    command,
    // A sweep replaces them, and the names of secrets must be cleaned with what it learned.
    get options(): CleanOptions {
      return job.cleaning;
    },
    by: options.by,
    known: job.cleaning.known && knownNames(job.cleaning.known),
    baseline,
    maxFindings: options.maxFindings,
    randomKey: !hasKey(options, context.env),
    standard: options.standard,
    sweep: options.sweep || job.memory !== undefined,
    // Fingerprints under a random key would only make the same check print something else each time.
    rotation: file !== undefined || ((options.format ?? "text") !== "text" && hasKey(options, context.env)),
    settings,
    shard,
    toolVersion: version,
    shelf: createShelf(),
  };
  const audit = createAudit(auditing);
  job.audit = audit;
  return async (): Promise<Report> => {
    const report = options.rename && job.naming ? withKnownRenamed(audit.report(), job.naming) : audit.report();
    const remark = await file?.write(report);
    if (remark) context.messages.note(remark);
    job.suspects = report.totals.suspects;
    return report;
  };
}

/** The names of known values come from the user's own files, and may hold a customer or a host as a file's name may. */
function withKnownRenamed(report: Report, naming: Naming): Report {
  const { known, rotation } = report;
  if (known === undefined) return report;
  const newNames = new Map(known.map(({ name }) => [name, naming.text(name)]));
  const renamed = (name: string): string => newNames.get(name) ?? name;
  return {
    ...report,
    known: known.map((one) => ({ ...one, name: renamed(one.name) })),
    rotation: rotation && {
      ...rotation,
      secrets: rotation.secrets.map((secret) => ({ ...secret, names: secret.names?.map(renamed) })),
    },
  };
}

async function loadBaseline(path: string, { context }: Job): Promise<Report> {
  const baseline = await (await import("../reports/saved-reports.ts")).loadReport(path);
  if (baseline.rotation?.complete === false)
    context.messages.warn(`${path}: lists only a sample of its secrets, so the others count as new`);
  return baseline;
}

async function openReport({ all, shard, operands, options }: Job, path: string): Promise<ReportFile> {
  const [input] = sourcesThatAre(path, all.sources);
  if (input) throw ownInputFailure(path, input.name);
  // A new file among the logs would change what the later shards are dealt.
  if (shard) guardInputs(operands)(path);
  const { prepareReportFile } = await import("../reports/report-file.ts");
  return prepareReportFile(path, options.force);
}
