import type { Piece } from "./source-line.ts";

/** How far past its own line, in characters, a rule may look. */
export const RULE_REACH: number = 1 << 16;

/** A rule that started at `anchor` saw as far as `last`, or ran into the end of the block. */
interface Sight {
  readonly anchor: Piece;
  last: Piece | undefined;
}

/**
 * Records how far rules look past their own line. That decides what a block must hand to the next: the lines that
 * cannot be judged yet, and the earlier lines whose rules must run again once more text is there.
 */
export class Lookout {
  /** The first piece that cannot be judged yet. */
  held: Piece | undefined = undefined;
  reach: number = RULE_REACH;
  private readonly sights: Sight[] = [];
  private anchor!: Piece;
  private waiting: Piece | undefined = undefined;

  /** Rules are about to run from this piece. */
  startAt(anchor: Piece): void {
    this.anchor = anchor;
    anchor.distance = 0;
    this.waiting = undefined;
  }

  /** A rule asked `from` for the next piece, and got `to`. */
  saw(from: Piece, to: Piece | undefined, hold: boolean): void {
    const { anchor, sights } = this;
    let sight = sights.at(-1);
    if (sight?.anchor !== anchor) {
      sight = { anchor, last: anchor };
      sights.push(sight);
    }
    if (to === undefined || sight.last?.isBefore(to)) sight.last = to;
    if (!hold) return;
    if (this.waiting === undefined || from.isBefore(this.waiting)) this.waiting = from;
    if (to === undefined && !this.held?.isBefore(this.waiting)) this.held = this.waiting;
  }

  /** The first piece that the next block must see again. */
  firstNeeded(): Piece | undefined {
    const { held } = this;
    const reachesOn = ({ last }: Sight): boolean => last === undefined || (held !== undefined && !last.isBefore(held));
    return this.sights.find(reachesOn)?.anchor;
  }
}
