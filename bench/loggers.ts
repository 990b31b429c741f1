import { createRequire } from "node:module";
import { redactHooks } from "@logrinse/pino";
import { type LoggerOptions, pino } from "pino";

/** A short list, since each path slows pino's `redact` down. */
const PATHS: readonly string[] = ["*.password", "*.token", "*.headers.authorization"];
const LINES: number = 20_000;

interface Workload {
  readonly name: string;
  readonly floor: number;
  readonly hasToken: boolean;
}

const WORKLOADS: readonly Workload[] = [
  { name: "no secret", floor: 1, hasToken: false },
  { name: "a token on every line", floor: 0.4, hasToken: true },
];

function requestOf(n: number, hasToken: boolean): object {
  const token = Array.from({ length: 5 }, (_, part) => (Math.imul(n + part, 0x9e3779b1) >>> 0).toString(36)).join("Q");
  const headers = { host: "shop.example.com", accept: "application/json", "user-agent": "curl/8.5.0" };
  return {
    req: {
      id: n,
      method: "GET",
      url: `/orders/${n * 7}?page=${n % 9}`,
      headers: hasToken ? { ...headers, authorization: `Bearer ${token}` } : headers,
    },
    res: { statusCode: 200 },
    responseTime: n % 311,
  };
}

/** Gives a function that logs every record, and returns the lines for each second of CPU time. */
function timerOf(options: LoggerOptions, records: readonly object[], hidesToken: boolean): () => number {
  let last = "";
  const destination = {
    write(line: string): void {
      // Reading the line makes V8 flatten it, as a real destination would.
      if (line.charCodeAt(line.length - 1) === 10) last = line;
    },
  };
  const logger = pino(options, destination);
  return () => {
    const start = process.cpuUsage();
    for (const record of records) logger.info(record, "request completed");
    const { user, system } = process.cpuUsage(start);
    if (/redacted/i.test(last) !== hidesToken) throw new Error(`wrong output from pino: ${last}`);
    return (records.length / (user + system)) * 1e6;
  };
}

/** Compares pino under our hook with pino under its own `redact`, in turns, and prints the medians. */
export function compareLoggers(): void {
  const { version } = createRequire(import.meta.url)("pino/package.json");
  console.log(
    `| lines a CPU-second | pino ${version} alone | its \`redact\` | our hook | ratio | floor |\n|---|---|---|---|---|---|`,
  );
  for (const { name, floor, hasToken } of WORKLOADS) {
    const records = Array.from({ length: LINES }, (_, n) => requestOf(n, hasToken));
    const timers = [
      timerOf({}, records, false),
      timerOf({ redact: [...PATHS] }, records, hasToken),
      timerOf({ hooks: redactHooks() }, records, hasToken),
    ];
    const rounds = Array.from({ length: 7 }, () => timers.map((time) => time()));
    const rates = timers.map((_, at) => rounds.map((round) => round[at] as number).sort((a, b) => a - b)[3] as number);
    const ratio = (rates[2] as number) / (rates[1] as number);
    const cells = [name, ...rates.map((rate) => Math.round(rate / 1000) * 1000), `${ratio.toFixed(2)}x`];
    console.log(`| ${cells.join(" | ")} | ${floor}x${ratio < floor ? " MISSED" : ""} |`);
  }
}
