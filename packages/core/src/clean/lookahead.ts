import type { RepairedLine } from "./source-line.ts";

/** How far past its own line, in characters, a detector may look. A structure that it follows has no such bound. */
export const REACH: number = 1 << 16;

/** The search of `first` read as far as `last`, or ran into the end of the chunk. */
interface Read {
  readonly first: RepairedLine;
  last: RepairedLine | undefined;
}

/**
 * Records how far detectors look past their own line. That decides what a chunk must hand to the next: the lines that
 * cannot be judged yet, and the earlier lines that must be searched again once more text is there. docs/detector.md has
 * a worked example.
 */
export class Lookahead {
  /** The first line that cannot be judged yet. */
  held: RepairedLine | undefined = undefined;
  reach: number = REACH;
  private readonly reads: Read[] = [];
  private current!: RepairedLine;
  private waiting: RepairedLine | undefined = undefined;

  /** This line is about to be searched. */
  startAt(line: RepairedLine): void {
    this.current = line;
    line.distance = 0;
    this.waiting = undefined;
  }

  /** A detector asked `from` for the next line, and got `to`. */
  saw(from: RepairedLine, to: RepairedLine | undefined, hold: boolean): void {
    const { current, reads } = this;
    let read = reads.at(-1);
    if (read?.first !== current) {
      read = { first: current, last: current };
      reads.push(read);
    }
    if (to === undefined || read.last?.isBefore(to)) read.last = to;
    if (!hold) return;
    if (this.waiting === undefined || from.isBefore(this.waiting)) this.waiting = from;
    if (to === undefined && !this.held?.isBefore(this.waiting)) this.held = this.waiting;
  }

  /** The first line that the next chunk must search again. */
  firstNeeded(): RepairedLine | undefined {
    const { held } = this;
    return this.reads.find(({ last }) => last === undefined || (held !== undefined && !last.isBefore(held)))?.first;
  }
}
