import { logFile } from "./files.ts";
import { compare, type Job, OURS, type Peer } from "./job.ts";
import { entriesOf } from "./logs/entries.ts";
import { type Event, SERVER_LOGS, type ServerLog } from "./logs/servers.ts";
import { LOGRINSE, linesOf, quoted } from "./measure.ts";

/** What someone would type to get rid of an artifact, secrets, emails and addresses. */
const PATTERNS: readonly string[] = [
  String.raw`end-of-line\d+`,
  String.raw`(?:password|secret|token|sessionid|api_key)=\S+`,
  String.raw`[\w.+-]+[@][\w.-]+`,
  String.raw`\b(?:\d{1,3}\.){3}\d{1,3}\b`,
];

function ripgrep(floor?: number): Peer {
  const command = `rg -j1 -INi --no-unicode --passthru -r X ${quoted(PATTERNS.join("|"))}`;
  return { program: "rg", floor, command: (input) => `${command} ${input}` };
}

function perl(floor: number): Peer {
  const script = PATTERNS.map((pattern) => `s/${pattern}/X/gi`).join(";");
  return { program: "perl", floor, command: (input) => `perl -pe ${quoted(script)} ${input}` };
}

/** Each line of these logs, which share the size equally, with the values of its event. */
function* linesIn(names: readonly string[], megabytes: number): Generator<Event> {
  for (const name of names) {
    for (const event of entriesOf(SERVER_LOGS[name] as ServerLog, megabytes / names.length)) {
      for (const line of event.line.split("\n")) yield { ...event, line };
    }
  }
}

/** The planted values must go, and a line without any must stay as it is. */
function checkCleaned(command: string, events: Iterable<Event>): Promise<void> {
  const hidesPersonal = command.includes("--pii");
  return compare(command, events, (output, { line, secrets = [], personal = [] }) => {
    const values = hidesPersonal ? [...secrets, ...personal] : secrets;
    return values.length === 0 ? output === line : values.every((value) => !output.includes(value));
  });
}

async function checkCount(command: string, events: Iterable<Event>): Promise<void> {
  let planted = 0;
  for (const { secrets = [] } of events) planted += secrets.length;
  let report = "";
  for await (const line of linesOf(command.replace(OURS, "--format json"))) report += line;
  const { secrets } = JSON.parse(report).totals;
  if (secrets !== planted) throw new Error(`${command} counts ${secrets} secrets, of ${planted}`);
}

function job(names: readonly string[], task: string, peer: Peer): Job {
  const isCheck = task === "check";
  return {
    name: `${task}, ${names.length > 1 ? "four logs" : names[0]}`,
    input: (megabytes) => names.map((name) => logFile(name, SERVER_LOGS[name] as ServerLog, megabytes / names.length)),
    // `check` exits 1 if it finds something.
    command: (input) => `${LOGRINSE} ${task} ${OURS} ${input}${isCheck ? "; [ $? -le 1 ]" : ""}`,
    check: (command, megabytes) => (isCheck ? checkCount : checkCleaned)(command, linesIn(names, megabytes)),
    peers: [peer],
  };
}

const ALL: readonly string[] = Object.keys(SERVER_LOGS);

export const SERVER_JOBS: readonly Job[] = [
  job(ALL, "clean", ripgrep(1)),
  job(["sshd"], "clean", ripgrep(1)),
  ...["nginx", "pino", "java"].map((name) => job([name], "clean", ripgrep())),
  job(ALL, "clean --pii all", perl(1)),
  job(["sshd"], "clean --pii all", perl(0.6)),
  job(ALL, "clean --sweep", perl(1)),
  job(ALL, "check", perl(1)),
];
