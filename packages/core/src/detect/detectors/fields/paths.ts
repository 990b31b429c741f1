import { LogrinseError } from "../../../errors/logrinse-error.ts";

/** A key, or an index in a list. */
export type PathStep = string | number;

const LONGEST_KEYWORD: number = 40;

/** The paths of `--field`. A path may start at any depth, ignores case, and passes through lists. */
export class FieldPaths {
  private readonly paths: readonly (readonly string[])[];

  constructor(written: readonly string[]) {
    this.paths = written.map(parsePath);
  }

  /** One of these is in the key at which a path starts. */
  keywords(): string[] {
    return this.paths.flatMap(([first]) => keywordsOf(first as string));
  }

  /** Whether this is a chosen field, or lies inside one. A key with dots counts as several. */
  covers(keys: readonly PathStep[]): boolean {
    const steps = keys.flatMap((key) => (typeof key === "number" ? String(key) : stepsOf(key)));
    return this.paths.some((path) => steps.some((_, start) => follows(path, 0, steps, start)));
  }

  /** Whether a path starts in this key. */
  startsIn(key: string): boolean {
    const steps = stepsOf(key);
    return this.paths.some(([first]) => steps.includes(first as string));
  }
}

/** @throws LogrinseError unless it is a path that names a key. */
export function parsePath(written: string): string[] {
  const steps = typeof written === "string" && !/[\0-\x1f]/.test(written) ? stepsOf(written.replace(/^\$\./, "")) : [];
  const first = steps.findIndex((step) => step !== "*");
  if (first >= 0) return steps.slice(first);
  throw new LogrinseError(`the field "${written}" must name a key, as in dob, user.address or items.*.card`);
}

/** `items[0].card` and `items.0.card` are the same. */
function stepsOf(key: string): string[] {
  return key
    .toLowerCase()
    .split(/[.[\]]/)
    .filter((step) => step !== "");
}

function follows(path: readonly string[], done: number, steps: readonly string[], at: number): boolean {
  const [wanted, step] = [path[done], steps[at]];
  if (wanted === undefined || step === undefined) return wanted === undefined;
  if ((wanted === "*" || wanted === step) && follows(path, done + 1, steps, at + 1)) return true;
  return done > 0 && /^\d+$/.test(step) && follows(path, done, steps, at + 1);
}

/** The scanner ignores the case of ASCII only, and JSON may escape any other letter. */
function keywordsOf(key: string): string[] {
  const plain = key.match(/[\w-]+/g)?.sort((a, b) => b.length - a.length)[0];
  if (plain !== undefined) return [plain.slice(0, LONGEST_KEYWORD)];
  const [letter = ""] = key;
  const escaped = (each: string): string => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return [letter, letter.toUpperCase()].flatMap((each) => [each, escaped(each)]);
}
