import type { Decisions, RuleDefinition } from "@logrinse/core";
import type { CleanConfig } from "@logrinse/core/internal/config";
import { type Choice, NO_DECISIONS, withChoice } from "@logrinse/core/internal/decisions";
import { literal } from "../wording.ts";

/** Some text to hide or keep wherever it stands. A value that spans lines has a text for each. */
export interface TextCorrection {
  readonly choice: Choice;
  readonly texts: readonly string[];
}

/** A choice on a group of suspects. One that was loaded has only its id. */
export interface GroupCorrection {
  readonly choice: Choice;
  readonly id: string;
  readonly statement?: string;
}

/** Of two about the same thing, the later holds. */
export type Correction = TextCorrection | GroupCorrection;

/** The keys of a config that the page has no switch for. */
export type Definitions = Pick<CleanConfig, "rules" | "secretKeys" | "allow" | "formats" | "field" | "mask">;

const RULE: string = "selected";
const KEYWORD_CHARACTERS: number = 60;

function ruleFor(text: string): RuleDefinition {
  const keyword = [...text].slice(0, KEYWORD_CHARACTERS).join("");
  return { name: RULE, description: "Text that you chose to hide.", pattern: literal(text), keywords: [keyword] };
}

/** The text of a rule that `ruleFor` made. */
function textOf({ name, pattern }: RuleDefinition<string | RegExp>): string | undefined {
  const text = String(pattern).replace(/\\(.)/gs, "$1");
  return name === RULE && literal(text) === pattern ? text : undefined;
}

/** Some definitions with the corrections of text added, as rules and allow-list entries. Empty lists are left out. */
export function withCorrections(given: Definitions, corrections: readonly Correction[]): Definitions {
  const choices = new Map<string, Choice>();
  for (const each of corrections) if ("texts" in each) for (const text of each.texts) choices.set(text, each.choice);
  const chosen = (choice: Choice): string[] => [...choices.keys()].filter((text) => choices.get(text) === choice);
  const rules = [...(given.rules ?? []), ...chosen("hide").map(ruleFor)];
  const allow = [...(given.allow ?? []), ...chosen("keep")];
  return Object.fromEntries(Object.entries({ ...given, rules, allow }).filter(([, list]) => list?.length));
}

/** The reverse of `withCorrections`. */
export function takeCorrections({ rules = [], allow = [], ...rest }: Definitions): [Definitions, Correction[]] {
  const hidden = rules.flatMap((rule) => textOf(rule) ?? []);
  const kept = allow.filter((entry) => typeof entry === "string");
  const others = {
    rules: rules.filter((rule) => textOf(rule) === undefined),
    allow: allow.filter((entry) => typeof entry !== "string"),
  };
  return [
    { ...rest, ...others },
    [
      ...hidden.map((text): Correction => ({ choice: "hide", texts: [text] })),
      ...kept.map((text): Correction => ({ choice: "keep", texts: [text] })),
    ],
  ];
}

/** Undefined where no group has been judged. */
export function decisionsOf(corrections: readonly Correction[]): Decisions | undefined {
  const groups = corrections.filter((each) => "id" in each);
  if (groups.length === 0) return undefined;
  return groups.reduce((decisions, { id, choice }) => withChoice(decisions, id, choice), NO_DECISIONS);
}

export function correctionsOf(decisions: Decisions): Correction[] {
  return (["hide", "keep"] as const).flatMap((choice) => decisions[choice].map((id): Correction => ({ choice, id })));
}

/** The list with more corrections at its end, each of which it then holds once. */
export function withMore(corrections: readonly Correction[], more: readonly Correction[]): Correction[] {
  const keyOf = (each: Correction): string => JSON.stringify([each.choice, "id" in each ? each.id : each.texts]);
  const added = new Set(more.map(keyOf));
  return [...corrections.filter((each) => !added.has(keyOf(each))), ...more];
}
