import { join } from "node:path";
import { FOLDER, logFile } from "./files.ts";
import { checkCleaned } from "./jobs.ts";
import { novelLog, textLog } from "./logs/entries.ts";
import { LOGRINSE, type Measure, measure, quoted, summarise } from "./measure.ts";

/** Sleeps, so that a writer that ignores back-pressure piles its output up. */
const SLOW_READER: string = "(sleep 3; cat)";

const cell = ({ seconds, peakMegabytes }: Measure): string =>
  `${peakMegabytes?.toFixed(0) ?? "?"} MB, ${seconds.toFixed(1)} s`;

/** Prints the peak memory and the time of each job, on a small input and on one ten times as large. */
export async function compareSizes(small: number): Promise<void> {
  const clean = `${LOGRINSE} clean -q -j 2 --pii email,ip`;
  const text = (size: number): string => logFile("text", textLog, size);
  const novel = (size: number): string => logFile("novel", novelLog, size);
  const report = `--force --report ${quoted(join(FOLDER, "report.json"))}`;
  await checkCleaned(`${clean} ${quoted(novel(small))}`, novelLog, small);
  const cases: readonly [string, string, (size: number) => string, string?][] = [
    ["`clean --pii email,ip`", clean, text],
    ["the same, with a slow reader", clean, text, SLOW_READER],
    ["the same, all on one line", clean, (size: number): string => logFile("one-line", textLog, size, "<=>")],
    ["the same, each line new", clean, novel],
    ["the same, with `--report`", `${clean} ${report}`, novel],
    ["`parse`, with a slow reader", `${LOGRINSE} parse -j 2`, text, SLOW_READER],
    ["`stats`, each line new", `${LOGRINSE} stats -j 2`, novel],
  ];
  console.log(`| job | ${small} MB | ${small * 10} MB |\n|---|---|---|`);
  for (const [name, command, input, reader] of cases) {
    const cells = [small, small * 10].map((size: number) => cell(measure(`${command} ${quoted(input(size))}`, reader)));
    console.log(`| ${name} | ${cells.join(" | ")} |`);
  }
}

/** Prints how long a ten-line file takes, beside Node doing nothing. */
export function compareStartUp(): void {
  const file = quoted(logFile("text", textLog, 0.00095));
  const commands = ["clean", "check", "parse", "stats"];
  // `check` exits 1 if it finds something. The shell's own time is measured, and taken off.
  const scripts = ["true", "node -e 0", ...commands.map((name) => `${LOGRINSE} ${name} -q ${file}; [ $? -le 1 ]`)];
  const rounds = Array.from({ length: 21 }, (): Measure[] => scripts.map((script: string) => measure(script)));
  const [shell = 0, node = 0, ...ours] = scripts.map(
    (_: string, at: number): number => summarise(rounds.map((round: Measure[]) => round[at] as Measure)).seconds * 1000,
  );
  console.log(`| ten lines | ms | against \`node -e 0\` (${(node - shell).toFixed(0)} ms) |\n|---|---|---|`);
  for (const [at, time] of ours.entries()) {
    console.log(
      `| \`${commands[at]}\` | ${(time - shell).toFixed(0)} | ${((time - shell) / (node - shell)).toFixed(1)}x |`,
    );
  }
}
