import { caveatsOf, type Weakening } from "../../caveats/caveats.ts";
import { counted, grouped } from "../../text/quantities.ts";
import { sumOf } from "../counts.ts";
import type {
  FileReport,
  KnownCount,
  LogCounts,
  Report,
  ReportFinding,
  ReportFindingKind,
  ReportOptions,
  Setting,
} from "../types.ts";

/** What one finding of each kind is called. */
export const NOUNS: Readonly<Record<ReportFindingKind, string>> = {
  secret: "secret",
  personal: "personal value",
  split: "run-together record",
  invalid: "invalid line",
  garbled: "garbled line",
  quotedPassword: "quoted password",
  artifact: "artifact",
  tag: "user tag",
};

const MEANINGS: Readonly<Record<ReportFindingKind, string>> = {
  secret: "secret",
  personal: "personal data",
  split: "two records run together",
  invalid: "line starts with no allowed label",
  garbled: "garbled line",
  quotedPassword: '"password" in quotes, to review',
  artifact: "artifact",
  tag: "record needs a user tag",
};

export function describe({ kind, rule }: Pick<ReportFinding, "kind" | "rule">): string {
  return kind === "secret" || kind === "personal" || kind === "artifact"
    ? `${MEANINGS[kind]} (${rule})`
    : MEANINGS[kind];
}

/** A log's counts, or the totals, in words. Those that always apply are given even at zero, if `withZeros`. */
export function countsInWords(
  counts: LogCounts & { readonly tags: number; readonly suspects?: number },
  options: ReportOptions,
  withZeros: boolean,
): string {
  const parts: [number, string, boolean][] = [
    [counts.garbled, NOUNS.garbled, true],
    [counts.invalid, NOUNS.invalid, options.standard.length > 0],
    [counts.runTogether, NOUNS.split, true],
    [counts.artifacts, NOUNS.artifact, true],
    [counts.secrets, NOUNS.secret, true],
    [counts.suspects ?? 0, "suspect", false],
    [counts.personal, NOUNS.personal, options.pii.length > 0],
    [counts.tags, NOUNS.tag, options.tagUsers],
    [counts.quotedPasswords, NOUNS.quotedPassword, true],
  ];
  const shown = parts.flatMap(([count, noun, applies]: [number, string, boolean]): string[] =>
    count > 0 || (withZeros && applies) ? [counted(count, noun)] : [],
  );
  return [counted(counts.lines, "line"), ...shown].join(", ");
}

export function suspectsInWords(count: number): string {
  return counted(count, "unreviewed suspect");
}

/** `14 copies removed`. */
export function copiesInWords({ count, searched }: KnownCount, command: Report["command"]): string {
  if (!searched) return "not searched, since it is too short or too common";
  return `${grouped(count)} ${count === 1 ? "copy" : "copies"} ${command === "clean" ? "removed" : "found"}`;
}

/** What weakened the run, in sentences. A shard and a baseline are told of in their own places. */
export function caveatsOfReport({ options: { skip, allow, decisions, settings } }: Report): string[] {
  const { include, exclude, update } = settings as Weakening;
  const lists = { include: include && [include].flat().map(String), exclude: exclude && [exclude].flat().map(String) };
  return caveatsOf({ skip, allow, update, ...lists, decisions: decisions?.keep.length ? decisions : undefined });
}

export function tagCount(report: Report): number {
  return sumOf(report.files, (file: FileReport): number => file.tags);
}

/** The run's options, as pairs of a label and its value. */
export function optionsInWords({ options, keyId, toolVersion, command, shard }: Report): [string, string][] {
  const list = (items: readonly string[], otherwise: string = ""): string => items.join(", ") || otherwise;
  const steps = ["artifacts", "split", "secrets"].filter(
    (step: string): boolean => !(options.skip as string[]).includes(step),
  );
  const rows: [string, string][] = [
    ["Command", `logrinse ${command}`],
    ["Version", toolVersion ?? ""],
    ["Shard", shard ? `${shard.index} of ${shard.count}` : ""],
    ["Steps", list(steps, "none") + (options.split === "all" ? " (split at every separator)" : "")],
    ["Steps turned off", list(options.skip)],
    ["Personal data", list(options.pii, "not looked for")],
    ["Sweep", options.sweep ? "on" : "off"],
    ["Suspects", options.strict ? "hidden, under --strict" : ""],
    ["Groups chosen to hide", list(options.decisions?.hide ?? [])],
    ["Groups chosen to keep", list(options.decisions?.keep ?? [])],
    ["User tags", options.tagUsers ? "on" : ""],
    ["Allowed labels", list(options.standard)],
    ["Own rules", list(options.rules)],
    ["Own formats", list(options.formats)],
    ["Own secret names", list(options.secretKeys)],
    ["Fields always hidden", list(options.field ?? [])],
    ["Mask", options.mask ?? ""],
    ["Allow-list", options.allow > 0 ? counted(options.allow, "value") : ""],
    ["Key", keyId ? `id ${keyId}` : "random, for this run only"],
    ...Object.entries(options.settings).map(([name, value]: [string, Setting]): [string, string] => [
      name,
      Array.isArray(value) ? list(value) : String(value),
    ]),
  ];
  return rows.filter(([, value]: [string, string]): boolean => value !== "");
}
