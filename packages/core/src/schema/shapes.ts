// The shapes that every schema is built from: Valibot's, each with a message that quotes no value, since one may be a
// secret. Build schemas inside functions, so that the library loads only when something is checked.
import * as v from "valibot";
import { nearest } from "../text/nearest.ts";

export type Schema = v.GenericSchema;

/** A schema for each key of `Shape`, so that the compiler refuses a key that is added to the type alone. */
export type Fields<Shape> = { readonly [Key in keyof Shape]-?: Schema };

export function optional(schema: Schema): Schema {
  return v.optional(schema);
}

export function described(description: string, schema: Schema): Schema {
  return v.pipe(schema, v.description(description));
}

export function anyText(): Schema {
  return v.string("must be a string");
}

/** A string that is not empty. */
export function text(): Schema {
  return v.pipe(v.string("must be a string"), v.minLength(1, "must not be empty"));
}

export function textLike(shape: RegExp, expected: string): Schema {
  return v.pipe(v.string(`must be ${expected}`), v.regex(shape, `must be ${expected}`));
}

export function oneOf(choices: readonly string[]): Schema {
  return v.picklist(choices, `must be one of ${choices.join(", ")}`);
}

export function trueOrFalse(): Schema {
  return v.boolean("must be true or false");
}

export function anyNumber(): Schema {
  return v.number("must be a number");
}

export function wholeNumber(least: number, most?: number): Schema {
  const [whole, range] = [
    "must be a whole number",
    `must be from ${least} ${most === undefined ? "up" : `to ${most}`}`,
  ];
  const limit = v.maxValue<number, number, string>(most ?? Number.MAX_SAFE_INTEGER, range);
  return v.pipe(v.number(whole), v.integer(whole), v.minValue(least, range), limit);
}

export function bytes(): Schema {
  return v.instance(Uint8Array, "must be a Uint8Array");
}

export function anything(): Schema {
  return v.unknown();
}

export function listOf(item: Schema): Schema {
  return v.array(item, "must be a list");
}

/** Alternatives of different types. */
export function either(...alternatives: Schema[]): Schema {
  return v.union(alternatives);
}

export function oneOrMany(item: Schema): Schema {
  return either(item, listOf(item));
}

const AN_OBJECT: string = "must be an object";

/** Valibot takes a list for an object. */
function noList(object: Schema): Schema {
  const refusal = v.check((value: unknown): boolean => !Array.isArray(value), AN_OBJECT);
  return v.pipe(v.unknown(), refusal, object);
}

/** An object with any keys. */
export function recordOf(value: Schema): Schema {
  return noList(v.record(v.string(), value, AN_OBJECT));
}

/** For what a person writes, where an unknown key is a mistake. `whyUnknown` may know more than the nearest spelling. */
export function objectOf<Shape = Record<string, unknown>>(
  fields: NoInfer<Fields<Shape>>,
  whyUnknown?: (key: string) => string | undefined,
): Schema {
  function message({ expected, input }: v.StrictObjectIssue): string {
    if (expected !== "never") return AN_OBJECT;
    return whyUnknown?.(input as string) ?? unknownKey(input as string, Object.keys(fields));
  }
  return noList(v.strictObject(fields as v.ObjectEntries, message));
}

/** For what a program stored. It leaves out the keys that it does not know, which a later release may add. */
export function storedObjectOf<Shape>(fields: NoInfer<Fields<Shape>>): Schema {
  return noList(v.object(fields as v.ObjectEntries, AN_OBJECT));
}

/** The same fields, none of them needed. */
export function allOptional<Given extends Readonly<Record<string, Schema>>>(fields: Given): Fields<Given> {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, optional(field)])) as Fields<Given>;
}

function unknownKey(key: string, known: readonly string[]): string {
  const meant = nearest(key, known);
  return meant ? `unknown key (did you mean ${meant}?)` : "unknown key";
}

/**
 * The value as the schema keeps it. The first fault is worded as `rules[0].pattern: must be a string`, and what `failure`
 * makes of that is thrown.
 */
export function checked<Value>(schema: Schema, value: unknown, failure: (fault: string) => Error): Value {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output as Value;
  throw failure(faultOf(result.issues[0], ""));
}

function faultOf(issue: v.GenericIssue, above: string): string {
  const { issues, message, expected } = issue;
  const path: v.IssuePathItem[] = issue.path ?? [];
  const step = (place: string, { type, key }: v.IssuePathItem): string =>
    type === "array" ? `${place}[${key}]` : place ? `${place}.${key}` : String(key);
  const at = (place: string, cause: string): string => (place ? `${place}: ${cause}` : cause);
  const last = path.at(-1);
  if (last?.origin === "key" && expected !== "never") {
    return at(path.slice(0, -1).reduce(step, above), `needs "${last.key}"`);
  }
  const place = path.reduce(step, above);
  if (!issues) return at(place, message);
  // Of several alternatives, one whose fault lies further in had the right type.
  const meant = issues.find((each) => each.path || each.type === "min_length");
  if (meant) return faultOf(meant, place);
  const causes = issues.map((each) => faultOf(each, ""));
  return at(place, causes.join(", or ").replaceAll(", or must be", ", or"));
}
