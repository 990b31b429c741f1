import { secretDetectors } from "../detect/built-in.ts";
import type { Detector } from "../detect/detector.ts";
import { compileAllowList, linearMatcher } from "../detect/detectors/custom/linear.ts";
import { customDetector } from "../detect/detectors/custom/rules.ts";
import { hostDetectors } from "../detect/detectors/hosts/index.ts";
import { knownDetectors } from "../detect/detectors/known/known.ts";
import { sweptDetectors } from "../detect/detectors/known/swept.ts";
import { personalDetectors } from "../detect/detectors/personal/index.ts";
import { termDetectors } from "../detect/detectors/terms/index.ts";
import { type SearchSettings, withoutKeywords } from "../detect/search.ts";
import { CURL_TRACE_KEYWORDS } from "../detect/views/curl-traces.ts";
import { decoders } from "../detect/views/decoders.ts";
import { hexDumpKeywords } from "../detect/views/hex-dumps.ts";
import { PARTIAL_KEYWORDS } from "../detect/views/partial-lines.ts";
import { startsRecord } from "../parse/heads.ts";
import { ARTIFACT_KEYWORDS } from "../repair/artifacts.ts";
import { type EndsRecord, SPLIT_KEYWORDS } from "../repair/splits.ts";
import { namelessInViews } from "../review/in-views.ts";
import { type SuspectPolicy, suspectPolicyOf } from "../review/suspects.ts";
import { scannerFor } from "../scan/scanner.ts";
import type { CleanOptions, ListingOptions } from "./options.ts";
import { resolveCleanOptions } from "./resolve-options.ts";

/** Options, compiled. A step that is off still shapes what detectors see, so that it hides no secret from them. */
export interface CompiledOptions extends SearchSettings {
  readonly removeArtifacts: boolean;
  readonly split: boolean;
  readonly endsRecord: EndsRecord;
  readonly tagUsers: boolean;
  readonly candidates: boolean;
  readonly suspectPolicy: SuspectPolicy | undefined;
}

/** The owners of keywords. The detectors follow these, in order. */
export const REPAIR: number = 0;
export const PARTIAL: number = 1;
export const DUMP: number = 2;
export const FIRST_DETECTOR: number = 4;

const NO_OPTIONS: CleanOptions = {};
const compiled: WeakMap<CleanOptions, CompiledOptions> = new WeakMap();

/** An options object is compiled once, since a folder's files all use it. */
export function compileOptions(options: CleanOptions = NO_OPTIONS): CompiledOptions {
  let found = compiled.get(options);
  if (found === undefined) {
    found = compile(options);
    compiled.set(options, found);
  }
  return found;
}

function compile(options: ListingOptions): CompiledOptions {
  const { skip = [], split, pii, key, tagUsers = false, ...own } = resolveCleanOptions(options);
  const allow = compileAllowList(own.allow);
  const all = [
    ...(own.rules ?? []).map((rule) => customDetector(rule, linearMatcher)),
    ...secretDetectors(own.secretKeys),
    ...personalDetectors(pii, key, own.subnets),
    ...hostDetectors(own, key),
    ...termDetectors(own, key),
    ...sweptDetectors(own.swept ?? [], key),
  ];
  const ofKind = (kind: Detector["kind"]): Detector[] => all.filter((detector) => detector.kind === kind);
  // Secrets come first, and so name a span that is personal too.
  const finding = [
    ...(skip.includes("secrets") ? [] : ofKind("secret")),
    ...knownDetectors(own.known),
    ...ofKind("personal"),
  ];
  const suspectPolicy = suspectPolicyOf(options, allow);
  if (suspectPolicy) finding.push(namelessInViews());
  const detectors = finding.length > 0 ? [...finding, ...decoders()] : [];
  const splitAll = split === "all" && !skip.includes("split");
  return {
    removeArtifacts: !skip.includes("artifacts"),
    split: !skip.includes("split"),
    endsRecord: (following: string): boolean => splitAll || startsRecord(following, own.formats),
    tagUsers,
    detectors,
    firstOwner: FIRST_DETECTOR,
    everyLine: withoutKeywords(detectors),
    allow,
    suspects: suspectPolicy !== undefined,
    suspectPolicy,
    candidates: options.listCandidates === true,
    scanner: scannerFor(
      [
        [...ARTIFACT_KEYWORDS, ...SPLIT_KEYWORDS, "[USER] ", "\ufeff"],
        PARTIAL_KEYWORDS,
        [...hexDumpKeywords(), ...CURL_TRACE_KEYWORDS],
        tagUsers ? ["User"] : [],
        ...detectors.map(({ keywords }) => keywords),
      ],
      [...Array.from({ length: FIRST_DETECTOR }, () => []), ...detectors.map(({ literals = [] }) => literals)],
    ),
  };
}
