import { generateKey, PII_KINDS, type PiiKind, type Step } from "@logrinse/core";
import type { CleanConfig } from "@logrinse/core/internal/config";
import { type Signal, signal } from "@preact/signals";
import type { CleanRequest, KnownFile, TermsFile } from "../worker/protocol.ts";
import { type Correction, type Definitions, decisionsOf, withCorrections, withMore } from "./corrections.ts";

/** What a loaded config holds beyond switches and corrections. */
export interface LoadedConfig {
  readonly name: string;
  readonly definitions: Definitions;
  readonly unused: readonly string[];
}

export interface Settings {
  readonly skip: readonly Step[];
  readonly split: "heads" | "all";
  readonly pii: readonly PiiKind[];
  readonly tagUsers: boolean;
  readonly sweep: boolean;
  readonly strict: boolean;
  readonly hosts: boolean;
  readonly subnets: boolean;
  readonly rename: boolean;
  readonly domain: readonly string[];
  readonly term: readonly string[];
  readonly encoding?: string;
  /** The pseudonym key, which lasts as long as the page. */
  readonly key: string;
  /** Where the key came from, or the name that it is saved under. */
  readonly keyFile: string;
  readonly config?: LoadedConfig;
  readonly known: readonly KnownFile[];
  readonly terms: readonly TermsFile[];
  /** In the order in which they were made. */
  readonly corrections: readonly Correction[];
}

export const CONFIG_FILE: string = "logrinse.config.json";
export const DECISIONS_FILE: string = "logrinse.decisions.json";

/** They start as the command line's defaults, but with the sweep on. */
export const settings: Signal<Settings> = signal({
  skip: [],
  split: "heads",
  pii: [],
  tagUsers: false,
  sweep: true,
  strict: false,
  hosts: false,
  subnets: false,
  rename: false,
  domain: [],
  term: [],
  key: generateKey(),
  keyFile: "logrinse.key",
  known: [],
  terms: [],
  corrections: [],
});

export function change(changes: Partial<Settings>): void {
  settings.value = { ...settings.value, ...changes };
}

export function correct(correction: Correction): void {
  change({ corrections: withMore(settings.value.corrections, [correction]) });
}

export function undo(correction: Correction | undefined): void {
  change({ corrections: settings.value.corrections.filter((each: Correction): boolean => each !== correction) });
}

/** The switches that differ from the command line's defaults. Each is a flag, and a key of the config. */
export function switchesOf(chosen: Settings): CleanConfig {
  const { skip, split, pii, tagUsers, sweep, strict, hosts, subnets, rename, domain, term, encoding } = chosen;
  const switches = {
    skip,
    split: split === "all" && !skip.includes("split") && split,
    pii: pii.length === PII_KINDS.length ? "all" : pii,
    ...{ tagUsers, strict, hosts, subnets, domain, term, rename, encoding, sweep },
  };
  return Object.fromEntries(
    Object.entries(switches).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value)),
  );
}

/** The loaded config's rules and the like, with the corrections of text. */
export function definitionsOf({ config, corrections }: Settings): Definitions {
  return withCorrections(config?.definitions ?? {}, corrections);
}

export function makesPseudonyms({ pii, hosts, subnets, domain, term, terms }: Settings): boolean {
  return hosts || subnets || pii.length + domain.length + term.length + terms.length > 0;
}

/** What the worker is to do with the files. */
export function requestOf(chosen: Settings): Omit<CleanRequest, "id" | "files"> {
  const { sweep = false, rename, encoding, ...options } = switchesOf(chosen);
  const { key, corrections, terms, known } = chosen;
  const listed = { decisions: decisionsOf(corrections), terms: terms.flatMap((file: TermsFile) => file.terms) };
  return {
    options: { ...options, ...definitionsOf(chosen), ...listed, key },
    known: known.flatMap((file: KnownFile) => file.values),
    ...{ sweep, rename, encoding },
  };
}
