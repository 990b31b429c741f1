import { join } from "node:path";
import { FOLDER, gzipFolder, logFile } from "./files.ts";
import { compare, type Job, OURS } from "./job.ts";
import { accessLog, type Entry, entriesOf, jsonLog, type Log, textLog } from "./logs/entries.ts";
import { LOGRINSE, linesOf, quoted } from "./measure.ts";

const SUBSTITUTIONS: readonly (readonly [string, string])[] = [
  [String.raw`(?i:end-of-line)\d+`, ""],
  [String.raw`password=\S+`, "password=REDACTED"],
  [String.raw`[\w.]+\@[\w.]+`, "EMAIL"],
  [String.raw`\d+\.\d+\.\d+\.\d+`, "IP"],
];
const PERL: string = `perl -pe ${quoted(SUBSTITUTIONS.map(([from, to]) => `s/${from}/${to}/g`).join(";"))}`;
const RIPGREP: string = `rg --passthru -r X ${SUBSTITUTIONS.map(([from]) => `-e ${quoted(from.replace("\\@", "@"))}`).join(" ")}`;
const MAWK: string = `mawk ${quoted(String.raw`{ printf "{\"time\":\"%s\",\"level\":\"%s\",\"message\":\"%s\"}\n", $1, tolower(substr($2, 2, length($2) - 2)), substr($0, length($1) + length($2) + 3) }`)}`;
const CLEANED: string = quoted(join(FOLDER, "cleaned"));

/** Checks the output of `clean --pii email,ip`. */
export function checkCleaned(command: string, log: Log, megabytes: number): Promise<void> {
  const withMarks = (line: string): string =>
    line.replace(/\b2[45]\d\.\d+\.\d+\.\d+/, "<ip>").replace(/email-[\da-f]{12}@redacted\.invalid/, "<email>");
  return compare(command, entriesOf(log, megabytes), (line, entry): boolean => withMarks(line) === entry.cleaned);
}

function* errorsOf(entries: Iterable<Entry>): Generator<Entry> {
  for (const entry of entries) if (entry.level === "error") yield entry;
}

async function checkStats(command: string, megabytes: number): Promise<void> {
  const counts = new Map<string, number>();
  for (const { level } of entriesOf(textLog, megabytes)) counts.set(level, (counts.get(level) ?? 0) + 1);
  let text = "";
  for await (const line of linesOf(command)) text += `${line.replaceAll(",", "")}\n`;
  for (const [level, count] of counts) {
    if (!new RegExp(`\\b${count} +[\\d.]+% +${level}\\b`).test(text))
      throw new Error(`${command} miscounts the level ${level}`);
  }
}

const text = (megabytes: number): string[] => [logFile("text", textLog, megabytes)];
const lnav = (query: string, input: string): string =>
  `lnav -n -c ${quoted(`;${query}`)} -c ':write-jsonlines-to -' ${input}`;

export const JOBS: readonly Job[] = [
  {
    name: "clean --pii email,ip",
    input: text,
    command: (input: string): string => `${LOGRINSE} clean ${OURS} --pii email,ip ${input}`,
    check: (command: string, megabytes: number): Promise<void> => checkCleaned(command, textLog, megabytes),
    peers: [
      { program: "perl", floor: 2, command: (input: string): string => `${PERL} ${input}` },
      { program: "rg", floor: 1, command: (input: string): string => `${RIPGREP} ${input}` },
    ],
  },
  {
    name: "parse --keys time,level,message",
    input: text,
    command: (input: string): string => `${LOGRINSE} parse ${OURS} --keys time,level,message ${input}`,
    check: (command: string, megabytes: number): Promise<void> =>
      compare(command, entriesOf(textLog, megabytes), (line, { time, level, message }): boolean => {
        return line === JSON.stringify({ time, level, message });
      }),
    peers: [{ program: "mawk", floor: 1, command: (input: string): string => `${MAWK} ${input}` }],
  },
  {
    name: "parse --level error, JSON",
    input: (megabytes) => [logFile("json", jsonLog, megabytes)],
    command: (input: string): string => `${LOGRINSE} parse ${OURS} --level error ${input}`,
    check: (command: string, megabytes: number): Promise<void> =>
      compare(command, errorsOf(entriesOf(jsonLog, megabytes)), (line, { time, level, message }): boolean =>
        line.startsWith(JSON.stringify({ time, level, message }).slice(0, -1)),
      ),
    peers: [
      { program: "jq", floor: 8, command: (input: string): string => `jq -c 'select(.level == "error")' ${input}` },
    ],
  },
  {
    name: "parse, access log",
    input: (megabytes) => [logFile("access", accessLog, megabytes)],
    command: (input: string): string => `${LOGRINSE} parse ${OURS} ${input}`,
    check: (command: string, megabytes: number): Promise<void> =>
      compare(command, entriesOf(accessLog, megabytes), (line, entry): boolean => {
        const { time, fields } = JSON.parse(line);
        return (
          time === entry.time &&
          entry.line.startsWith(`${fields.client} `) &&
          entry.line.includes(`" ${fields.status} `)
        );
      }),
    peers: [{ program: "lnav", floor: 8, command: (input: string): string => lnav("SELECT * FROM access_log", input) }],
  },
  {
    name: "stats",
    input: text,
    command: (input: string): string => `${LOGRINSE} stats ${OURS} ${input}`,
    check: checkStats,
    peers: [
      {
        program: "lnav",
        floor: 1,
        command: (input: string): string => lnav("SELECT log_level, count(*) FROM generic_log GROUP BY 1", input),
      },
    ],
  },
  {
    name: "clean, folder of .gz",
    input: (megabytes) => [gzipFolder("text", textLog, megabytes)],
    command: (input: string): string => `${LOGRINSE} clean ${OURS} --pii email,ip ${input} --force -o ${CLEANED}`,
    check: (command: string, megabytes: number): Promise<void> =>
      checkCleaned(`rm -rf ${CLEANED} && ${command} && zcat ${CLEANED}/*.gz`, textLog, megabytes),
    peers: [
      {
        program: "perl",
        floor: 1.5,
        command: (input: string): string =>
          `mkdir -p ${CLEANED}-peer; for f in ${input}/*.gz; do zcat "$f" | ${PERL} | gzip > ${CLEANED}-peer/"\${f##*/}"; done`,
      },
    ],
  },
];
