import type { EditKind } from "../clean/block.ts";
import type { PiiKind, Step } from "../clean/options.ts";

/** What was counted in one log. */
export interface LogCounts {
  readonly lines: number;
  /** Lines that are no part of any record, after cleaning. */
  readonly garbled: number;
  /** Lines that break the label standard, after cleaning. */
  readonly invalid: number;
  readonly runTogether: number;
  readonly artifacts: number;
  readonly secrets: number;
  readonly personal: number;
  /** Lines with "password" inside double quotes. */
  readonly quotedPasswords: number;
}

/** The sum over all logs. An archive counts as its members. */
export interface Totals extends LogCounts {
  readonly files: number;
  readonly skipped: number;
  /** Values that were left, may be secrets, and have no decision. Absent if they were not looked for. */
  readonly suspects?: number;
}

/** An edit's kind, or a kind of line that cleaning leaves for a person to review. */
export type ReportFindingKind = EditKind | "garbled" | "invalid" | "quotedPassword";

/** A place in a log. It holds none of the log's text. */
export interface ReportFinding {
  readonly kind: ReportFindingKind;
  readonly rule: string;
  /** Counted from 1 in the input, columns in code points. */
  readonly line: number;
  readonly column: number;
  /** In code points; 0 for a finding about a whole line. */
  readonly length: number;
  /** Of a secret, where the report has a rotation list: its entry there. */
  readonly fingerprint?: string;
  /** Set on a secret that the baseline has. */
  readonly inBaseline?: boolean;
}

/** One log: a file, or a member of an archive. */
export interface FileReport extends LogCounts {
  readonly file: string;
  /** Records that get a user tag. */
  readonly tags: number;
  readonly suspects?: number;
  /** In order of place. Past the cap, each rule keeps one, and the gravest kinds get the rest. */
  readonly findings: readonly ReportFinding[];
}

/** How often one rule applied. */
export interface RuleCount {
  readonly rule: string;
  readonly kind: EditKind;
  readonly count: number;
}

/** An input that was not read, or not in full. */
export interface SkippedFile {
  readonly file: string;
  readonly reason: string;
  /** Set if passing it over was asked for, or is no fault, as with a socket. */
  readonly expected?: boolean;
}

/** What identifies a file as stored, so an archive as a whole. */
export interface FileDigests {
  readonly file: string;
  /** The SHA-256 of the cleaned file. */
  readonly cleanedSha256?: string;
  /** Keyed, because a plain digest would let a reader guess a lone short password. */
  readonly originalHmac: string;
}

/** The first of several places: in the first file by name, the first line. */
export interface FirstPlace {
  readonly file: string;
  readonly line: number;
}

/** One distinct secret, which should be changed. */
export interface RotationEntry {
  /** Keyed: the same secret has the same fingerprint under the same key. */
  readonly fingerprint: string;
  readonly rule: string;
  readonly count: number;
  readonly fileCount: number;
  /** The first 20 by name. */
  readonly files: readonly string[];
  /** The times of the earliest and latest records that hold it, where they have times. */
  readonly firstSeen?: string;
  readonly lastSeen?: string;
  /** What the logs call it, such as `DB_PASSWORD`: the first 10 in order, each cleaned like any text. */
  readonly names?: readonly string[];
  readonly first?: FirstPlace;
}

/** The distinct secrets, most frequent first. */
export interface RotationList {
  /** False if there were more distinct secrets than the list can hold. */
  readonly complete: boolean;
  readonly secrets: readonly RotationEntry[];
}

/** How often a value that the user gave was found. */
export interface KnownCount {
  readonly name: string;
  readonly count: number;
  /** False for a value that is too short or too common to search for. */
  readonly searched: boolean;
}

/** How often one rule applied at one position in one logging statement. */
export interface StatementCount {
  readonly id: string;
  /** The message, with `<*>` for each part that varies, and the offset of the one that was hidden. */
  readonly statement: string;
  readonly position: number;
  readonly kind: EditKind;
  readonly rule: string;
  readonly count: number;
  readonly first: FirstPlace;
}

/** What a run's baseline accounts for. */
export interface BaselineCounts {
  /** For secrets, those of this run whose fingerprints it has. For the other kinds, its own counts. */
  readonly rules: readonly RuleCount[];
  readonly invalid: number;
}

/** An adapter's own option, such as `include`. */
export type Setting = string | number | boolean | readonly string[];

/** The options of a run, without the values that they may hold. */
export interface ReportOptions {
  readonly skip: readonly Step[];
  readonly split: "heads" | "all";
  readonly pii: readonly PiiKind[];
  readonly tagUsers: boolean;
  readonly sweep: boolean;
  /** The labels that a line may start with; empty if that was not checked. */
  readonly standard: readonly string[];
  /** The names of the user's own rules, formats and secret keys. */
  readonly rules: readonly string[];
  readonly formats: readonly string[];
  readonly secretKeys: readonly string[];
  /** How many entries the allow-list has. */
  readonly allow: number;
  /** A keyed digest of the user's rules, formats and allow-list, if there are any and the key is not random. */
  readonly customHmac?: string;
  readonly maxFindings: number;
  /** The paths of the fields that were always hidden, and what replaced secrets, if those were set. */
  readonly field?: readonly string[];
  readonly mask?: string;
  /** Set if suspects were hidden too. */
  readonly strict?: boolean;
  /** The ids of the groups of suspects that a reviewer chose to hide, and to keep. */
  readonly decisions?: { readonly hide: readonly string[]; readonly keep: readonly string[] };
  readonly settings: Readonly<Record<string, Setting>>;
}

/** Share `index`, from 1, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** The evidence of a run, as plain data. The same inputs, options and key give the same report. */
export interface Report {
  readonly version: 1;
  readonly totals: Totals;
  /** `check` if nothing was rewritten. */
  readonly command: "clean" | "check";
  readonly toolVersion?: string;
  readonly shard?: Shard;
  /** Tells keys apart, and reveals nothing of them. Absent if the key was random, for this run only. */
  readonly keyId?: string;
  readonly options: ReportOptions;
  readonly rules: readonly RuleCount[];
  readonly files: readonly FileReport[];
  readonly skipped: readonly SkippedFile[];
  readonly digests: readonly FileDigests[];
  /** Absent if it was not asked for. */
  readonly rotation?: RotationList;
  /** By name, where values were given to search for. */
  readonly known?: readonly KnownCount[];
  /** Where findings were grouped by statement. */
  readonly statements?: readonly StatementCount[];
  readonly baseline?: BaselineCounts;
}
