import type { Outcome } from "../detect/candidate.ts";
import { decodeText, encodeText } from "../text/utf8.ts";
import type { CleanedBlock, Edit, JudgedSpan, NotedBlock, Suspect } from "./block.ts";
import { createByteCleaner } from "./byte-cleaner.ts";
import { createLocator } from "./locator.ts";
import type { CleanOptions, ListingOptions } from "./options.ts";

/** A span that a detector proposed, and what the policy made of it. It never holds the value. */
export interface Explanation {
  /** Counted from 1 in the input, columns and lengths in code points. */
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** What it would be hidden as, such as `password`. */
  readonly rule: string;
  readonly detector: string;
  /** The name that it is bound to, such as `DB_PASSWORD`. */
  readonly name?: string;
  /** The decodings on the way to it, the outermost first. */
  readonly decoded: readonly string[];
  readonly outcome: Outcome;
  /** The signals that decided it, the weightiest first. */
  readonly reasons: readonly string[];
}

/** Explains the blocks of one log. It must see them all, in order, cleaned with `explaining(options)`. */
export type Explainer = (block: CleanedBlock) => Explanation[];

/** The options under which blocks carry what an explainer needs. */
export function explaining(options: CleanOptions = {}): ListingOptions {
  return { ...options, listSuspects: true, listCandidates: true };
}

export function createExplainer({ strict }: CleanOptions = {}): Explainer {
  const locator = createLocator();
  return (block) => {
    const spans = withoutTwins(settled(block, strict === true));
    const places = locator.locate({ ...block, edits: spans.map(({ start }) => ({ ...NO_EDIT, start, end: start })) });
    const values = [...block.edits, ...(block.suspects ?? [])].filter(({ value }) => value !== "");
    const isSecret = secretNames(spans, values);
    return spans.map(({ start, end, rule, detector, name, decoded, outcome, reasons }, index): Explanation => {
      const { line, column } = places[index] as Pick<Explanation, "line" | "column">;
      const { length } = [...decodeText(block.input.subarray(start, end))];
      const named = name === undefined || isSecret.has(name) ? {} : { name };
      return { line, column, length, rule, detector, ...named, decoded, outcome, reasons };
    });
  };
}

/**
 * Lists every candidate in a text, rejected ones too, with its outcome and the reasons for it.
 * @throws LogrinseError if an option is wrong.
 * @example
 * explain("password=$DB_PASSWORD")[0]; // { line: 1, column: 10, outcome: "keep", reasons: ["reference"], ... }
 */
export function explain(text: string, options?: CleanOptions): Explanation[] {
  const cleaner = createByteCleaner(explaining(options));
  return [...cleaner.push(encodeText(text)), ...cleaner.end()].flatMap(createExplainer(options));
}

const NO_EDIT: Edit = { kind: "secret", rule: "", start: 0, end: 0, replacement: "", value: "", continued: false };

/** The candidates and the nameless suspects, after `strict` and a reviewer's decisions. */
function settled({ candidates = [], suspects = [], edits }: NotedBlock, strict: boolean): JudgedSpan[] {
  const promoted = edits.filter((edit): edit is Suspect => edit.rule === "suspect" && "reason" in edit);
  const hiddenAt = new Set(promoted.map(({ start }) => start));
  const doubtedAt = new Set(candidates.filter(({ outcome }) => outcome === "suspect").map(({ start }) => start));
  const nameless = [...suspects, ...promoted]
    .filter(({ start }) => !doubtedAt.has(start))
    .map(({ start, end, reason }): JudgedSpan => {
      const about = { rule: "suspect", detector: "nameless", name: undefined, decoded: [] };
      return { start, end, ...about, outcome: "suspect", reasons: [reason] };
    });
  const goneAt = new Set(candidates.filter(({ outcome }) => outcome === "hide").map(({ start }) => start));
  return [...candidates, ...nameless]
    .filter(({ start, outcome }) => outcome !== "suspect" || !goneAt.has(start))
    .map((span): JudgedSpan => {
      if (span.outcome !== "suspect" || !hiddenAt.has(span.start)) return span;
      return { ...span, rule: "suspect", outcome: "hide", reasons: [strict ? "strict" : "decision", ...span.reasons] };
    })
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

/** A span may be reached in two ways, as it is written and decoded. The same verdict on it is given once. */
function withoutTwins(spans: readonly JudgedSpan[]): JudgedSpan[] {
  const seen = new Set<string>();
  return spans.filter(({ start, end, detector, outcome }) => {
    const key = `${start} ${end} ${detector} ${outcome}`;
    return !seen.has(key) && seen.add(key);
  });
}

/** The names that hold a hidden or suspect value, as `ann@example.com-password` does. */
function secretNames(spans: readonly JudgedSpan[], edits: readonly Edit[]): Set<string> {
  const names = new Set(spans.flatMap(({ name }) => name ?? []));
  const values = [...new Set(edits.map(({ value }) => value))].filter(({ length }) => length >= 4 && length <= 256);
  return new Set([...names].filter((name) => values.some((value) => name.includes(value))));
}
