import { clean } from "../../clean/cleaner.ts";
import { digestToHex } from "../../keys/hex.ts";
import { createHmac } from "../../keys/hmac.ts";
import { generateKey, parseKey } from "../../keys/index.ts";
import type { ParseOptions } from "../../parse/options.ts";
import { detach } from "../../text/detach.ts";
import { assembleReport, sumRules } from "../assemble.ts";
import { fingerprintsOf } from "../baseline.ts";
import { createRotation } from "../rotation.ts";
import { createStatementCounter } from "../statements.ts";
import type { FileDigests, FileReport, Report, RuleCount, SkippedFile } from "../types.ts";
import { createFileAudit, type FileAudit, type LogResult, type RunSettings } from "./file.ts";
import { type AuditOptions, reportOptionsOf } from "./options.ts";
import { createShelving, type ShelvedAuditOptions } from "./shelf.ts";

/** Gathers a run's evidence. Several logs may be open at once, and their order does not matter. */
export interface Audit {
  /** Starts a log. `options` say how to read its records, for garbled lines and times. */
  file(name: string, options?: ParseOptions): FileAudit;
  /** Notes an input that was not read, or not in full. It is a fault unless it is `expected`. */
  skip(file: string, reason: string, expected?: boolean): void;
  /** Notes the SHA-256, in hex, of a stored file before and after. The report holds the original's only in keyed form. */
  digests(file: string, sha256: { readonly original: string; readonly cleaned?: string }): void;
  /** Ends any log that is still open, and gives the report. */
  report(): Report;
}

/**
 * Counts what cleaning found, without keeping any of the logs' text.
 * @throws LogrinseError if a baseline was made with another key.
 * @example
 * const audit = createAudit({ options, rotation: true });
 * const log = audit.file("app.log");
 * const cleaner = createByteCleaner(options);
 * for (const block of [...cleaner.push(bytes), ...cleaner.end()]) log.push(block);
 * audit.report().totals.secrets; // 2
 */
export function createAudit(given: AuditOptions = {}): Audit {
  const key = parseKey(given.options?.key ?? generateKey());
  const sharedKey = given.options?.key === undefined || given.randomKey ? undefined : key;
  const keyId = sharedKey && digestToHex(createHmac(key, "key")("id"), 16);
  const fileHmac = createHmac(key, "file");
  const shelved = createShelving((given as ShelvedAuditOptions).shelf);
  const { baseline, options } = given;
  const fingerprinting = (given.rotation || baseline) && {
    hmac: createHmac(key, "secret"),
    baseline: baseline && fingerprintsOf(baseline, keyId),
    cleanName: nameCleaner(given),
  };
  const run: RunSettings = {
    options: reportOptionsOf(given, sharedKey),
    listsSuspects: options?.listSuspects === true && !options.skip?.includes("secrets"),
    statements: given.by === "statement",
    fingerprinting: fingerprinting || undefined,
  };
  const open = new Set<FileAudit>();
  const files: FileReport[] = [];
  const skipped: SkippedFile[] = [];
  const digests: FileDigests[] = [];
  const rotation = createRotation();
  const statements = createStatementCounter();
  const known = new Map<string, number>();
  let rules: readonly RuleCount[] = [];
  let inBaseline: readonly RuleCount[] = [];

  function add(result: LogResult): void {
    const { findings, ...counts } = result.report;
    files.push(findings.length > 0 ? shelved(counts, { findings }) : result.report);
    rules = sumRules([...rules, ...result.rules]);
    inBaseline = sumRules([...inBaseline, ...result.inBaseline]);
    if (result.rotation) rotation.absorb(result.rotation);
    statements.absorb(result.statements);
    for (const [name, count] of result.known) known.set(name, (known.get(name) ?? 0) + count);
  }

  return {
    file(name: string, parsing: ParseOptions = {}): FileAudit {
      const log = createFileAudit(name, { formats: options?.formats, ...parsing }, run, (result) => {
        open.delete(log);
        if (result) add(result);
      });
      open.add(log);
      return log;
    },
    skip(file: string, reason: string, expected: boolean = false): void {
      skipped.push({ file, reason, ...(expected && { expected }) });
    },
    digests(file: string, { original, cleaned }: { readonly original: string; readonly cleaned?: string }): void {
      const originalHmac = detach(digestToHex(fileHmac(original), 64));
      digests.push(shelved({ file }, { ...(cleaned && { cleanedSha256: cleaned }), originalHmac }));
    },
    report(): Report {
      for (const log of open) log.end();
      return assembleReport({
        command: given.command ?? "check",
        toolVersion: given.toolVersion,
        shard: given.shard && { index: given.shard.index, count: given.shard.count },
        keyId,
        options: run.options,
        rules,
        files,
        skipped,
        digests,
        rotation: run.fingerprinting && rotation.list(),
        known: given.known?.map(({ name, searched }) => ({ name, count: known.get(name) ?? 0, searched })),
        statements: run.statements ? statements.list() : undefined,
        baseline: baseline && {
          rules: [...inBaseline, ...baseline.rules.filter(({ kind }) => kind !== "secret")],
          invalid: baseline.totals.invalid,
        },
      });
    },
  };
}

const LONGEST_NAME: number = 100;
const NAMES_CACHED: number = 1000;

/** It reads `given.options` only when a name comes, by which time a sweep has added what it learned. */
function nameCleaner(given: AuditOptions): (name: string) => string {
  const cleaned = new Map<string, string>();
  return (name: string): string => {
    if (cleaned.size >= NAMES_CACHED) cleaned.clear();
    if (!cleaned.has(name)) cleaned.set(detach(name), clean(name, given.options).text.slice(0, LONGEST_NAME));
    return cleaned.get(name) as string;
  };
}
