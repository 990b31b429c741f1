import type { Binding, Candidate, Outcome, Proposal, Signal, Verdict } from "./candidate.ts";
import type { Strength } from "./names/vocabulary.ts";
import * as looks from "./signals/appearance.ts";
import * as context from "./signals/context.ts";
import * as other from "./signals/non-values.ts";
import * as placeholder from "./signals/placeholders.ts";
import * as code from "./signals/source-code.ts";

// The one policy. How much a name says, and how firmly the value is bound to it, choose a list of rows. The first row
// whose signals all hold gives the outcome. The more the name and the binding say, the less the value must show.

/** Signals see no more of a value, which keeps a line of long near misses linear. */
export const JUDGED_LENGTH: number = 160;

interface Row {
  readonly outcome: Outcome;
  readonly signals: readonly Signal[];
}

/** A row for each of these. A list stands for signals that must hold together. */
function rows(outcome: Outcome): (...each: (Signal | Signal[])[]) => Row[] {
  return (...each) => each.map((signals) => ({ outcome, signals: [signals].flat() }));
}

const [hide, suspect, keep] = [rows("hide"), rows("suspect"), rows("keep")];
const OTHERWISE: Signal[] = [];

const PLACEHOLDERS = keep(
  placeholder.alreadyHidden,
  placeholder.empty,
  placeholder.nullWord,
  placeholder.masked,
  placeholder.reference,
  placeholder.secretsFile,
  placeholder.note,
  placeholder.objectName,
  code.concatenation,
  code.prompt,
);

const NOT_LITERAL = [
  ...keep(code.call, code.variable, context.workingFolder, context.document),
  ...suspect(code.mayBeVariable),
];

/** `"password":"…"`: whatever is there goes, and what only may be a remark is shown to a person. */
const CERTAIN = [
  ...PLACEHOLDERS,
  ...NOT_LITERAL,
  ...suspect(context.resourceName, other.statusWord, other.validatorMessage, other.tiny),
  ...suspect(other.algorithm, other.cutShort, other.address),
  ...hide(OTHERWISE),
];

const NOT_VALUES = [
  ...PLACEHOLDERS,
  ...NOT_LITERAL,
  ...keep(context.resourceName, other.statusWord, other.validatorMessage, other.tiny, other.algorithm),
  ...keep(other.cutShort, other.address, other.fileName, other.measure, other.packageDetail),
];

/** Where the syntax may be a sentence's, more kinds of word are no value. */
const NOT_VALUES_IN_PROSE = [
  ...keep(other.typeName, other.programDetail, other.technicalTerm),
  ...keep(context.nextField, context.testResult, context.likeResourceName),
];

/** Nothing but its position says that this is a secret. */
const BY_POSITION: Readonly<Record<string, readonly Row[]>> = {
  firm: [...PLACEHOLDERS, ...suspect(other.statusWord, other.tiny, other.cutShort), ...hide(OTHERWISE)],
  loose: [
    ...NOT_VALUES,
    ...keep(other.sentence),
    ...hide(looks.passphrase),
    ...keep(looks.sourceName),
    ...hide(looks.unusual),
    ...suspect(looks.hyphenated, looks.weakPassword),
  ],
  faint: [
    ...NOT_VALUES,
    ...hide(looks.looksLikePassword, looks.mayBePassword),
    ...suspect(looks.joinedWords, looks.looksRandom),
  ],
};

const NEAR_A_NAME = [
  ...NOT_VALUES,
  ...hide(looks.looksLikePassword),
  ...keep(context.labelledOtherwise),
  ...hide(looks.mayBePassword, looks.pointedAt),
  ...suspect(looks.joinedWords),
];

const UNDER_A_WEAK_NAME = [
  ...keep(context.mapKey, context.errorCode),
  ...hide(looks.looksChosen),
  ...keep(context.likeMapKey),
  ...hide(looks.looksRandom),
];

/** A likely name has other senses: a lexer's token, a test's pass. */
const OTHER_SENSES = [
  ...keep(other.onlySigns, looks.tooShort, other.everydayWord, other.identifier, looks.count, other.sentence),
  ...suspect(looks.lexersWord, context.likeResourceName),
];

const AFTER_A_COLON = [
  ...hide(looks.quotedPassword),
  ...keep(other.sentence),
  ...hide(looks.passphrase, looks.looksRandom, looks.looksChosen, looks.runOfSigns),
  ...keep(context.causeOfFailure, context.startsSentence),
  ...suspect([other.everydayWord, context.endsLine], [other.onlySigns, context.endsLine]),
  ...keep(other.everydayWord, other.onlySigns),
  ...hide(looks.unquoted, looks.unusual),
  ...suspect(OTHERWISE),
];

const AFTER_A_SPACE = [
  ...keep(other.sentence, other.onlySigns),
  ...hide([looks.passphrase, looks.unquoted]),
  ...suspect([looks.smallWord, looks.unusual], looks.hyphenated),
  ...hide(looks.unusual),
];

function policyFor(strength: Strength, binding: Binding): readonly Row[] {
  if (binding === "near") return NEAR_A_NAME;
  if (strength === "none") return BY_POSITION[binding] as readonly Row[];
  if (strength === "sure" && binding === "firm") return CERTAIN;
  const first = [
    ...(strength === "sure" && binding === "loose" ? hide([looks.weakPassword, context.endsLine]) : []),
    ...NOT_VALUES,
    ...(binding === "firm" ? [] : NOT_VALUES_IN_PROSE),
    ...(binding === "faint" ? keep(context.everydayName, other.aside) : []),
  ];
  if (strength === "weak") return [...first, ...UNDER_A_WEAK_NAME];
  if (strength === "code") {
    return [...first, ...hide(looks.digitCode, looks.mixedCode), ...(binding === "firm" ? hide(looks.letterCode) : [])];
  }
  const last = binding === "firm" ? hide(OTHERWISE) : binding === "loose" ? AFTER_A_COLON : AFTER_A_SPACE;
  return [...first, ...(strength === "likely" ? OTHER_SENSES : []), ...last];
}

const policies: Partial<Record<Strength, Partial<Record<Binding, readonly Row[]>>>> = {};
const BY_SHAPE: Verdict = { outcome: "hide", reasons: ["known-shape"] };
const UNSUPPORTED: Verdict = { outcome: "keep", reasons: ["no-evidence"] };

/** Gives a candidate its outcome. `against` and `support` are the signals that only its kind of value can have. */
export function decide(candidate: Candidate, { against, support }: Pick<Proposal, "against" | "support">): Verdict {
  const { binding } = candidate;
  const harmless = against?.find((signal) => signal.holds(candidate));
  if (harmless) return { outcome: "keep", reasons: [harmless.name] };
  if (binding === "shape") return BY_SHAPE;
  if (binding === "none") {
    const telling = support?.find((signal) => signal.holds(candidate));
    return telling ? { outcome: "suspect", reasons: [telling.name] } : UNSUPPORTED;
  }
  const strength = candidate.name?.strength ?? "none";
  policies[strength] ??= {};
  policies[strength][binding] ??= policyFor(strength, binding);
  for (const row of policies[strength][binding]) {
    if (row.signals.every((signal) => signal.holds(candidate))) return new Decided(row, strength, binding);
  }
  return UNSUPPORTED;
}

/** The reasons are put into words only for those who ask. */
class Decided implements Verdict {
  readonly outcome: Outcome;

  constructor(
    private readonly row: Row,
    private readonly strength: Strength,
    private readonly binding: Binding,
  ) {
    this.outcome = row.outcome;
  }

  get reasons(): string[] {
    const signals = this.row.signals.map(({ name }) => name);
    if (this.outcome === "keep") return signals;
    return [...signals, this.strength === "none" ? "position" : `${this.strength}-name`, `${this.binding}-binding`];
  }
}
