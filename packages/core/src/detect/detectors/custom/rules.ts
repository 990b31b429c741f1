import type { RuleDefinition } from "../../../clean/options.ts";
import { LogrinseError } from "../../../errors/logrinse-error.ts";
import { isOwnPlaceholder } from "../../../redact/redaction.ts";
import { LONGEST_KEYWORD } from "../../../scan/scan-text.ts";
import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { escapeRegex, type Span } from "../../patterns.ts";

type AnyRule = RuleDefinition<string | RegExp>;

/** Gives what a pattern hides in a text: its group named `secret`, or else each whole match. */
export type Matcher = (text: string) => Iterable<Span>;

/** Compiles a pattern that is given as a string. `what` names it in the message if it is wrong. */
export type PatternCompiler = (pattern: string, what: string) => Matcher;

/** Runs the patterns that are given as strings. */
export interface RegexEngine {
  readonly matcher: PatternCompiler;
  wholeTest(pattern: string, what: string): (value: string) => boolean;
}

/** For what is found by shape or by place, where a placeholder beside other text does not make that harmless. */
export const withinPlaceholder: Signal = {
  name: "already-hidden",
  holds: ({ text, start, end }) => isOwnPlaceholder(text, start, end),
  samples: ["id=«REDACTED»-ticket"],
  nearMisses: ["id=«REDACTED-ticket 12»"],
};

/** A user's rule as a detector. The caller brings the regex engine for strings, which is large. */
export function customDetector(definition: AnyRule, compile: PatternCompiler): Detector {
  const { name, pattern, description = "", keywords = [], examples = [], nearMisses = [] } = checked(definition);
  const matches =
    typeof pattern === "string" ? compile(pattern, `the pattern of the rule "${name}"`) : matcherOf(pattern);
  const anyKeyword = new RegExp(keywords.map((word) => escapeRegex(word).replace(/\d/g, "\\d")).join("|"), "i");
  return {
    name,
    kind: "secret",
    description,
    keywords: keywords.map(partThatNoEscapeChanges),
    readsEscaped: true,
    find(view): number {
      const { text } = view;
      for (const layer of view.layers.all()) view.searchLayer(layer);
      if (!anyKeyword.test(text)) return text.length;
      for (const { start, end } of matches(text)) {
        view.propose({ start, end, rule: name, binding: "shape", against: [withinPlaceholder] });
      }
      return text.length;
    },
    samples: () => ({ examples, nearMisses }),
  };
}

function checked(definition: AnyRule): AnyRule {
  const { name, pattern, keywords = [] } = definition;
  if (typeof name !== "string" || !/^[a-z][a-z0-9-]{0,62}$/.test(name) || name.endsWith("-")) {
    throw new LogrinseError(
      `the rule name "${name}" must be lower-case letters, digits and hyphens, such as "shop-token"`,
    );
  }
  if (typeof pattern !== "string" && typeof pattern?.source !== "string") {
    throw new LogrinseError(`the rule "${name}" needs a pattern, as a string or a RegExp`);
  }
  if (keywords.some((word) => word.length > LONGEST_KEYWORD || !/^[^\r\n]+$/.test(word))) {
    throw new LogrinseError(
      `each keyword of the rule "${name}" must be 1 to ${LONGEST_KEYWORD} characters on one line`,
    );
  }
  return definition;
}

export function matcherOf({ source, flags }: RegExp): Matcher {
  const regex = new RegExp(source, `${flags.replace(/[gyd]/g, "")}gd`);
  return function* (text: string): Iterable<Span> {
    for (const { indices } of text.matchAll(regex)) {
      const found = indices?.groups && "secret" in indices.groups ? indices.groups.secret : indices?.[0];
      if (found) yield { start: found[0], end: found[1] };
    }
  };
}

/** In JSON the keyword `id="` is written `id=\"`, and in a URL `id%3D%22`, so the scanner looks for `id`. */
function partThatNoEscapeChanges(keyword: string): string {
  const runs = keyword.match(/[\w.-]+/g) ?? [keyword];
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}
