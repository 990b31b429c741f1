import type { Flag, FlagGroup } from "./flag.ts";

export const STEP_FLAGS: FlagGroup = {
  title: "Cleaning steps",
  flags: [
    {
      name: "skip",
      value: { type: "list", label: "STEPS", choices: ["artifacts", "split", "secrets"] },
      help: "Turn steps off",
    },
    {
      name: "split",
      value: { type: "choice", label: "WHERE", choices: ["heads", "all"] },
      help: "Split at a separator only before a record's head, which is the default, or at every one",
    },
    {
      name: "pii",
      value: { type: "list", label: "KINDS", choices: ["all", "email", "ip", "mac", "user", "phone", "ssn", "iban"] },
      help: "Replace personal data with keyed pseudonyms",
    },
    { name: "hosts", help: "Read twice, and replace host and domain names with pseudonyms" },
    {
      name: "domain",
      value: { type: "list", label: "NAME" },
      help: "Replace every name under this domain, with or without --hosts",
    },
    {
      name: "term",
      value: { type: "repeated", label: "WORD" },
      help: "Replace a word or phrase of your own, such as a customer, in any case",
    },
    {
      name: "terms",
      value: { type: "repeated", label: "FILE", paths: true },
      help: "The same for each line of a file",
    },
    { name: "subnets", help: "Replace IP addresses so that those of one network stay together" },
    { name: "strict", help: "Hide the suspects too, which review would list" },
    {
      name: "decisions",
      value: { type: "path", label: "FILE" },
      help: "The groups of suspects that a reviewer chose to hide or keep",
    },
    { name: "tag-users", help: "Put '[USER] name ' before each record that names a user" },
    {
      name: "key-file",
      value: { type: "path", label: "FILE" },
      help: "The key for pseudonyms and fingerprints; without it, LOGRINSE_KEY or a random one",
    },
    {
      name: "known",
      value: { type: "repeated", label: "FILE", paths: true },
      help: "Remove the secrets in this .env file, JSON or list wherever they stand, in any encoding",
    },
    {
      name: "known-env",
      value: { type: "repeated", label: "GLOB" },
      help: "The same for the environment variables whose names match",
    },
    {
      name: "field",
      value: { type: "list", label: "PATH" },
      help: "Always hide this field's value, in JSON, logfmt and CSV: dob, user.address, items.*.card",
    },
    {
      name: "mask",
      value: { type: "text", label: "TEXT" },
      help: "What replaces a secret, REDACTED-{rule} by default; {fingerprint} tells one from another",
    },
    { name: "sweep", help: "Read twice, and remove each secret found from everywhere else too" },
    {
      name: "memory",
      value: { type: "path", label: "FILE" },
      help: "Keep learned secrets and the names behind pseudonyms here, encrypted under the key, and sweep those of other runs too",
    },
  ],
};

export const EVIDENCE_FLAGS: FlagGroup = {
  title: "Evidence",
  flags: [
    {
      name: "report",
      value: { type: "path", label: "FILE" },
      help: "Save a report as .json, .html or .sarif",
      config: "command",
    },
    {
      name: "max-findings",
      value: { type: "integer", label: "N", min: 0, max: 10_000_000 },
      help: "How many findings to list for each log; 50 by default. All are counted",
    },
  ],
};

export const FILTER_FLAGS: FlagGroup = {
  title: "Filters",
  flags: [
    { name: "level", short: "l", value: { type: "text", label: "LEVEL" }, help: "Keep this level and above" },
    {
      name: "since",
      value: { type: "text", label: "TIME" },
      help: "Keep records from this time on: a date, or an age such as 2h",
    },
    {
      name: "until",
      value: { type: "text", label: "TIME" },
      help: "Keep records up to this time: a date, or an age such as 2h",
    },
    {
      name: "where",
      value: { type: "repeated", label: "TEST" },
      help: "Keep records that pass a test such as 'status>=500', with = != < <= > >= ~, and, or",
    },
    { name: "grep", value: { type: "text", label: "REGEX" }, help: "Keep records that match a regex" },
  ],
};

const RECORD_COUNT = { type: "integer", label: "N", min: 0, max: 10_000 } as const;

export const CONTEXT_FLAGS: FlagGroup = {
  title: "Context",
  flags: [
    { name: "after-context", short: "A", value: RECORD_COUNT, help: "Also write N records after each that is kept" },
    { name: "before-context", short: "B", value: RECORD_COUNT, help: "Also write N records before each that is kept" },
    { name: "context", short: "C", value: RECORD_COUNT, help: "Also write N records before and after" },
  ],
};

export const INPUT_FLAGS: FlagGroup = {
  title: "Input",
  flags: [
    { name: "include", value: { type: "repeated", label: "GLOB" }, help: "Read only the files that match" },
    { name: "exclude", value: { type: "repeated", label: "GLOB" }, help: "Leave out the files that match" },
    { name: "skip-binary", help: "Pass over binary files without failing" },
    {
      name: "encoding",
      value: { type: "text", label: "NAME" },
      help: "The encoding of text that is not Unicode, such as shift_jis",
    },
    {
      name: "input-format",
      value: { type: "text", label: "NAME" },
      help: "Use this log format instead of detecting one",
    },
    {
      name: "pattern",
      value: { type: "text", label: "PATTERN" },
      help: "Your own format: a regex with named groups, or grok",
    },
    {
      name: "timezone",
      value: { type: "text", label: "ZONE" },
      help: "The zone of times that have none, such as Europe/Oslo; UTC by default",
    },
    {
      name: "year",
      value: { type: "integer", label: "YEAR", min: 1, max: 9999 },
      help: "The year of times that have none; by default from the file's mtime",
    },
    {
      name: "date-order",
      value: { type: "choice", label: "ORDER", choices: ["dmy", "mdy", "ymd"] },
      help: "How to read a date such as 03/04/25",
    },
  ],
};

export const QUIET: Flag = { name: "quiet", short: "q", help: "Print no progress or summary; faults still show" };

export const COLOR: Flag = {
  name: "color",
  value: { type: "choice", label: "WHEN", choices: ["auto", "always", "never"] },
  help: "When to use colour; auto honours NO_COLOR",
};

export const RUN_FLAGS: FlagGroup = {
  title: "Running",
  flags: [
    {
      name: "jobs",
      short: "j",
      value: { type: "integer", label: "N", min: 1, max: 1024 },
      help: "How many threads to use; by default one for each core",
    },
    {
      name: "shard",
      value: { type: "text", label: "K/N" },
      help: "Take share K of N of the files, or 'auto' in an array job",
    },
    {
      name: "config",
      value: { type: "path", label: "FILE" },
      help: "Read this config file instead of ./logrinse.config.json",
      config: "never",
    },
    { name: "no-config", help: "Read no config file", config: "never" },
    COLOR,
    QUIET,
  ],
};

export function formatFlag(choices: readonly string[], help: string): Flag {
  return { name: "format", value: { type: "choice", label: "FORMAT", choices }, help, config: "command" };
}

export function outputFlag(label: string, help: string): Flag {
  return { name: "output", short: "o", value: { type: "path", label }, help, config: "command" };
}

export const FORCE: Flag = { name: "force", help: "Overwrite outputs that exist", config: "never" };
