import { distance } from "fastest-levenshtein";
import { flagsOf, keyOf } from "../flags/flag.ts";
import { configurableCommands, type Schema } from "./schema.ts";

const TYPE_NAMES: Readonly<Record<string, string>> = {
  object: "an object",
  array: "a list",
  string: "a string",
  integer: "a whole number",
  boolean: "true or false",
};

function typeOf(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isInteger(value) ? "integer" : typeof value;
}

/** The first fault, as `rules[0].pattern: must be a string`. It quotes no value, since one may be a secret. */
export function faultInConfig(value: unknown, schema: Schema, path: string = ""): string | undefined {
  const at = (cause: string): string => (path ? `${path}: ${cause}` : cause);
  const alternatives = schema.anyOf ?? [schema];
  const fit = alternatives.find((each) => each.type === typeOf(value));
  if (!fit) return at(`must be ${alternatives.map((each) => TYPE_NAMES[each.type as string]).join(" or ")}`);
  if (fit.enum && !fit.enum.includes(value as string)) return at(`must be one of ${fit.enum.join(", ")}`);
  if (fit.minLength && value === "") return at("must not be empty");
  if (typeof value === "number" && (value < (fit.minimum ?? value) || value > (fit.maximum ?? value))) {
    return at(`must be from ${fit.minimum} to ${fit.maximum}`);
  }
  if (typeof value !== "object") return undefined;
  for (const [key, item] of Object.entries(value as object)) {
    const place = fit.items ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    const named = fit.properties && Object.hasOwn(fit.properties, key) ? fit.properties[key] : undefined;
    const inner = fit.items ?? named ?? fit.additionalProperties;
    if (inner === false) return `${place}: ${whyUnknown(key, path, Object.keys(fit.properties ?? {}))}`;
    const fault = inner && faultInConfig(item, inner, place);
    if (fault) return fault;
  }
  const missing = fit.required?.find((key) => !Object.hasOwn(value as object, key));
  return missing && at(`needs "${missing}"`);
}

function whyUnknown(key: string, parent: string, known: readonly string[]): string {
  const flags = parent === "" || parent.startsWith("commands.") ? configurableCommands().flatMap(flagsOf) : [];
  const flag = flags.find((each) => keyOf(each) === key);
  if (flag?.config === "never") return `cannot be set here; give --${flag.name} on the command line`;
  if (flag && parent === "") return `differs by command, so it belongs in commands.NAME.${key}`;
  if (flag) return `this command has no --${flag.name}`;
  const away = (name: string): number => distance(key.toLowerCase(), name.toLowerCase());
  const nearest = known.toSorted((a, b) => away(a) - away(b))[0];
  return nearest && away(nearest) <= 2 ? `unknown key (did you mean ${nearest}?)` : "unknown key";
}
