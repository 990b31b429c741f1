import { automatonOf, type Edge, type State } from "./automaton.ts";

const ALPHABET = [
  ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ..."éÉ密\u00a0\u0301\u2028٣…",
];

/**
 * Says why a backtracking engine can take more than linear time on a regex, or gives undefined. The two criteria are
 * Weber and Seidl's: a state that returns to itself in two ways on one text is exponential, and two loops that read the
 * same text as the way from one to the other are polynomial. A loop with an upper bound counts only for the first.
 */
export function superLinearCause(source: string, flags: string): string | undefined {
  if (!/[*+]|,\d*\}/.test(source)) return undefined;
  const states = automatonOf(source, flags);
  const letters = distinctLetters(states);
  const failing = (edge: Edge): boolean => !edge.to.accepts;
  const unbounded = (edge: Edge): boolean => !edge.bounded;
  for (const state of states) {
    const loop = loopOf(state, failing);
    if (loop.size > 0 && returnsInTwoWays(state, loop, letters)) return `exponential at ${state.source}`;
  }
  const loops = states.map((state) => ({ state, loop: loopOf(state, unbounded) })).filter(({ loop }) => loop.size > 0);
  for (const outer of loops) {
    const reached = reach(outer.state, unbounded);
    for (const { state } of loops) {
      // Within one loop that can fail, the first criterion has decided already.
      if (!reached.has(state) || (outer.loop.has(state) && !outer.state.accepts)) continue;
      const inner = loopOf(state, (edge) => unbounded(edge) && failing(edge));
      const allowed = [outer.loop, reached, inner];
      if (inner.size > 0 && leadsTo([outer.state, outer.state, state], [outer.state, state, state], allowed, letters)) {
        return `polynomial from ${outer.state.source} to ${state.source}`;
      }
    }
  }
  return undefined;
}

/** One character for each set that the regex cannot tell apart. */
function distinctLetters(states: readonly State[]): string[] {
  const atoms = [...new Map(states.map((state) => [state.source, state.matches])).values(), /\w/, /[\n\r]/];
  const guards = [...new Set(states.flatMap((state) => state.edges.flatMap((edge) => edge.guards)))];
  const signature = (letter: string): string =>
    [...atoms.map((atom) => atom.test(letter)), ...guards.map((guard) => guard(letter, letter))].join();
  return [...new Map(ALPHABET.map((letter) => [signature(letter), letter])).values()];
}

function reach(from: State, may: (edge: Edge) => boolean): Set<State> {
  const found = new Set(from.edges.filter(may).map((edge) => edge.to));
  for (const state of found) for (const edge of state.edges) if (may(edge)) found.add(edge.to);
  return found;
}

/** The states on the ways from a state back to itself. */
function loopOf(state: State, may: (edge: Edge) => boolean): Set<State> {
  const reached = reach(state, may);
  return new Set(reached.has(state) ? [...reached].filter((other) => reach(other, may).has(state)) : []);
}

function steps(state: State, within: ReadonlySet<State>, before: string, letter: string): Edge[] {
  return state.edges.filter(
    ({ to, guards }) => within.has(to) && to.matches.test(letter) && guards.every((guard) => guard(before, letter)),
  );
}

interface Walk {
  readonly at: readonly State[];
  readonly before: string;
  readonly parted?: boolean;
}

/** Walks several paths on one text, from every last character, until they come round to it at the goal. */
function search(
  start: readonly State[],
  letters: readonly string[],
  move: (walk: Walk, letter: string) => Walk[],
  isGoal: (walk: Walk) => boolean,
): boolean {
  return letters.some((before) => {
    if (!start.every((state) => state.matches.test(before))) return false;
    const walks = new Map<string, Walk>([["", { at: start, before }]]);
    for (const walk of walks.values()) {
      for (const next of letters.flatMap((letter) => move(walk, letter))) {
        if (next.before === before && isGoal(next)) return true;
        const key = `${next.at.map((state) => state.id)} ${next.before} ${next.parted}`;
        if (!walks.has(key)) walks.set(key, next);
      }
    }
    return false;
  });
}

function returnsInTwoWays(state: State, loop: ReadonlySet<State>, letters: readonly string[]): boolean {
  const move = ({ at, before, parted }: Walk, letter: string): Walk[] => {
    const [one = [], other = []] = at.map((each) => steps(each, loop, before, letter));
    return one.flatMap((a) => other.map((b) => ({ at: [a.to, b.to], before: letter, parted: parted || a !== b })));
  };
  return search([state, state], letters, move, (walk) => walk.parted === true && walk.at.every((at) => at === state));
}

function leadsTo(from: State[], goal: State[], within: ReadonlySet<State>[], letters: readonly string[]): boolean {
  const move = ({ at, before }: Walk, letter: string): Walk[] => {
    const [first = [], second = [], third = []] = at.map((state, index) =>
      steps(state, within[index] as Set<State>, before, letter).filter((edge) => !edge.bounded),
    );
    return first.flatMap((a) => second.flatMap((b) => third.map((c) => ({ at: [a.to, b.to, c.to], before: letter }))));
  };
  return search(from, letters, move, (walk) => walk.at.every((state, index) => state === goal[index]));
}
