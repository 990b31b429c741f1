import { closeSync, openSync, readSync } from "node:fs";
import { LogrinseError, type ParseOptions, type PiiKind } from "@logrinse/core";
import { type ResolvedCleanOptions, resolveCleanOptions } from "@logrinse/core/engine";
import { loadDecisions } from "../config/decisions-file.ts";
import { readTextFile } from "../config/text-file.ts";
import type { Options } from "../flags/options.ts";

/** False if the key is random, and lasts for this run only. */
export function hasKey({ keyFile }: Options, env: NodeJS.ProcessEnv): boolean {
  return keyFile !== undefined || env.LOGRINSE_KEY !== undefined;
}

/** What the engine needs of a run's options, with the key read or made. Call it once, and reuse the result. */
export function cleanOptionsOf(options: Options, env: NodeJS.ProcessEnv): ResolvedCleanOptions {
  const { skip, split, tagUsers, rules, secretKeys, allow, formats, keyFile } = options;
  const pii = options.pii?.includes("all") ? "all" : (options.pii as readonly PiiKind[] | undefined);
  const key = keyFile === undefined ? (env.LOGRINSE_KEY ?? systemRandomKey()) : readTextFile(keyFile);
  const decisions = options.decisions === undefined ? undefined : loadDecisions(options.decisions);
  try {
    return resolveCleanOptions({
      strict: options.strict,
      decisions,
      skip,
      split,
      pii,
      key,
      tagUsers,
      rules,
      secretKeys,
      allow,
      formats,
    });
  } catch (error) {
    // The flags were checked already, so the fault is the key's.
    throw error instanceof LogrinseError ? new LogrinseError(`${keyFile ?? "LOGRINSE_KEY"}: ${error.message}`) : error;
  }
}

/** Without it core makes the key, by Web Crypto, which takes a sixth of a small run's time to load. */
function systemRandomKey(): Uint8Array | undefined {
  if (process.platform === "win32") return undefined;
  try {
    const key = new Uint8Array(32);
    const fd = openSync("/dev/urandom", "r");
    const length = readSync(fd, key);
    closeSync(fd);
    return length === key.length ? key : undefined;
  } catch {
    return undefined;
  }
}

/** What tells a garbled line from a record, and gives a record its time. */
export function parseOptionsOf(options: Options, mtime?: number): ParseOptions {
  const { inputFormat, pattern, formats, timezone, year, dateOrder } = options;
  return { inputFormat, pattern, formats, timezone, year, dateOrder, mtime };
}
