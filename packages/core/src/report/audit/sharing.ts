import type { CleanOptions } from "../../clean/options.ts";
import type { Setting } from "../types.ts";

/** What a report says of the options that `share` adds. Domains and terms are only counted, since the run hides them. */
export function sharingSettings(options: CleanOptions, rename: boolean | undefined): Record<string, Setting> {
  const { hosts, subnets, domain = [], term = [], terms = [] } = options;
  const all = { hosts, subnets, rename, domains: domain.length, terms: term.length + terms.length };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value)) as Record<string, Setting>;
}
