import type { State } from "./automaton.ts";

/** A set of letters, one bit each. */
export type Letters = bigint;

export interface Step {
  readonly to: Node;
  readonly on: Letters;
  readonly bounded: boolean;
}

/** A state, entered on letters that its guards cannot tell apart, so that no step depends on the text before it. */
export interface Node {
  readonly id: number;
  readonly state: State;
  readonly steps: Step[];
}

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
/** One of each Unicode category that the regexes name. Letters that a regex spells out are added to these. */
const OTHERS = "éÉ密ーǅ\u00a0\u0301\u2028٣²…€\u0085";

export function graphOf(states: readonly State[], source: string): Node[] {
  const spelled = source.replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const alphabet = [...new Set([...ASCII, ...OTHERS, ...spelled])];
  const where = (test: (letter: string) => boolean): Letters =>
    alphabet.reduce((set, letter, index) => (test(letter) ? set | (1n << BigInt(index)) : set), 0n);
  const known = new Map<string, Letters>();
  const once = (key: string, test: (letter: string) => boolean): Letters =>
    known.get(key) ?? (known.set(key, where(test)).get(key) as Letters);

  const guards = [...new Set(states.flatMap((state) => state.edges.flatMap((edge) => edge.guards)))];
  const signatures = new Map(
    alphabet.map((before) => [before, guards.map((guard) => [guard(before, "a"), guard(before, " ")]).join()]),
  );
  const contexts = [...new Map([...signatures].map(([letter, signature]) => [signature, letter]))].map(
    ([signature, before]) => ({ before, letters: where((letter) => signatures.get(letter) === signature) }),
  );

  let count = 0;
  const entries = states.map((state) =>
    contexts
      .map(({ before, letters }) => ({ before, on: letters & once(state.source, (each) => state.matches.test(each)) }))
      .filter(({ on }) => on !== 0n)
      .map((entry) => ({ ...entry, node: { id: count++, state, steps: [] as Step[] } })),
  );
  for (const { node, before } of entries.flat()) {
    for (const edge of node.state.edges) {
      const allowed = edge.guards.reduce(
        (set, guard) => set & once(`guard ${guards.indexOf(guard)} ${before}`, (after) => guard(before, after)),
        -1n,
      );
      for (const { node: to, on } of entries[edge.to.id] ?? []) {
        if ((on & allowed) !== 0n) node.steps.push({ to, on: on & allowed, bounded: edge.bounded });
      }
    }
  }
  return entries.flat().map(({ node }) => node);
}

/** The sets of nodes that reach each other by the given steps, if they hold a cycle (Tarjan's algorithm). */
export function loopsOf(nodes: readonly Node[], may: (step: Step) => boolean): Set<Node>[] {
  const loops: Set<Node>[] = [];
  const lowest = new Map<Node, number>();
  const stack: Node[] = [];
  const visit = (node: Node): number => {
    const place = stack.push(node) - 1;
    lowest.set(node, place);
    let low = place;
    for (const { to } of node.steps.filter(may)) low = Math.min(low, lowest.get(to) ?? visit(to));
    if (low < place) return low;
    const members = stack.splice(place);
    for (const member of members) lowest.set(member, Number.POSITIVE_INFINITY);
    if (members.length > 1 || node.steps.some((step) => step.to === node && may(step))) loops.push(new Set(members));
    return Number.POSITIVE_INFINITY;
  };
  for (const node of nodes) if (!lowest.has(node)) visit(node);
  return loops;
}
