import type { LevelName } from "./levels.ts";
import { SYSLOG_LEVELS } from "./scales.ts";

/** One way to write levels as numbers. The same number means different things on each. */
interface Scale {
  readonly levels: Readonly<Record<number, LevelName>>;
  /** A record with all the keys of one of these lists is from a program that uses the scale. */
  readonly signs?: readonly string[];
  /** Numbers that show the scale, since no later one has them. */
  readonly telling?: readonly number[];
}

const RISING: readonly LevelName[] = ["trace", "debug", "info", "warning", "error", "fatal"];

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, at) => from + at);
}

/** Each level runs from its start to that of the next. */
function bands(starts: readonly number[], last: number): Record<number, LevelName> {
  const levelOf = (number: number): LevelName => RISING[starts.findLastIndex((start) => start <= number)] as LevelName;
  return Object.fromEntries(range(starts[0] as number, last).map((number) => [number, levelOf(number)]));
}

function buildScales() {
  return {
    nextcloud: { levels: RISING.slice(1), signs: ["reqId app"] },
    dotnet: { levels: RISING, signs: ["EventId Category", "eventId category"] },
    windows: {
      levels: ["info", "fatal", "error", "warning", "info", "trace"],
      signs: ["ProviderName", "Channel EventID"],
    },
    python: { levels: bands([1, 10, 20, 30, 40, 50], 59), signs: ["levelname", "asctime", "funcName", "lineno"] },
    syslog: { levels: SYSLOG_LEVELS, signs: ["short_message", "facility", "Facility"], telling: [6, 7] },
    slog: { levels: { "-8": "trace", "-4": "debug", 0: "info", 4: "warning", 8: "error" }, telling: [-4, 8] },
    opentelemetry: { levels: bands([1, 5, 9, 13, 17, 21], 24), telling: [9, 13, 17, 21] },
    pino: { levels: bands([10, 20, 30, 40, 50, 60], 99), telling: range(2, 12).map((each) => each * 5) },
    java: {
      levels: { 300: "trace", 400: "trace", 500: "debug", 700: "debug", 800: "info", 900: "warning", 1000: "error" },
      telling: [700, 800, 900, 1000],
    },
    monolog: {
      levels: {
        100: "debug",
        200: "info",
        250: "info",
        300: "warning",
        400: "error",
        500: "fatal",
        550: "fatal",
        600: "fatal",
      },
      signs: ["channel"],
      telling: [100, 200, 250, 300, 400, 550],
    },
    log4j: {
      levels: { 5000: "trace", 10000: "debug", 20000: "info", 30000: "warning", 40000: "error", 50000: "fatal" },
      telling: [10_000, 20_000, 30_000, 40_000],
    },
  } satisfies Record<string, Scale>;
}

/** The name of a scale of numbered levels. */
export type ScaleName = keyof ReturnType<typeof buildScales>;

let built: Record<ScaleName, Scale> | undefined;

function scales(): Record<ScaleName, Scale> {
  built ??= buildScales();
  return built;
}

/** What a number means on a scale. */
export function levelOn(scale: ScaleName, number: number): LevelName | undefined {
  return scales()[scale].levels[number];
}

/** A few records may be another program's. */
const LEAST_FIT: number = 0.8;

/**
 * The scale that these numbers are on, if they or the keys of their records show it.
 * @example
 * chooseScale([1, 3], ["reqId", "app"]); // "nextcloud"
 * chooseScale([1, 3], ["msg"]); // undefined: 3 is an error to syslog, and a warning to .NET
 */
export function chooseScale(numbers: readonly number[], keys: readonly string[]): ScaleName | undefined {
  const fitting = (Object.entries(scales()) as [ScaleName, Scale][]).filter(
    ([, { levels }]) => numbers.filter((number) => number in levels).length >= numbers.length * LEAST_FIT,
  );
  const isSigned = (sign: string): boolean => sign.split(" ").every((key) => keys.includes(key));
  const chosen =
    fitting.find(([, { signs }]) => signs?.some(isSigned)) ??
    fitting.find(([, { telling }]) => telling?.some((number) => numbers.includes(number)));
  return chosen?.[0];
}

/** Gives the level that a number stands for in a record with these keys. */
export type NumberReader = (number: number, keys: readonly string[]) => LevelName | undefined;

/** Reads numbers on a log's scale. Where its first lines had none, or none like this one, the record must show its own. */
export function numberReader(scale: ScaleName | "unknown" | undefined): NumberReader {
  return (number, keys) => {
    if (scale === "unknown") return undefined;
    const level = scale && levelOn(scale, number);
    const own = level ? undefined : chooseScale([number], keys);
    return own ? levelOn(own, number) : level;
  };
}
