import type { CleanedBlock, Finding, Suspect } from "../clean/block.ts";
import { createLocator } from "../clean/locator.ts";
import { detach } from "../text/detach.ts";
import { statementsOf } from "./cleaned-lines.ts";
import { likelihoodOf, rankOf } from "./likelihood.ts";
import type { Statement } from "./statement.ts";

/** Where a suspect stands in the input, counted from 1, in code points. */
export interface ReviewPlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** Only under `show`. */
  readonly value?: string;
}

/** The suspects at one position in one logging statement. */
export interface ReviewGroup {
  /** The same in every run. Decisions are made by it. */
  readonly id: string;
  /** The gravest reason among its suspects. */
  readonly reason: string;
  /** The message, with `<*>` for each part that varies. */
  readonly statement: string;
  /** The offset in `statement` of the `<*>` that is the suspect. */
  readonly position: number;
  readonly count: number;
  /** How many different values it has, counted up to 50. */
  readonly distinct: number;
  /** The first 50, by file and line. */
  readonly places: readonly ReviewPlace[];
}

/** What a run left for a person to judge. */
export interface Review {
  readonly version: 1;
  /** Likeliest first. */
  readonly groups: readonly ReviewGroup[];
}

/** Gathers suspects into groups. Several logs may be open at once, and their order does not matter. */
export interface Reviewer {
  /** Starts a log, which takes every block in order. They must have been cleaned with `listSuspects: true`. */
  file(name: string): { push(block: CleanedBlock): void };
  review(): Review;
}

export const MAX_PLACES: number = 50;

interface Tally {
  readonly statement: Statement;
  reason: string;
  count: number;
  readonly values: Set<string>;
  readonly places: ReviewPlace[];
}

/** With `show`, each place has its value. */
export function createReviewer({ show = false }: { readonly show?: boolean } = {}): Reviewer {
  const tallies = new Map<string, Tally>();

  function add(statement: Statement, { reason, value }: Suspect, place: ReviewPlace): void {
    let tally = tallies.get(statement.id);
    if (tally === undefined) {
      const kept = { ...statement, text: detach(statement.text) };
      tally = { statement: kept, reason, count: 0, values: new Set(), places: [] };
      tallies.set(statement.id, tally);
    }
    const { values, places } = tally;
    tally.count++;
    if ((rankOf(reason) - rankOf(tally.reason) || (reason < tally.reason ? 1 : 0)) > 0) tally.reason = reason;
    if (values.size < MAX_PLACES) values.add(detach(value.slice(0, 100)));
    const at = places.findLastIndex((other) => comparePlaces(other, place) <= 0) + 1;
    if (at < MAX_PLACES) places.splice(at, 0, show ? { ...place, value: detach(value) } : place);
    if (places.length > MAX_PLACES) places.pop();
  }

  return {
    file(file: string): ReturnType<Reviewer["file"]> {
      const locator = createLocator();
      return {
        push(block: CleanedBlock): void {
          const suspects = (block.suspects ?? []).filter(({ continued }) => !continued);
          const places = locator.locate({ ...block, edits: suspects });
          for (const [at, statement] of statementsOf(block, suspects, "inner").entries()) {
            const { line, column, length } = places[at] as Finding;
            add(statement, suspects[at] as Suspect, { file, line, column, length });
          }
        },
      };
    },
    review(): Review {
      const groups = Array.from(tallies.values(), groupOf).map((group) => ({ group, odds: likelihoodOf(group) }));
      groups.sort((a, b) => b.odds - a.odds || b.group.count - a.group.count || (a.group.id < b.group.id ? -1 : 1));
      return { version: 1, groups: groups.map(({ group }) => group) };
    },
  };
}

function comparePlaces(a: ReviewPlace, b: ReviewPlace): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}

function groupOf({ statement: { id, text, position }, reason, count, values, places }: Tally): ReviewGroup {
  return { id, reason, statement: text, position, count, distinct: values.size, places };
}
