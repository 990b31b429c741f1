import type { Format } from "../parse/index.ts";
import type { Decisions } from "../review/decisions.ts";

/** A step that is on by default. */
export type Step = "artifacts" | "split" | "secrets";

/** A kind of personal data. */
export type PiiKind = "email" | "ip" | "mac" | "user" | "phone" | "ssn" | "iban";

/** A user's own rule, as plain data. */
export interface RuleDefinition<Pattern extends string | RegExp = string> {
  readonly name: string;
  /**
   * It hides its group named `secret`, or else the whole match. A string is an RE2 regex, which always runs in linear
   * time. A RegExp runs as it is, with its flags.
   */
  readonly pattern: Pattern;
  readonly description?: string;
  readonly keywords?: readonly string[];
  readonly examples?: readonly { readonly text: string; readonly cleaned: string }[];
  readonly nearMisses?: readonly string[];
}

/** A value that a first reading found, to be removed wherever else it occurs. */
export interface SweptValue {
  readonly rule: string;
  readonly kind: "secret" | "personal";
  readonly value: string;
}

/** What to clean. Plain data, so that it can be sent to a worker. */
export interface CleanOptions {
  /** Steps to turn off. */
  readonly skip?: readonly Step[];
  /** `heads`, the default, splits only where a record's head follows a separator. */
  readonly split?: "heads" | "all";
  /** The kinds of personal data to replace with pseudonyms. */
  readonly pii?: "all" | readonly PiiKind[];
  /** Replaces host names with pseudonyms. `clean` reads twice, to find them everywhere; a cleaner needs `swept` for that. */
  readonly hosts?: boolean;
  /** Domains whose every name is replaced, with or without `hosts`. */
  readonly domain?: readonly string[];
  /** Your own words and phrases to replace with pseudonyms, in any case: customers, people, projects. */
  readonly term?: readonly string[];
  /** More of those, as the lines of a file would give them. */
  readonly terms?: readonly string[];
  /** Replaces IP addresses so that those of one network stay together. */
  readonly subnets?: boolean;
  /** The pseudonym key. Without one, a random key lasts for this cleaner. */
  readonly key?: string | Uint8Array;
  /** Puts `[USER] name ` before each record that has `User name`. */
  readonly tagUsers?: boolean;
  /** Your own rules, which run beside the built-in ones. */
  readonly rules?: readonly RuleDefinition<string | RegExp>[];
  /** More names whose values are secrets. */
  readonly secretKeys?: readonly string[];
  /** Fields whose values are always hidden, in JSON, logfmt and CSV: `dob`, `user.address`, `items.*.card`. */
  readonly field?: readonly string[];
  /** What replaces a secret: `REDACTED-{rule}` by default. `{fingerprint}` tells one secret from another. */
  readonly mask?: string;
  /** Values to leave alone: the exact text, or an RE2 regex for the whole value. */
  readonly allow?: readonly (string | { readonly pattern: string })[];
  /** Your own formats, whose heads then count when splitting. */
  readonly formats?: readonly Format[];
  /** Secrets that you know, by name. Each is removed wherever it stands, in any escaping or encoding. */
  readonly known?: Readonly<Record<string, string | undefined>>;
  /** Values to remove wherever they occur, as `createSweep` learns them. */
  readonly swept?: readonly SweptValue[];
  /** Hides the suspects too, which `review` would list, except those that `decisions` keep. */
  readonly strict?: boolean;
  /** The groups of suspects to hide and to keep, by the ids that `review` gives. */
  readonly decisions?: Decisions;
  /** Gives each block its `suspects`, so that an audit can count them. Cleaning does not look for them otherwise. */
  readonly listSuspects?: boolean;
}

/** Has blocks list every candidate beside their edits. */
export interface ListingOptions extends CleanOptions {
  readonly listCandidates?: boolean;
}
