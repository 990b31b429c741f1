import type { ComponentChildren, JSX } from "preact";
import { visible } from "../../parts/visible.ts";
import type { Change, Row } from "../../worker/protocol.ts";

interface LinePairProps {
  readonly row: Row;
  /** The finding that the user has stepped to. */
  readonly current: number | undefined;
}

/** A line before and after. The original's marks are named by their rules. */
export function LinePair({ row, current }: LinePairProps): JSX.Element {
  const side = (mark: (change: Change) => ComponentChildren): ComponentChildren =>
    row.pieces.map((piece: string | Change): ComponentChildren => {
      if (typeof piece === "string") return visible(piece);
      const content = mark(piece);
      return (
        content && (
          <mark key={piece.finding} class={piece.kind} title={piece.rule} aria-current={piece.finding === current}>
            {content}
          </mark>
        )
      );
    });
  const before = (change: Change): JSX.Element => (
    <>
      {visible(change.before)}
      <span class="rule">{change.rule}</span>
    </>
  );
  const after = (change: Change): string => (change.kind === "split" ? "↵" : visible(change.after));
  return (
    <div class={row.pieces.length > 1 ? "pair changed" : "pair"}>
      <span class="number before">{row.line}</span>
      <div class="text before">{side(before)}</div>
      <span class="number after">{row.cleanedLine}</span>
      <div class="text after">{side(after)}</div>
    </div>
  );
}
