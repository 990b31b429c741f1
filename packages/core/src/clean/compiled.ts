import { secretDetectors } from "../detect/built-in.ts";
import type { Detector } from "../detect/detector.ts";
import { compileAllowList } from "../detect/detectors/custom/allow-list.ts";
import { customDetector, type RegexEngine } from "../detect/detectors/custom/rules.ts";
import { fieldDetector } from "../detect/detectors/fields/index.ts";
import { knownDetectors } from "../detect/detectors/known/known.ts";
import { personalDetectors } from "../detect/detectors/personal/index.ts";
import { nameFamilies } from "../detect/names/vocabulary.ts";
import { type SearchSettings, withoutKeywords } from "../detect/search.ts";
import { CURL_TRACE_KEYWORDS } from "../detect/views/curl-traces.ts";
import { decoders } from "../detect/views/decoders.ts";
import { hexDumpKeywords } from "../detect/views/hex-dumps.ts";
import { PARTIAL_KEYWORDS } from "../detect/views/partial-lines.ts";
import { DEFAULT_MASK, Mask } from "../redact/mask.ts";
import { ARTIFACT_KEYWORDS } from "../repair/artifacts.ts";
import { type EndsRecord, SPLIT_KEYWORDS } from "../repair/splits.ts";
import type { SuspectPolicy } from "../review/suspects.ts";
import { type Scanner, scannerFor } from "../scan/scanner.ts";
import type { CleanOptions, PiiKind } from "./options.ts";

// What cleaning and a redactor both compile. It imports neither the formats nor the linear regex engine, which are large.

/** A step that is off still shapes what detectors see, so that it hides no secret from them. */
export interface Repairs {
  readonly removeArtifacts: boolean;
  readonly split: boolean;
  readonly endsRecord: EndsRecord;
  readonly tagUsers: boolean;
}

/** Options, compiled. */
export interface CompiledOptions extends SearchSettings, Repairs {
  readonly candidates: boolean;
  readonly suspectPolicy: SuspectPolicy | undefined;
}

/** The owners of keywords. The detectors follow these, in order. */
export const REPAIR: number = 0;
export const PARTIAL: number = 1;
export const DUMP: number = 2;
export const FIRST_DETECTOR: number = 4;

/** Gives the key. It is called only where one is needed, so that no random one is drawn in vain. */
export type KeySource = () => Uint8Array;

/** Compiles all that no key changes. The result does the little that is left. `more` gives further detectors. */
export function prepareSearch(
  options: CleanOptions & { readonly pii: readonly PiiKind[] },
  engine: RegexEngine,
  more: (key: KeySource) => Detector[] = () => [],
): (key: KeySource) => SearchSettings {
  const { skip = [], rules = [], field = [], pii, subnets, tagUsers, mask = DEFAULT_MASK } = options;
  const allow = compileAllowList(options.allow, engine);
  const fields = field.length > 0 ? [fieldDetector(field)] : [];
  const builtIn = [
    ...rules.map((rule) => customDetector(rule, engine.matcher)),
    ...secretDetectors(options.secretKeys),
  ];
  const known = knownDetectors(options.known);
  const decoding = decoders();
  let scanner: Scanner | undefined;
  return (key) => {
    const personal = pii.length > 0 ? personalDetectors(pii, key(), subnets) : [];
    const isUser = ({ name }: Detector): boolean => name === "user";
    // A term or a host keeps its one pseudonym also where a user's name would stand.
    const all = [...builtIn, ...personal.filter((each) => !isUser(each)), ...more(key), ...personal.filter(isUser)];
    const ofKind = (kind: Detector["kind"]): Detector[] => all.filter((detector) => detector.kind === kind);
    // Secrets come first, and so name a span that is personal too.
    const finding = [...fields, ...(skip.includes("secrets") ? [] : ofKind("secret")), ...known, ...ofKind("personal")];
    const detectors = finding.length > 0 ? [...finding, ...decoding] : [];
    scanner ??= scannerOf(detectors, tagUsers === true);
    return {
      detectors,
      scanner,
      firstOwner: FIRST_DETECTOR,
      everyLine: withoutKeywords(detectors),
      allow,
      mask: mask === DEFAULT_MASK ? undefined : new Mask(mask, key, ruleNames([...fields, ...builtIn])),
    };
  };
}

function ruleNames(detectors: readonly Detector[]): string[] {
  return [...detectors.map(({ name }) => name), ...nameFamilies().map(({ rule }) => rule), "known", "suspect"];
}

function scannerOf(detectors: readonly Detector[], tagUsers: boolean): Scanner {
  return scannerFor(
    [
      [...ARTIFACT_KEYWORDS, ...SPLIT_KEYWORDS, "[USER] ", "\ufeff"],
      PARTIAL_KEYWORDS,
      [...hexDumpKeywords(), ...CURL_TRACE_KEYWORDS],
      tagUsers ? ["User"] : [],
      ...detectors.map(({ keywords }) => keywords),
    ],
    [...Array.from({ length: FIRST_DETECTOR }, () => []), ...detectors.map(({ literals = [] }) => literals)],
  );
}
