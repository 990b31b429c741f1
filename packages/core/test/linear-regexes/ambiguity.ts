import { automatonOf } from "./automaton.ts";
import { graphOf, type Letters, loopsOf, type Node, type Step } from "./graph.ts";

const OPEN_ENDED = /[*+]|,\d*\}/;

const failing = (step: Step): boolean => !step.to.state.accepts;
const unbounded = (step: Step): boolean => !step.bounded;

/**
 * Says why a backtracking engine can take more than linear time on a regex, or gives undefined. The two criteria are
 * Weber and Seidl's: a state that returns to itself in two ways on one text is exponential, and two loops that read the
 * same text as the way from one to the other are polynomial. A loop with an upper bound counts only for the first.
 */
export function superLinearCause(source: string, flags: string): string | undefined {
  if (!OPEN_ENDED.test(source)) return undefined;
  const states = automatonOf(source, flags);
  const behind = states.find((state) => state.looksFarBack);
  if (behind) return `unbounded in a lookbehind at ${behind.source}`;
  const nodes = graphOf(states, source);
  for (const loop of loopsOf(nodes, failing)) {
    const twice = [...loop].find((node) => returnsInTwoWays(node, loop));
    if (twice) return `exponential at ${twice.state.source}`;
  }
  const inners = loopsOf(nodes, (step) => unbounded(step) && failing(step));
  for (const outer of loopsOf(nodes, unbounded)) {
    const reached = reach(outer);
    for (const inner of inners) {
      for (const to of inner) {
        // Within one loop that can fail, the first criterion has decided already.
        const from = reached.has(to) && [...outer].find((each) => !inner.has(each) && leadsTo(each, outer, to, inner));
        if (from) return `polynomial from ${from.state.source} to ${to.state.source}`;
      }
    }
  }
  return undefined;
}

function reach(from: ReadonlySet<Node>): Set<Node> {
  const found = new Set(from);
  for (const node of found) for (const step of node.steps) if (unbounded(step)) found.add(step.to);
  return found;
}

function stepsWithin(node: Node, loop: ReadonlySet<Node>, on: Letters = -1n): Step[] {
  return node.steps.filter((step) => loop.has(step.to) && (step.on & on) !== 0n);
}

function returnsInTwoWays(start: Node, loop: ReadonlySet<Node>): boolean {
  const walks = new Map<string, readonly [Node, Node]>();
  const follow = (one: Node, other: Node, parted: boolean): void => {
    for (const a of stepsWithin(one, loop)) {
      for (const b of stepsWithin(other, loop, a.on)) {
        if (parted || a !== b) walks.set(`${a.to.id} ${b.to.id}`, [a.to, b.to]);
      }
    }
  };
  // Two ways that part here and meet anywhere in the loop can come back together.
  follow(start, start, false);
  for (const [one, other] of walks.values()) {
    if (one === other) return true;
    follow(one, other, true);
  }
  return false;
}

/** Whether one text leads round the outer loop, from it to the inner loop, and round that. */
function leadsTo(from: Node, outer: ReadonlySet<Node>, to: Node, inner: ReadonlySet<Node>): boolean {
  const walks = new Map<string, readonly [Node, Node, Node]>([["", [from, from, to]]]);
  for (const [first, second, third] of walks.values()) {
    for (const a of stepsWithin(first, outer).filter(unbounded)) {
      for (const c of stepsWithin(third, inner, a.on).filter(unbounded)) {
        for (const b of second.steps) {
          if (b.bounded || (a.on & b.on & c.on) === 0n) continue;
          if (a.to === from && b.to === to && c.to === to) return true;
          walks.set(`${a.to.id} ${b.to.id} ${c.to.id}`, [a.to, b.to, c.to]);
        }
      }
    }
  }
  return false;
}
