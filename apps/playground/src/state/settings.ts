import { type CleanOptions, generateKey, PII_KINDS, type PiiKind, type Step } from "@logrinse/core";
import { type Signal, signal } from "@preact/signals";

export interface Settings {
  readonly skip: readonly Step[];
  readonly splitAll: boolean;
  readonly pii: readonly PiiKind[];
  readonly tagUsers: boolean;
  readonly sweep: boolean;
  readonly encoding?: string;
  /** The pseudonym key, which lasts as long as the page. */
  readonly key: string;
  /** Where the key came from, or the name that it is saved under. */
  readonly keyFile: string;
}

/** They start as the command line's defaults, but with the sweep on. */
export const settings: Signal<Settings> = signal({
  skip: [],
  splitAll: false,
  pii: [],
  tagUsers: false,
  sweep: true,
  key: generateKey(),
  keyFile: "logrinse.key",
});

export function change(changes: Partial<Settings>): void {
  settings.value = { ...settings.value, ...changes };
}

/** The options that differ from the defaults, apart from the key. */
export function chosenOptions({ skip, splitAll, pii, tagUsers }: Settings): CleanOptions {
  return {
    ...(skip.length > 0 && { skip }),
    ...(splitAll && !skip.includes("split") && { split: "all" }),
    ...(pii.length > 0 && { pii: pii.length === PII_KINDS.length ? "all" : pii }),
    ...(tagUsers && { tagUsers }),
  };
}
