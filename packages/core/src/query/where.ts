import { LogrinseError } from "../errors/logrinse-error.ts";
import { LEVELS, type LevelName } from "../levels/levels.ts";
import { levelNamed } from "../levels/spellings.ts";
import { toText } from "../output/json.ts";
import type { FieldValue, LogRecord } from "../records/record.ts";
import { compileLinear } from "../text/linear-regex.ts";
import { type Condition, type Expression, NUMBER, readCondition, readExpression } from "./expression.ts";
import { compareTimes } from "./instants.ts";
import { keyReader } from "./keys.ts";
import { type MomentOptions, readMoment } from "./moments.ts";

/** Says whether to keep a record. */
export type RecordTest = (record: LogRecord) => boolean;

/** Below zero where a value is less than the one wanted, and NaN where the two cannot be compared. */
type Comparison = (value: FieldValue) => number;

const LONG_INTEGER: RegExp = /^-?\d{16,}$/;

const OUTCOMES: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** The level that a user means. */
export function readLevel(word: string): LevelName {
  const level = word.toLowerCase() === "unknown" ? "unknown" : levelNamed(word);
  if (level) return level;
  throw new LogrinseError(`"${word}" is not a level; use one of ${Object.keys(LEVELS).join(", ")}`);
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
    const moment = readMoment(wanted, options);
    return (time) => compareTimes(time as string, moment);
  }
  if (key === "level") {
    const level = readLevel(wanted);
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
function compileCondition(condition: Condition, options: MomentOptions): RecordTest {
  const { key, operator, value } = condition;
  const quoted = value.length > 1 && /^["']/.test(value) && value.endsWith(value.charAt(0));
  const wanted = quoted ? value.slice(1, -1) : value;
  const negated = operator.startsWith("!");
  let passes: (value: FieldValue) => boolean;
  if (operator.endsWith("~")) {
    const regex = compileLinear(wanted, `what follows ${key}${operator}`);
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

function compileExpression(expression: Expression, options: MomentOptions): RecordTest {
  if (!("join" in expression)) return compileCondition(expression, options);
  const tests = expression.parts.map((part) => compileExpression(part, options));
  return expression.join === "and"
    ? (record) => tests.every((test) => test(record))
    : (record) => tests.some((test) => test(record));
}

/** `message~failed and code=5` may also be a search for those very words, and then a record that has them passes. */
function wordForWord(text: string, options: MomentOptions): RecordTest | undefined {
  const whole = readCondition(text);
  const isSearch = whole.operator === "=" || (whole.operator === "~" && !whole.value.includes("|"));
  try {
    return isSearch ? compileCondition(whole, options) : undefined;
  } catch (error) {
    if (error instanceof LogrinseError) return undefined;
    throw error;
  }
}

/** Compiles the text of one `where`. */
export function compileWhere(text: string, options: MomentOptions): RecordTest {
  const expression = readExpression(text);
  const test = compileExpression(expression, options);
  const literal = "join" in expression ? wordForWord(text, options) : undefined;
  return literal ? (record) => test(record) || literal(record) : test;
}
