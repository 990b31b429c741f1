import type { PatternGroup } from "@logrinse/core/engine";
import type { ComponentChildren, JSX } from "preact";
import { visible } from "../../parts/visible.ts";
import type { PatternLine } from "../../worker/protocol.ts";

/** How many colours the style sheet has for groups. */
const HUES: number = 6;

export function hueOf(names: readonly string[], name: string): string {
  return `hue-${names.indexOf(name) % HUES}`;
}

/** Marks the text from `start` to `end`. A group inside another is marked inside it. */
function marked(
  text: string,
  start: number,
  end: number,
  groups: PatternGroup[],
  names: readonly string[],
): ComponentChildren[] {
  const parts: ComponentChildren[] = [];
  let at = start;
  for (let group = groups[0]; group && group.start >= at && group.end <= end; group = groups[0]) {
    groups.shift();
    parts.push(
      visible(text.slice(at, group.start)),
      <mark class={hueOf(names, group.name)}>
        {marked(text, group.start, group.end, groups, names)}
        <span class="rule">{group.name}</span>
      </mark>,
    );
    at = group.end;
  }
  return [...parts, visible(text.slice(at, end))];
}

interface TriedLineProps {
  readonly tried: PatternLine;
  readonly names: readonly string[];
}

/** A line with its groups, or with the place where the pattern stops matching it. */
export function TriedLine({ tried: { line, text, result }, names }: TriedLineProps): JSX.Element {
  if (result.matched) {
    const groups = result.groups.toSorted((a, b): number => a.start - b.start || b.end - a.end);
    return (
      <div class="tried">
        <span class="number">{line}</span>
        <div class="text">{marked(text, 0, Number.POSITIVE_INFINITY, groups, names)}</div>
      </div>
    );
  }
  const fitting = [...text].slice(0, result.column - 1).join("");
  return (
    <div class="tried unmatched">
      <span class="number">{line}</span>
      <div class="text">
        {visible(fitting)}
        <span class="rest">{visible(text.slice(fitting.length))}</span>
        <small>
          No match at column {result.column}: expected {result.expected}
        </small>
      </div>
    </div>
  );
}
