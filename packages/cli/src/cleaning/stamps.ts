import { createHmac, randomBytes } from "node:crypto";
import { type BigIntStats, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import type { Stamps } from "../outputs/ledger.ts";
import { cacheFolder } from "../paths/cache-folder.ts";
import { hasKey } from "./clean-options.ts";
import type { Job } from "./job.ts";

/** The options that cannot change a copy. Any other does count, so that a new flag is safe without a thought. */
const WITHOUT_EFFECT: ReadonlySet<string> = new Set([
  ...["output", "force", "update", "dryRun", "diff", "report", "maxFindings", "jobs", "shard", "color", "quiet"],
  ...["config", "fromConfig", "configWasFound", "keyFile", "memory", "key", "swept", "listSuspects"],
]);
/** The options whose values someone could guess at, given a digest of them that has no key. */
const CONFIDENTIAL: readonly string[] = ["sweep", "known", "term", "domain", "allow"];
const KEY_BYTES: number = 32;

/** The change time is there because no program can set it back, and it moves with the mode and the ACL too. */
export function stateOf({ ino, size, mtimeNs, ctimeNs }: BigIntStats): string {
  return [ino, size, mtimeNs, ctimeNs].join(" ");
}

/** Digests of all that this run would make a copy from, but for the input itself. */
export function stampsOf(job: Job): Omit<Stamps, "input"> {
  const { options, cleaning } = job;
  const key = keyFor(job);
  const digest = (value: unknown): string =>
    createHmac("sha256", key)
      .update(`logrinse update 1\n${JSON.stringify(value)}`)
      .digest("hex")
      .slice(0, 32);
  const telling = (settings: object): unknown[] =>
    Object.entries(settings)
      .filter(([name, value]) => !WITHOUT_EFFECT.has(name) && value !== undefined && value !== false)
      .sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    options: digest([version, telling(options), telling(cleaning), options.memory !== undefined]),
    secrets: digest(cleaning.swept ?? []),
  };
}

function keyFor({ options, context, cleaning }: Job): Uint8Array {
  if (hasKey(options, context.env)) return cleaning.key as Uint8Array;
  const given: Record<string, unknown> = { ...options, ...cleaning };
  if (!CONFIDENTIAL.some((name) => given[name])) return new Uint8Array(KEY_BYTES);
  // The digests travel with the copies, and this key does not. Where it cannot be kept, every copy is made again.
  const key = randomBytes(KEY_BYTES);
  try {
    const path = join(cacheFolder(), "update.key");
    try {
      mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
      writeFileSync(path, key, { flag: "wx", mode: 0o600 });
    } catch {
      // An earlier run has made it.
    }
    const kept = readFileSync(path);
    return kept.length === KEY_BYTES ? kept : key;
  } catch {
    return key;
  }
}
