import type { ReportFinding, ReportFindingKind } from "../types.ts";
import { describe } from "./wording.ts";

interface Advice {
  readonly level: "error" | "warning" | "note";
  /** For what bears on security: from 0 to 10, where GitHub calls 7 and above high, and 4 and above medium. */
  readonly severity?: string;
  readonly why: string;
  readonly help: string;
}

const ADVICE: Readonly<Record<ReportFindingKind, Advice>> = {
  secret: {
    level: "error",
    severity: "8.0",
    why: "Whoever can read the log can use a secret that it holds.",
    help: "Change this secret, stop logging it, and remove it with `logrinse clean`.",
  },
  personal: {
    level: "warning",
    severity: "5.0",
    why: "The value identifies a person or their device.",
    help: "Replace it with a pseudonym: `logrinse clean --pii`.",
  },
  split: {
    level: "warning",
    why: "A tool that reads a record from each line misses the second one.",
    help: "`logrinse clean` puts each record on its own line.",
  },
  invalid: {
    level: "warning",
    why: "The logs are held to a standard under which each line starts with its level.",
    help: "Start the line with one of the labels that `--standard` allows.",
  },
  artifact: {
    level: "note",
    why: "A stray marker, a colour code or NUL padding is no part of the message.",
    help: "`logrinse clean` removes it.",
  },
  garbled: {
    level: "note",
    why: "The line neither starts a record nor continues one.",
    help: "`logrinse clean --quarantine` moves it aside.",
  },
  quotedPassword: {
    level: "note",
    why: "The word may introduce a secret that no rule knows.",
    help: "Read the line.",
  },
  tag: {
    level: "note",
    why: "The record names a user, and does not start with that user's tag.",
    help: "`logrinse clean --tag-users` adds the tag.",
  },
};

export function ruleIdOf({ kind, rule }: ReportFinding): string {
  return `${kind}/${rule}`;
}

export function levelOf({ kind }: ReportFinding): string {
  return ADVICE[kind].level;
}

export function sentenceOf(finding: ReportFinding): string {
  return `${describe(finding).replace(/^./, (letter) => letter.toUpperCase())}.`;
}

/** The rule that a finding is a result of. */
export function descriptorOf(finding: ReportFinding): object {
  const { level, severity, why, help } = ADVICE[finding.kind];
  return {
    id: ruleIdOf(finding),
    shortDescription: { text: sentenceOf(finding) },
    fullDescription: { text: `${sentenceOf(finding)} ${why}` },
    help: { text: help },
    defaultConfiguration: { level },
    properties: severity
      ? { tags: ["security", "external/cwe/cwe-532"], "security-severity": severity }
      : { tags: ["log-health"], "problem.severity": level === "note" ? "recommendation" : level },
  };
}
