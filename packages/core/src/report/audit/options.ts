import type { CleanOptions, PiiKind } from "../../clean/options.ts";
import { PII_KINDS } from "../../detect/detectors/personal/index.ts";
import { digestToHex } from "../../keys/hex.ts";
import { createHmac } from "../../keys/hmac.ts";
import { LONG_LABELS, SHORT_LABELS } from "../../lines/labels.ts";
import { compareText } from "../order.ts";
import type { KnownCount, Report, ReportOptions, Setting, Shard } from "../types.ts";

/** What an audit should count, and what its report should say of the run. */
export interface AuditOptions {
  /** `check`, the default, if nothing is rewritten. */
  readonly command?: Report["command"];
  /** What the blocks were cleaned with. Its key makes the fingerprints, and `listSuspects` gives `totals.suspects`. */
  readonly options?: CleanOptions;
  /** Says that `options.key` was made up for this run. */
  readonly randomKey?: boolean;
  /** The labels that a line may start with. `long` and `short` stand for the built-in sets. */
  readonly standard?: readonly string[];
  /** Says that the run swept, also where it learned nothing. */
  readonly sweep?: boolean;
  /** Lists the distinct secrets. */
  readonly rotation?: boolean;
  /** Counts secrets and personal values by logging statement too. */
  readonly by?: "file" | "statement";
  /** A saved report, made with the same key. The new one says which of its findings that has too. */
  readonly baseline?: Report;
  /** The names of the values that are searched for, or that cannot be. Each gets a count. */
  readonly known?: readonly Pick<KnownCount, "name" | "searched">[];
  /** How many findings to list for each file: 50 by default. All are counted. */
  readonly maxFindings?: number;
  /** The adapter's own options. They are shown as they are, and must be the same on every shard. */
  readonly settings?: Readonly<Record<string, Setting | undefined>>;
  readonly shard?: Shard;
  readonly toolVersion?: string;
}

const MAX_FINDINGS: number = 50;

/** The options as a report shows them. An allow-list or a rule may spell out a secret, so those give only a digest. */
export function reportOptionsOf(audit: AuditOptions, sharedKey: Uint8Array | undefined): ReportOptions {
  const { skip = [], split = "heads", pii = [], tagUsers = false, swept, strict, decisions } = audit.options ?? {};
  const { rules = [], formats = [], secretKeys = [], allow = [], field = [], mask } = audit.options ?? {};
  const nameOf = ({ name }: { readonly name: string }): string => name;
  const custom = JSON.stringify([rules, formats, allow]);
  const hasCustom = rules.length + formats.length + allow.length > 0;
  const settings = Object.entries(audit.settings ?? {}).filter(
    ([, value]: [string, unknown]): boolean => value !== undefined,
  );
  settings.sort(([a]: [string, unknown], [b]: [string, unknown]): number => compareText(a, b));
  return {
    skip: [...new Set(skip)].sort(),
    split,
    pii: PII_KINDS.filter((kind: PiiKind): boolean => pii === "all" || pii.includes(kind)),
    tagUsers,
    sweep: audit.sweep ?? swept !== undefined,
    standard: [...new Set((audit.standard ?? []).flatMap(labelsOf))],
    rules: rules.map(nameOf),
    formats: formats.map(nameOf),
    secretKeys: [...secretKeys],
    allow: allow.length,
    ...(sharedKey && hasCustom && { customHmac: digestToHex(createHmac(sharedKey, "options")(custom), 16) }),
    maxFindings: audit.maxFindings ?? MAX_FINDINGS,
    ...(field.length > 0 && { field: [...field] }),
    ...(mask !== undefined && { mask }),
    ...(strict && { strict }),
    ...(decisions && { decisions: { hide: decisions.hide.toSorted(), keep: decisions.keep.toSorted() } }),
    settings: Object.fromEntries(settings) as Record<string, Setting>,
  };
}

function labelsOf(name: string): readonly string[] {
  return name === "long" ? LONG_LABELS : name === "short" ? SHORT_LABELS : [name.replace(/^\[(.*)\]$/, "$1")];
}
