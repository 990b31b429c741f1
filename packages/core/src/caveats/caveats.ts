import { counted } from "../text/quantities.ts";

/** The settings that make a run do less than it seems to. Cleaning options and a report's options both fit. */
export interface Weakening {
  readonly skip?: readonly string[];
  /** The entries, or how many there are. */
  readonly allow?: readonly unknown[] | number;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly skipBinary?: boolean;
  readonly shard?: string;
  readonly update?: boolean;
  readonly dryRun?: boolean;
  readonly diff?: boolean;
  /** The files that hold a reviewer's choices, and the findings that are known already. */
  readonly decisions?: unknown;
  readonly baseline?: unknown;
  /** The filters on records. */
  readonly level?: unknown;
  readonly since?: unknown;
  readonly until?: unknown;
  readonly where?: unknown;
  readonly grep?: unknown;
}

const SKIPPED: Readonly<Record<string, string>> = {
  secrets: "Secrets were not looked for.",
  artifacts: "Artifacts were left as they are.",
  split: "Run-together records were not split.",
};

const FILTERS = ["level", "since", "until", "where", "grep"] as const;

/** A sentence for each thing that weakened a run, the gravest first, to show beside its result. */
export function caveatsOf(settings: Weakening): string[] {
  const { skip = [], allow = 0, include = [], exclude = [], shard } = settings;
  const allowed = typeof allow === "number" ? allow : allow.length;
  const said = [
    skip.includes("secrets") && SKIPPED.secrets,
    (settings.dryRun || settings.diff) && "This was only a preview: nothing was cleaned.",
    shard !== undefined && `Only the files of shard ${shard} were read.`,
    settings.update && "Files with a current copy were not read, so their secrets are neither counted nor listed.",
    include.length > 0 && `Only the files that match ${include.join(" or ")} were read.`,
    exclude.length > 0 && `Files that match ${exclude.join(" or ")} were not read.`,
    settings.skipBinary && "Files that are not text were passed over.",
    allowed > 0 && `Values that match the allow-list (${counted(allowed, "item")}) were left as they are.`,
    settings.decisions !== undefined && "Suspects that a reviewer chose to keep were left as they are.",
    settings.baseline !== undefined && "Findings that the baseline has do not count.",
    FILTERS.some((key) => settings[key] !== undefined) && "Records that fail the filters were left out.",
    skip.includes("artifacts") && SKIPPED.artifacts,
    skip.includes("split") && SKIPPED.split,
  ];
  return said.filter((sentence) => typeof sentence === "string");
}

/** What to say of a run that changed nothing. It is no all-clear if secrets were not looked for. */
export function allClear({ skip = [] }: Weakening): string {
  return skip.includes("secrets") ? "no changes, but secrets were not looked for" : "nothing to change";
}
