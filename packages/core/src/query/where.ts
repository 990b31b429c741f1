import { LogrinseError } from "../errors/logrinse-error.ts";
import { LEVELS, type LevelName } from "../levels/levels.ts";
import { levelNamed } from "../levels/spellings.ts";
import { toText } from "../output/json.ts";
import type { FieldValue, LogRecord } from "../records/record.ts";
import { compileLinear } from "../text/linear-regex.ts";
import { compareTimes } from "./instants.ts";
import { keyReader } from "./keys.ts";
import { type MomentOptions, readMoment } from "./moments.ts";

/** Says whether to keep a record. */
export type RecordTest = (record: LogRecord) => boolean;

/** A test such as `status>=500`, taken apart. */
export interface Condition {
  readonly key: string;
  readonly operator: string;
  readonly value: string;
}

/** Below zero where a value is less than the one wanted, and NaN where the two cannot be compared. */
type Comparison = (value: FieldValue) => number;

const OPERATOR: RegExp = /!=|!~|<=|>=|==|=~|[=<>~]/;
const NUMBER: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const LONG_INTEGER: RegExp = /^-?\d{16,}$/;

const OUTCOMES: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** Takes a test apart, or says what is wrong with it. */
export function readCondition(text: string): Condition {
  const found = OPERATOR.exec(text);
  const key = text.slice(0, found?.index).trim();
  if (!found || key === "") {
    throw new LogrinseError(
      `--where "${text}": write a key, one of = != < <= > >= ~ !~, and a value, in quotes for the shell: 'status>=500'`,
    );
  }
  const value = text.slice(found.index + found[0].length).trim();
  const operator = found[0] === "==" || found[0] === "=~" ? found[0].slice(1) : found[0];
  if (/^[<>=]/.test(value) && /[<>=]/.test(operator) && value.length > 1 && NUMBER.test(value.slice(1).trim())) {
    throw new LogrinseError(`--where "${text}": ${found[0]}${value[0]} is not an operator; use = != < <= > >= ~ or !~`);
  }
  return { key, operator, value };
}

/** The level that a user means. */
export function readLevel(word: string, flag: string): LevelName {
  const level = word.toLowerCase() === "unknown" ? "unknown" : levelNamed(word);
  if (level) return level;
  throw new LogrinseError(`${flag}: "${word}" is not a level; use one of ${Object.keys(LEVELS).join(", ")}`);
}

function numberIn(value: FieldValue): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value !== "string" || !NUMBER.test(value)) return Number.NaN;
  return LONG_INTEGER.test(value) ? BigInt(value) : Number(value);
}

function order<Value extends string | number | bigint>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : Number.isNaN(a) ? Number.NaN : 0;
}

function comparison({ key, operator }: Condition, wanted: string, quoted: boolean, options: MomentOptions): Comparison {
  if (key === "time") {
    const moment = readMoment(wanted, "--where time", options);
    return (time) => compareTimes(time as string, moment);
  }
  if (key === "level") {
    const level = readLevel(wanted, "--where level");
    // An unknown level is neither above nor below a known one.
    return (name) =>
      name === "unknown" && level !== "unknown"
        ? Number.NaN
        : LEVELS[name as LevelName].severity - LEVELS[level].severity;
  }
  const number = quoted ? Number.NaN : numberIn(wanted);
  if (Number.isNaN(number)) return (value) => order(toText(value), wanted);
  // Ids such as "007" and "1e5" equal only their own spelling.
  if (operator.endsWith("=") && !/[<>]/.test(operator)) {
    return (value) => (typeof value === "string" ? order(value, wanted) : order(numberIn(value), number));
  }
  return (value) => order(numberIn(value), number);
}

/** Compiles a test. A record that lacks the key fails it, and a list passes where one of its items does. */
export function compileCondition(condition: Condition, options: MomentOptions): RecordTest {
  const { key, operator, value } = condition;
  const quoted = value.length > 1 && /^["']/.test(value) && value.endsWith(value.charAt(0));
  const wanted = quoted ? value.slice(1, -1) : value;
  const negated = operator.startsWith("!");
  let passes: (value: FieldValue) => boolean;
  if (operator.endsWith("~")) {
    const regex = compileLinear(wanted, `--where ${key}${operator}`);
    passes = (each) => regex.test(toText(each));
  } else {
    const compare = comparison(condition, wanted, quoted, options);
    const outcome = OUTCOMES[negated ? "=" : operator] as (order: number) => boolean;
    passes = (each) => outcome(compare(each));
  }
  const read = keyReader(key);
  return (record) => {
    const found = read(record);
    return found !== undefined && (Array.isArray(found) ? found.some(passes) : passes(found)) !== negated;
  };
}
