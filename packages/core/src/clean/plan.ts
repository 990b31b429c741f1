import { startsRecord } from "../parse/heads.ts";
import { CURL_TRACE_KEYWORDS } from "../redact/fragments/curl-traces.ts";
import { hexDumpKeywords } from "../redact/fragments/hex-dumps.ts";
import { PARTIAL_KEYWORDS } from "../redact/fragments/partial-lines.ts";
import { personalRules } from "../redact/personal/index.ts";
import type { Rule } from "../redact/rule.ts";
import { secretRules } from "../redact/secrets/index.ts";
import { sweepRules } from "../redact/sweep/index.ts";
import { type AllowList, compileAllowList, compileRule } from "../redact/user-rules.ts";
import { ARTIFACT_KEYWORDS } from "../repair/artifacts.ts";
import { type EndsRecord, SPLIT_KEYWORDS } from "../repair/splits.ts";
import { type Scanner, scannerFor } from "../scan/scanner.ts";
import type { CleanOptions } from "./options.ts";
import { resolveCleanOptions } from "./resolve-options.ts";

/** Options, compiled. A step that is off still shapes what the rules see, so that it hides no secret from them. */
export interface Plan {
  readonly removeArtifacts: boolean;
  readonly split: boolean;
  readonly endsRecord: EndsRecord;
  readonly tagUsers: boolean;
  /** Secrets come first, and so name a span that is personal too. */
  readonly rules: readonly Rule[];
  /** Their functions. Rules come in many shapes, and each new one would make V8 compile the pass again. */
  readonly finds: readonly Rule["find"][];
  /** The indexes of the rules without keywords. */
  readonly everyLine: readonly number[];
  readonly allow: AllowList | undefined;
  readonly scanner: Scanner;
}

/** The owners of keywords. The rules follow these, in order. */
export const REPAIR: number = 0;
export const PARTIAL: number = 1;
export const DUMP: number = 2;
export const USER: number = 3;
export const FIRST_RULE: number = 4;

const NO_OPTIONS: CleanOptions = {};
const plans: WeakMap<CleanOptions, Plan> = new WeakMap();

/** The plan for an options object. It is made once, since a folder's files all use it. */
export function planFor(options: CleanOptions = NO_OPTIONS): Plan {
  let plan = plans.get(options);
  if (plan === undefined) {
    plan = compile(options);
    plans.set(options, plan);
  }
  return plan;
}

function compile(options: CleanOptions): Plan {
  const { skip = [], split, pii, key, tagUsers = false, ...own } = resolveCleanOptions(options);
  const all = [
    ...(own.rules ?? []).map(compileRule),
    ...secretRules(own.secretKeys),
    ...(pii.length > 0 ? personalRules(pii, key) : []),
    ...(own.swept?.length ? sweepRules(own.swept, key) : []),
  ];
  const ofKind = (kind: Rule["kind"]): Rule[] => all.filter((rule: Rule): boolean => rule.kind === kind);
  const rules = [...(skip.includes("secrets") ? [] : ofKind("secret")), ...ofKind("personal")];
  const splitAll = split === "all" && !skip.includes("split");
  return {
    removeArtifacts: !skip.includes("artifacts"),
    split: !skip.includes("split"),
    endsRecord: (following: string): boolean => splitAll || startsRecord(following, own.formats),
    tagUsers,
    rules,
    finds: rules.map((rule: Rule): Rule["find"] => rule.find),
    everyLine: rules.flatMap((rule: Rule, index: number): number[] => (rule.keywords.length === 0 ? [index] : [])),
    allow: compileAllowList(own.allow ?? []),
    scanner: scannerFor([
      [...ARTIFACT_KEYWORDS, ...SPLIT_KEYWORDS, "[USER] ", "\ufeff"],
      PARTIAL_KEYWORDS,
      [...hexDumpKeywords(), ...CURL_TRACE_KEYWORDS],
      tagUsers ? ["User"] : [],
      ...rules.map((rule: Rule): readonly string[] => rule.keywords),
    ]),
  };
}
