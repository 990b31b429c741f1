import type { Detector } from "../detect/detector.ts";
import { LINEAR_ENGINE } from "../detect/detectors/custom/linear.ts";
import { hostDetectors } from "../detect/detectors/hosts/index.ts";
import { wantsHosts } from "../detect/detectors/hosts/learning.ts";
import { sweptDetectors } from "../detect/detectors/known/swept.ts";
import { termDetectors } from "../detect/detectors/terms/index.ts";
import { generateKey, parseKey } from "../keys/index.ts";
import { startsRecord } from "../parse/heads.ts";
import { namelessInViews } from "../review/in-views.ts";
import { suspectPolicyOf } from "../review/suspects.ts";
import { type CompiledOptions, type KeySource, prepareSearch, type Repairs } from "./compiled.ts";
import { contentOf, warnOfUnknown } from "./option-names.ts";
import type { CleanOptions, ListingOptions } from "./options.ts";
import { checkedOptions } from "./resolve-options.ts";

/** Options that are checked, and compiled as far as they can be without a random key. */
interface Prepared {
  readonly repairs: Repairs;
  /** Where it has to draw a key, each call gives a new result. */
  compile(): CompiledOptions;
}

const NO_OPTIONS: CleanOptions = {};
const MOST_CONTENTS: number = 32;
/** Longer options, such as a sweep's, are not written out in a call. */
const LONGEST_CONTENT: number = 1 << 16;

const byContent: Map<string, Prepared> = new Map();
const byObject: WeakMap<CleanOptions, { readonly prepared: Prepared; compiled?: CompiledOptions }> = new WeakMap();

/** Equal options are compiled once. A random key belongs to one options object, since a folder's files all use it. */
export function compileOptions(options: CleanOptions = NO_OPTIONS): CompiledOptions {
  const entry = entryOf(options);
  entry.compiled ??= entry.prepared.compile();
  return entry.compiled;
}

/** Checks the options, and draws no key. */
export function repairsOf(options: CleanOptions = NO_OPTIONS): Repairs {
  return entryOf(options).prepared.repairs;
}

function entryOf(options: CleanOptions): { readonly prepared: Prepared; compiled?: CompiledOptions } {
  let entry = byObject.get(options);
  if (entry === undefined) {
    warnOfUnknown(options);
    entry = { prepared: preparedOnce(options) };
    byObject.set(options, entry);
  }
  return entry;
}

function preparedOnce(options: CleanOptions): Prepared {
  const content = (options.swept?.length ?? 0) > LONGEST_CONTENT / 64 ? undefined : contentOf(options);
  if (content === undefined || content.length > LONGEST_CONTENT) return prepare(options);
  let prepared = byContent.get(content);
  if (prepared === undefined) {
    prepared = prepare(withOwnLists(options));
    if (byContent.size === MOST_CONTENTS) byContent.clear();
    byContent.set(content, prepared);
  }
  return prepared;
}

/** What is shared with later callers must not change when the first one changes its lists. */
function withOwnLists(options: CleanOptions): CleanOptions {
  const own: Record<string, unknown> = {};
  for (const name in options) {
    const value = options[name as keyof CleanOptions];
    own[name] = Array.isArray(value) ? [...value] : value;
  }
  return own;
}

function prepare(given: ListingOptions): Prepared {
  const options = checkedOptions(given);
  const { skip = [], split, tagUsers = false, formats } = options;
  const givenKey =
    options.key === undefined || options.key === null ? undefined : new Uint8Array(parseKey(options.key));
  const policy = suspectPolicyOf(options);
  const searchWith = prepareSearch(options, LINEAR_ENGINE, (key) => [
    ...sharingDetectors(options, key),
    ...(policy ? [namelessInViews()] : []),
  ]);
  const splitAll = split === "all" && !skip.includes("split");
  const repairs: Repairs = {
    removeArtifacts: !skip.includes("artifacts"),
    split: !skip.includes("split"),
    endsRecord: (following) => splitAll || startsRecord(following, formats),
    tagUsers,
  };
  let shared: CompiledOptions | undefined;
  function compile(): CompiledOptions {
    let key = givenKey;
    const search = searchWith(() => {
      key ??= new Uint8Array(parseKey(generateKey()));
      return key;
    });
    const candidates = options.listCandidates === true;
    const compiled = { ...search, ...repairs, suspects: policy !== undefined, suspectPolicy: policy, candidates };
    if (key === givenKey) shared = compiled;
    return compiled;
  }
  return { repairs, compile: () => shared ?? compile() };
}

function sharingDetectors(options: CleanOptions, key: KeySource): Detector[] {
  const { term = [], terms = [], swept = [] } = options;
  if (!wantsHosts(options) && term.length + terms.length + swept.length === 0) return [];
  return [...termDetectors(options, key()), ...hostDetectors(options, key()), ...sweptDetectors(swept, key())];
}
