import type { Fields, FieldValue } from "../../records/record.ts";

const NUMBER = /^-?(?:0|[1-9]\d{0,39})(?:\.\d{1,17})?$/;
const ALWAYS_TEXT =
  /^(?:user|host|client|method|protocol|logger|thread|path|request|referer|agent|program|database|label|password)$|version$/i;
const EXACT_DIGITS = 15;

/** Sets a field, also one named `__proto__`. */
export function setField(fields: Fields, name: string, value: FieldValue): void {
  if (name !== "__proto__") fields[name] = value;
  else Object.defineProperty(fields, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Sets a field. Where its name comes again, it becomes a list of all the values. */
export function addValue(fields: Fields, name: string, value: string): void {
  const known = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (Array.isArray(known)) known.push(value);
  else setField(fields, name, known === undefined ? value : [known, value]);
}

/** Whether a field with this name is text even when it holds digits alone. */
export function isTextField(name: string): boolean {
  return ALWAYS_TEXT.test(name);
}

let madeBigInt: boolean = false;

/** An integer beyond 2^53. */
export function bigValue(text: string): bigint {
  madeBigInt = true;
  return BigInt(text);
}

/** False until `bigValue` is first called. Most logs have no such number, and their records need no search for one. */
export function hasMadeBigInt(): boolean {
  return madeBigInt;
}

function smallInteger(text: string): number | undefined {
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9 || at > 8) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

/** A number, if the text is one and no digit would be lost; else the text. */
export function typedValue(text: string): FieldValue {
  const first = text.charCodeAt(0);
  if (first > 57 || first < 45) return text;
  const small = first > 48 ? smallInteger(text) : undefined;
  if (small !== undefined || !NUMBER.test(text)) return small ?? text;
  const number = Number(text);
  if (text.length <= EXACT_DIGITS) return number;
  if (text.includes(".")) return String(number) === text ? number : text;
  return Number.isSafeInteger(number) ? number : bigValue(text);
}

/** The value of a named item, typed by its text. */
export function namedValue(name: string, text: string): FieldValue {
  if (text === "true" || text === "false") return text === "true";
  const value = typedValue(text);
  return value !== text && isTextField(name) ? text : value;
}

/** A number, also from `+12`, `007` or `1e3`; else the text. */
export function numberValue(text: string): FieldValue {
  const value = typedValue(text);
  return value !== text || text.trim() === "" || !Number.isFinite(Number(text)) ? value : Number(text);
}

/** The whole part of a number, as grok's `int` gives it; else the text. */
export function integerValue(text: string): FieldValue {
  const value = numberValue(text);
  return typeof value === "number" ? Math.trunc(value) + 0 : value;
}

/** Whether a value is or holds a `bigint`. */
export function holdsBigInt(value: FieldValue | undefined): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "bigint";
  for (const key in value) if (holdsBigInt((value as Fields)[key])) return true;
  return false;
}

/** A copy that `JSON.stringify` accepts: each `bigint` is a string of digits. */
export function withoutBigInts(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return typeof value === "bigint" ? String(value) : value;
  if (Array.isArray(value)) return value.map(withoutBigInts);
  return Object.fromEntries(Object.entries(value).map(([key, item]: [string, unknown]) => [key, withoutBigInts(item)]));
}
