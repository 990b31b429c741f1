import type { CommandSpec } from "./flag.ts";
import {
  COLOR,
  CONTEXT_FLAGS,
  EVIDENCE_FLAGS,
  FILTER_FLAGS,
  FORCE,
  formatFlag,
  INPUT_FLAGS,
  outputFlag,
  QUIET,
  RUN_FLAGS,
  STEP_FLAGS,
} from "./groups.ts";
import { reveal, share } from "./sharing.ts";

const LOGS: CommandSpec["operand"] = {
  usage: "[paths...]",
  help: "Files, folders or archives; none, or -, is standard input",
};

const clean: CommandSpec = {
  name: "clean",
  summary: "Repair logs and remove their secrets, keeping every other byte",
  operand: LOGS,
  groups: [
    {
      title: "Output",
      flags: [
        outputFlag("PATH", "Write here instead of to standard output; a folder is mirrored"),
        { name: "in-place", help: "Replace each file that needs a change", config: "never" },
        FORCE,
        { name: "rename", help: "With -o: clean the names of files, folders, members and link targets too" },
        { name: "update", help: "With -o: skip each input whose copy is current, and replace the other copies" },
        { name: "dry-run", help: "Write nothing, and say what would change" },
        { name: "diff", help: "Write nothing, and show the changes with hidden values masked" },
        {
          name: "quarantine",
          value: { type: "path", label: "FILE" },
          help: "Move garbled lines to this file, redacted, with their file and line",
        },
      ],
    },
    STEP_FLAGS,
    EVIDENCE_FLAGS,
    INPUT_FLAGS,
    RUN_FLAGS,
  ],
  examples: [
    { about: "Make a cleaned copy of a folder", command: "logrinse clean logs/ -o clean/" },
    { about: "See what would change", command: "logrinse clean logs/ --diff" },
    {
      about: "Clean an archive where it is, with a report to hand over",
      command: "logrinse clean logs/ --in-place --sweep --report report.html",
    },
    { about: "Hide personal data too", command: "logrinse clean app.log --pii email,ip --key-file team.key" },
    { about: "Clean a live log", command: "tail -f app.log | logrinse clean" },
  ],
};

const check: CommandSpec = {
  name: "check",
  summary: "Say what clean would change, and how healthy the logs are",
  operand: LOGS,
  groups: [
    {
      title: "Output",
      flags: [
        formatFlag(["text", "json", "sarif"], "How to print the result"),
        {
          name: "by",
          value: { type: "choice", label: "WHAT", choices: ["file", "statement"] },
          help: "Group the findings by file, which is the default, or by logging statement",
        },
        {
          name: "baseline",
          value: { type: "path", label: "REPORT" },
          help: "Fail only on what this JSON report, made with the same key, does not have",
        },
        {
          name: "standard",
          value: { type: "list", label: "LABELS" },
          help: "Count the lines that start with no allowed label: long, short, or your own",
        },
      ],
    },
    STEP_FLAGS,
    EVIDENCE_FLAGS,
    INPUT_FLAGS,
    RUN_FLAGS,
  ],
  examples: [
    { about: "List the findings; the status is 1 if there are any", command: "logrinse check logs/" },
    { about: "See which logging calls leak", command: "logrinse check logs/ --by statement" },
    { about: "Fail only on what is new", command: "logrinse check logs/ --key-file ci.key --baseline baseline.json" },
    { about: "Feed a code scanner", command: "logrinse check logs/ --format sarif > logs.sarif" },
    { about: "Hold lines to [DEBUG], [INFO], [WARNING] or [ERROR]", command: "logrinse check app.log --standard long" },
  ],
};

const review: CommandSpec = {
  name: "review",
  summary: "List what clean would leave that may be a secret, and decide on it",
  operand: LOGS,
  groups: [
    {
      title: "Output",
      flags: [
        formatFlag(["text", "json"], "How to list the groups; without it, a terminal with --decisions asks about each"),
        { name: "show", help: "Show the suspects' values", config: "never" },
        { name: "hide", value: { type: "list", label: "ID" }, help: "Decide to hide a group", config: "never" },
        { name: "keep", value: { type: "list", label: "ID" }, help: "Decide to keep a group", config: "never" },
      ],
    },
    STEP_FLAGS,
    INPUT_FLAGS,
    RUN_FLAGS,
  ],
  examples: [
    { about: "List the suspects, likeliest first", command: "logrinse review logs/ --sweep" },
    { about: "Decide on each group with one key", command: "logrinse review logs/ --decisions decisions.json --show" },
    { about: "Decide from a script", command: "logrinse review --decisions decisions.json --hide 9c41e07a" },
  ],
};

const explain: CommandSpec = {
  name: "explain",
  summary: "Say why each value is hidden, listed as a suspect or kept",
  operand: LOGS,
  groups: [
    {
      title: "Output",
      flags: [
        formatFlag(["text", "json"], "How to list the candidates"),
        {
          name: "line",
          value: { type: "integer", label: "N", min: 1, max: Number.MAX_SAFE_INTEGER },
          help: "Explain only this line of each file",
          config: "command",
        },
      ],
    },
    STEP_FLAGS,
    INPUT_FLAGS,
    RUN_FLAGS,
  ],
  examples: [
    { about: "Ask why a line was changed, or was not", command: "logrinse explain app.log --line 42" },
    { about: "List every candidate for a script", command: "logrinse explain logs/ --format json" },
  ],
};

const parse: CommandSpec = {
  name: "parse",
  summary: "Turn logs of any format into records",
  operand: LOGS,
  groups: [
    {
      title: "Output",
      flags: [
        formatFlag(
          ["text", "jsonl", "json", "csv", "tsv", "logfmt", "short", "reformat", "raw", "otlp"],
          "How to write records; text on a terminal and jsonl elsewhere by default",
        ),
        outputFlag("FILE", "Write here instead of to standard output"),
        FORCE,
        { name: "keys", short: "k", value: { type: "list", label: "KEYS" }, help: "Write only these keys" },
        { name: "merge", help: "Interleave the files in time order" },
        { name: "follow", short: "f", help: "Keep reading as files grow and rotate", config: "never" },
        { name: "templates", help: "Give each record the id of its message template" },
        { name: "clean", help: "Clean the text before parsing it" },
      ],
    },
    FILTER_FLAGS,
    CONTEXT_FLAGS,
    STEP_FLAGS,
    INPUT_FLAGS,
    RUN_FLAGS,
  ],
  examples: [
    { about: "Read the last two hours' errors", command: "logrinse parse logs/ --level error --since 2h --merge" },
    {
      about: "Export failed requests",
      command: "logrinse parse access.log --where 'status>=500' --keys time,client,status --format csv",
    },
    { about: "Watch a log without its secrets", command: "logrinse parse app.log --follow --clean" },
  ],
};

const stats: CommandSpec = {
  name: "stats",
  summary: "Sum up levels, times, message templates, users and fields",
  operand: LOGS,
  groups: [
    {
      title: "Output",
      flags: [
        formatFlag(["text", "json"], "How to print the result"),
        {
          name: "top",
          value: { type: "repeated", label: "FIELD" },
          help: "List a field's most common values; with a,b, their pairs too",
        },
      ],
    },
    FILTER_FLAGS,
    STEP_FLAGS,
    INPUT_FLAGS,
    RUN_FLAGS,
  ],
  examples: [
    { about: "Get an overview", command: "logrinse stats logs/" },
    { about: "See who gets the errors", command: "logrinse stats access.log --where 'status>=500' --top client" },
  ],
};

const formats: CommandSpec = {
  name: "formats",
  summary: "List the log formats, or say which one each file has and why",
  operand: { usage: "[paths...]", help: "Files, folders or archives; - is standard input" },
  groups: [INPUT_FLAGS, RUN_FLAGS],
  examples: [
    { about: "List the formats", command: "logrinse formats" },
    {
      about: "Try a pattern of your own",
      command: "logrinse formats app.log --pattern '%{IP:client} %{GREEDYDATA:message}'",
    },
  ],
};

const keygen: CommandSpec = {
  name: "keygen",
  summary: "Write a new key for pseudonyms and fingerprints",
  operand: { usage: "<file>", help: "Where to write the key; it must not exist" },
  groups: [{ title: "Running", flags: [QUIET] }],
  examples: [{ about: "Make a key for a team to share", command: "logrinse keygen team.key" }],
};

const report: CommandSpec = {
  name: "report",
  summary: "Merge saved JSON reports and render them",
  operand: { usage: "[reports...]", help: "JSON reports; none, or -, is standard input" },
  groups: [
    {
      title: "Output",
      flags: [
        formatFlag(["text", "json", "html", "sarif"], "How to render it; by default from the output's name, or text"),
        outputFlag("FILE", "Write here instead of to standard output"),
        FORCE,
      ],
    },
    { title: "Running", flags: [COLOR, QUIET] },
  ],
  examples: [
    { about: "Read a saved report", command: "logrinse report report.json" },
    { about: "Merge the shards' reports into one page", command: "logrinse report shard-*.json -o report.html" },
  ],
};

const completions: CommandSpec = {
  name: "completions",
  summary: "Print a completion script for a shell",
  operand: { usage: "<shell>", help: "The shell", choices: ["bash", "zsh", "fish"] },
  groups: [],
  examples: [
    { about: "In ~/.bashrc", command: 'eval "$(logrinse completions bash)"' },
    { about: "In ~/.zshrc, after compinit", command: 'eval "$(logrinse completions zsh)"' },
    { about: "For fish", command: "logrinse completions fish > ~/.config/fish/completions/logrinse.fish" },
  ],
};

export const COMMANDS: readonly CommandSpec[] = [
  clean,
  check,
  review,
  explain,
  share,
  reveal,
  parse,
  stats,
  formats,
  keygen,
  report,
  completions,
];
