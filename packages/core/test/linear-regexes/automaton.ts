import { type AST, RegExpParser } from "@eslint-community/regexpp";

/** Whether a step may be taken between two characters. */
type Guard = (before: string, after: string) => boolean;

export interface Edge {
  readonly to: State;
  readonly guards: readonly Guard[];
  /** It closes a loop that has an upper bound. */
  readonly bounded: boolean;
}

/** One character-matching atom of the regex. There is an edge for each way in which another can follow it. */
export interface State {
  readonly id: number;
  readonly source: string;
  readonly matches: RegExp;
  readonly edges: Edge[];
  /** Once here, the match cannot fail. */
  accepts: boolean;
  /** It is in a lookbehind's loop that has no upper bound. The engine reads that backwards, which edges do not show. */
  looksFarBack: boolean;
}

interface End {
  readonly state: State;
  readonly guards: readonly Guard[];
}

/** A part of the regex: where it can start and stop, and the ways in which it can match nothing. */
interface Fragment {
  readonly first: End[];
  readonly last: End[];
  readonly empty: (readonly Guard[])[];
}

/** Counts up to this are written out. A larger one becomes a loop. */
const UNROLLED = 8;
const NOTHING: Fragment = { first: [], last: [], empty: [[]] };
const MAYBE: Guard = () => true;
const AT_END: Guard = () => false;

/** The position automaton of a regex. One that is searched for starts with a loop over any character. */
export function automatonOf(source: string, flags: string): State[] {
  const states: State[] = [];
  const atoms = new Map<string, RegExp>();
  const guards = new Map<string, Guard>();
  let behind = 0;

  function atom(raw: string): RegExp {
    if (!atoms.has(raw)) atoms.set(raw, new RegExp(`^(?:${raw})$`, flags.replace(/[gymd]/g, "")));
    return atoms.get(raw) as RegExp;
  }

  function state(raw: string): Fragment {
    const made = { id: states.length, source: raw, matches: atom(raw), edges: [], accepts: false, looksFarBack: false };
    states.push(made);
    return { first: [{ state: made, guards: [] }], last: [{ state: made, guards: [] }], empty: [] };
  }

  function assertion(node: AST.Assertion): Fragment {
    const guarded = (guard: Guard): Fragment => {
      if (!guards.has(node.raw)) guards.set(node.raw, guard);
      return { first: [], last: [], empty: [[guards.get(node.raw) as Guard]] };
    };
    const byLines = flags.includes("m");
    if (node.kind === "start") return guarded((before) => byLines && /[\n\r\u2028]/.test(before));
    if (node.kind === "end") return guarded(byLines ? (_, after) => /[\n\r\u2028]/.test(after) : AT_END);
    if (node.kind === "word") return guarded((a, b) => (/\w/.test(a) !== /\w/.test(b)) !== node.negate);
    const { alternatives, negate, kind } = node as AST.LookaroundAssertion;
    const only = alternatives.length === 1 && alternatives[0]?.elements.length === 1 && alternatives[0].elements[0];
    if (only !== false && only?.type.startsWith("Character")) {
      const matches = atom(only.raw);
      return guarded((before, after) => matches.test(kind === "lookahead" ? after : before) !== negate);
    }
    behind += kind === "lookbehind" ? 1 : 0;
    const { first } = either(alternatives);
    behind -= kind === "lookbehind" ? 1 : 0;
    // The engine goes down this branch and comes back, so its states lead nowhere.
    return { ...guarded(MAYBE), first };
  }

  function repeat({ element, min, max }: AST.Quantifier): Fragment {
    const isLoop = max > UNROLLED;
    let rest = NOTHING;
    for (let count = isLoop ? Math.min(Math.max(min, 1), UNROLLED) : max; count > 0; count--) {
      const body = build(element);
      if (isLoop && rest === NOTHING) link(body.last, body.first, max !== Number.POSITIVE_INFINITY);
      if (behind > 0 && max === Number.POSITIVE_INFINITY) for (const end of body.last) end.state.looksFarBack = true;
      rest = join(body, rest);
      if (count > min) rest = { ...rest, empty: [[]] };
    }
    return rest;
  }

  function either(alternatives: readonly AST.Alternative[]): Fragment {
    const all = alternatives.map(({ elements }) => elements.map(build).reduce(join, NOTHING));
    return { first: all.flatMap((f) => f.first), last: all.flatMap((f) => f.last), empty: all.flatMap((f) => f.empty) };
  }

  function build(node: AST.Element): Fragment {
    if (node.type === "Assertion") return assertion(node);
    if (node.type === "Quantifier") return repeat(node);
    if (node.type === "Group" || node.type === "CapturingGroup") return either(node.alternatives);
    if (node.type === "Backreference") return either([node.resolved].flat().flatMap((group) => group.alternatives));
    return state(node.type === "Character" && node.raw === "\\" ? "\\\\" : node.raw);
  }

  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const whole = either(new RegExpParser().parsePattern(source, 0, source.length, mode).alternatives);
  for (const { state: last, guards } of whole.last) {
    const takesTheRest = guards.every((guard) => guard === AT_END) && loopsOverAnything(last);
    last.accepts ||= guards.length === 0 || takesTheRest;
  }
  if (!flags.includes("y")) {
    const search = state("[^]");
    link(search.last, [...search.first, ...whole.first], false);
  }
  return states;
}

function loopsOverAnything({ matches, edges, id }: State): boolean {
  const isAnything = [..."a0 \n\u2028\"'\\,=:;"].every((each) => matches.test(each));
  return isAnything && edges.some(({ to, bounded }) => to.id === id && !bounded);
}

function link(from: readonly End[], to: readonly End[], bounded: boolean): void {
  for (const a of from) {
    for (const b of to) a.state.edges.push({ to: b.state, guards: [...a.guards, ...b.guards], bounded });
  }
}

function join(a: Fragment, b: Fragment): Fragment {
  link(a.last, b.first, false);
  const past = (ends: End[], ways: Fragment["empty"]): End[] =>
    ways.flatMap((way) => ends.map(({ state, guards }) => ({ state, guards: [...guards, ...way] })));
  return {
    first: [...a.first, ...past(b.first, a.empty)],
    last: [...b.last, ...past(a.last, b.empty)],
    empty: a.empty.flatMap((one) => b.empty.map((other) => [...one, ...other])),
  };
}
