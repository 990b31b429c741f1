import { digestToHex } from "../../keys/hex.ts";
import { createHmac } from "../../keys/hmac.ts";
import { generateKey, parseKey } from "../../keys/index.ts";
import type { ParseOptions } from "../../parse/options.ts";
import { assembleReport } from "../assemble.ts";
import { createRotation } from "../rotation.ts";
import type { FileDigests, FileReport, Report, SkippedFile } from "../types.ts";
import { createFileAudit, type FileAudit, type RunState } from "./file.ts";
import { type AuditOptions, reportOptionsOf } from "./options.ts";

/** Gathers a run's evidence. Several logs may be open at once, and their order does not matter. */
export interface Audit {
  /** Starts a log. `options` say how to read its records, for garbled lines and times. */
  file(name: string, options?: ParseOptions): FileAudit;
  /** Notes an input that was not read, or not in full. */
  skip(file: string, reason: string): void;
  /** Notes the SHA-256, in hex, of a stored file before and after. The report holds the original's only in keyed form. */
  digests(file: string, sha256: { readonly original: string; readonly cleaned?: string }): void;
  /** Ends any log that is still open, and gives the report. */
  report(): Report;
}

/**
 * Counts what cleaning found, without keeping any of the logs' text.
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
  const keyed = (label: string, text: string, digits: number): string =>
    digestToHex(createHmac(key, label)(text), digits);
  const run: RunState = {
    options: reportOptionsOf(given, sharedKey),
    rules: new Map(),
    secrets: given.rotation ? { rotation: createRotation(), hmac: createHmac(key, "secret") } : undefined,
  };
  const open = new Set<FileAudit>();
  const files: FileReport[] = [];
  const skipped: SkippedFile[] = [];
  const digests: FileDigests[] = [];

  return {
    file(name: string, options: ParseOptions = {}): FileAudit {
      const log = createFileAudit(
        name,
        { formats: given.options?.formats, ...options },
        run,
        (report: FileReport): void => {
          open.delete(log);
          files.push(report);
        },
      );
      open.add(log);
      return log;
    },
    skip(file: string, reason: string): void {
      skipped.push({ file, reason });
    },
    digests(file: string, { original, cleaned }: { readonly original: string; readonly cleaned?: string }): void {
      digests.push({ file, ...(cleaned && { cleanedSha256: cleaned }), originalHmac: keyed("file", original, 64) });
    },
    report(): Report {
      for (const log of open) log.end();
      return assembleReport({
        command: given.command ?? "check",
        toolVersion: given.toolVersion,
        shard: given.shard && { index: given.shard.index, count: given.shard.count },
        keyId: sharedKey && keyed("key", "id", 16),
        options: run.options,
        rules: [...run.rules.values()].flat(),
        files,
        skipped,
        digests,
        rotation: run.secrets?.rotation.list(),
      });
    },
  };
}
