import { END_OF_LINE } from "../lines/repairs.ts";
import { findPadding } from "./nuls.ts";

/** A stretch of a line that rules do not see. */
export interface Cut {
  readonly start: number;
  readonly end: number;
  /** The rule that removes it. Without one it stays in the output. */
  readonly rule: string | undefined;
  /** Where it would stand in the text that is left. */
  readonly at: number;
}

/** A line without its artifacts. */
export interface Stripped {
  readonly text: string;
  readonly cuts: readonly Cut[];
}

type Span = readonly [start: number, end: number];

export const ARTIFACT_KEYWORDS: readonly string[] = [
  ...["\x1b", "\0", "end-of-line0"],
  ...["u001b[", "\\x1b[", "\\033[", "#033[", "\\e[", "^[["],
];

export const CONTROL_SEQUENCE: string = String.raw`\x1b(?:\[[0-?]{0,64}[@-~]|[()][0AB]|[78=>])`;
const SYSTEM_COMMAND: string = String.raw`\x1b\][^\x07\x1b]{0,2048}(?:\x07|\x1b\\)`;
/** A colour code as JSON, a shell or syslog spells it. That is text, so it stays, but it must hide no secret. */
const SPELLED_COLOUR: string = String.raw`(?:\\{1,8}(?:u001[bB]|x1[bB]|033|e)|#033|\^\[)\[[\d;]{0,64}[mK]`;
/** Removing an artifact can join the halves of another. Each level costs a pass, so their number is bounded. */
const MAX_NESTING: number = 16;

const patterns: (RegExp | undefined)[] = [];

function artifactPattern(remove: boolean): RegExp {
  const anyCase = END_OF_LINE.replace(
    /(?<!\\)[a-z]/g,
    (letter: string): string => `[${letter}${letter.toUpperCase()}]`,
  );
  // A system command holds text, such as a link, which rules must see if it stays.
  const kinds = [anyCase, CONTROL_SEQUENCE, SPELLED_COLOUR, "^\ufeff", ...(remove ? [SYSTEM_COMMAND] : [])];
  return new RegExp(kinds.join("|"), "g");
}

function ruleFor(first: string | undefined): string | undefined {
  if (first === "\x1b") return "ansi";
  if (first === "\0") return "nul";
  return first === "e" || first === "E" ? "end-of-line" : undefined;
}

/** Takes the artifacts out of a line. Unless `remove` is set, they are only hidden from the rules. */
export function stripArtifacts(line: string, remove: boolean): Stripped {
  patterns[Number(remove)] ??= artifactPattern(remove);
  const pattern = patterns[Number(remove)] as RegExp;
  let stripped: Stripped = { text: line, cuts: [] };
  for (let pass = 0; pass < MAX_NESTING; pass++) {
    const spans = spansOf(pattern, stripped.text);
    if (spans.length === 0) break;
    stripped = cutOut(stripped, spans, remove);
  }
  return stripped.text.includes("\0") ? cutOut(stripped, findPadding(stripped.text), remove) : stripped;
}

function spansOf(pattern: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text))
    spans.push([match.index, pattern.lastIndex]);
  return spans;
}

function cutOut({ text, cuts: earlier }: Stripped, spans: readonly Span[], remove: boolean): Stripped {
  const cuts: Cut[] = [];
  let left = "";
  let from = 0;
  let index = 0;
  const keepUpTo = (limit: number): void => {
    for (let cut = earlier[index]; cut !== undefined && cut.at <= limit; cut = earlier[++index]) {
      cuts.push({ ...cut, at: left.length + cut.at - from });
    }
    left += text.slice(from, limit);
  };
  for (const [start, end] of spans) {
    keepUpTo(start);
    from = end;
    // Earlier cuts inside this one become part of it.
    while ((earlier[index]?.at ?? from) < from) index++;
    const rule = remove ? ruleFor(text[start]) : undefined;
    cuts.push({ start: originalStart(earlier, start), end: originalEnd(earlier, from), rule, at: left.length });
  }
  keepUpTo(text.length);
  return { text: left, cuts };
}

/** Where a span that starts at `at` in the stripped text starts in the line: after the cuts at that place. */
export function originalStart(cuts: readonly Cut[], at: number): number {
  let low = 0;
  for (let high = cuts.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((cuts[middle] as Cut).at <= at) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return at;
  const cut = cuts[low - 1] as Cut;
  return cut.end + at - cut.at;
}

/** Where a span that ends at `at` in the stripped text ends in the line: before the cuts at that place. */
export function originalEnd(cuts: readonly Cut[], at: number): number {
  return originalStart(cuts, at - 1) + 1;
}
