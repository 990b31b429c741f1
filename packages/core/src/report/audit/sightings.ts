import type { Edit } from "../../clean/block.ts";
import type { ReportFinding } from "../types.ts";

/** One occurrence of a secret, whole. */
export interface Sighting {
  /** Its first part. */
  readonly edit: Edit;
  readonly finding: ReportFinding;
  /** Counted in the cleaned text. */
  readonly line: number;
  value: string;
  time?: string | undefined;
}

/** One log's secrets, each waiting for its last part and for the time of its record. */
export interface Sightings {
  add(edit: Edit, finding: ReportFinding, line: number): void;
  /** Gives the time of each line, in order. */
  time(line: number, time: string | undefined): void;
  end(): void;
}

/** Enough to tell any two private keys apart. */
const MAX_JOINED: number = 16 * 1024;

/** `settled` is given each secret, in order. */
export function createSightings(settled: (sighting: Sighting) => void): Sightings {
  const waiting: Sighting[] = [];
  let timed = 0;

  function settle(count: number): void {
    for (const sighting of waiting.splice(0, count)) settled(sighting);
    timed = 0;
  }

  return {
    add(edit: Edit, finding: ReportFinding, line: number): void {
      const { value, continued } = edit;
      if (continued) {
        const last = waiting.at(-1);
        // Each part of a line that was cut up carries the whole value.
        if (last && last.value !== value && last.value.length < MAX_JOINED) last.value += `\n${value}`;
        return;
      }
      if (timed > 0) settle(timed);
      waiting.push({ edit, finding, line, value });
    },
    time(line: number, time: string | undefined): void {
      for (let next = waiting[timed]; next && next.line <= line; next = waiting[++timed]) next.time = time;
    },
    end: (): void => settle(waiting.length),
  };
}
