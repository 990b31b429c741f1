import { closeSync, openSync, readSync } from "node:fs";
import { LogrinseError, type ParseOptions, type PiiKind } from "@logrinse/core";
import { type ResolvedCleanOptions, resolveCleanOptions } from "@logrinse/core/engine";
import { checkMask, parsePath } from "@logrinse/core/internal/masking";
import { checkedDomain, checkTerm, termsIn } from "@logrinse/core/internal/share";
import { loadDecisions } from "../config/decisions-file.ts";
import { readTextFile } from "../config/text-file.ts";
import type { Options } from "../flags/options.ts";

/** False if the key is random, and lasts for this run only. */
export function hasKey({ keyFile }: Options, env: NodeJS.ProcessEnv): boolean {
  return keyFile !== undefined || env.LOGRINSE_KEY !== undefined;
}

/** The first flag of this run that makes pseudonyms, which match another run's only under the same key. */
export function pseudonymFlag(options: Options): string | undefined {
  const key = (["pii", "hosts", "domain", "term", "terms", "subnets"] as const).find((each) => {
    const value = options[each];
    return value === true || (typeof value === "object" && value.length > 0);
  });
  return key ? `--${key}` : options.mask?.includes("{fingerprint}") ? "--mask" : undefined;
}

/** What the engine needs of a run's options, with the key read or made. Call it once, and reuse the result. */
export function cleanOptionsOf(options: Options, env: NodeJS.ProcessEnv): ResolvedCleanOptions {
  const { skip, split, tagUsers, rules, secretKeys, allow, formats, keyFile } = options;
  const pii = options.pii?.includes("all") ? "all" : (options.pii as readonly PiiKind[] | undefined);
  const key = keyFile === undefined ? (env.LOGRINSE_KEY ?? systemRandomKey()) : readTextFile(keyFile);
  const decisions = options.decisions === undefined ? undefined : loadDecisions(options.decisions);
  const { hosts, subnets, field, mask } = options;
  for (const path of field ?? []) parsePath(path);
  if (mask !== undefined) checkMask(mask);
  const domain = options.domain?.map(checkedDomain);
  for (const each of options.term ?? []) checkTerm(each);
  const listed = options.terms?.flatMap((file) => termsIn(readTextFile(file), file));
  const term = listed ? [...(options.term ?? []), ...listed] : options.term;
  try {
    return resolveCleanOptions({
      ...{ hosts, domain, term, subnets, field, mask },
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
