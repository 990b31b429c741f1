import { nearest } from "../text/nearest.ts";
import type { ListingOptions } from "./options.ts";

/** The compiler asks for each new option here. */
const OPTIONS: Readonly<Record<keyof ListingOptions, true>> = {
  skip: true,
  split: true,
  pii: true,
  hosts: true,
  domain: true,
  term: true,
  terms: true,
  subnets: true,
  key: true,
  tagUsers: true,
  rules: true,
  secretKeys: true,
  field: true,
  mask: true,
  allow: true,
  formats: true,
  known: true,
  swept: true,
  strict: true,
  decisions: true,
  listSuspects: true,
  listCandidates: true,
};

const warned: Set<string> = new Set();

/** The release ignored unknown options, so they cannot throw. Each is named once. */
export function warnOfUnknown(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (Object.hasOwn(OPTIONS, name) || value === undefined || warned.has(name)) continue;
    warned.add(name);
    const meant = nearest(name, Object.keys(OPTIONS));
    globalThis.console?.warn(
      `logrinse: the option "${name}" is unknown, and ignored${meant ? `; did you mean "${meant}"?` : ""}`,
    );
  }
}

/** A text that equal options share, and no others. */
export function contentOf(options: ListingOptions): string {
  const given = (Object.keys(OPTIONS) as (keyof ListingOptions)[]).filter((name) => options[name] !== undefined);
  return JSON.stringify(
    given.map((name) => [name, options[name]]),
    (_, value) => (typeof value?.source === "string" ? [value.source, value.flags] : value),
  );
}
