import type { ComponentChildren, JSX } from "preact";
import { visible } from "../../parts/visible.ts";
import { literal } from "../../wording.ts";
import type { Change, Row } from "../../worker/protocol.ts";
import type { Side } from "./selecting.ts";

interface LinePairProps {
  readonly row: Row;
  /** The finding that the user has stepped to, or clicked. */
  readonly finding: number | undefined;
  /** True if a search has stepped to this row. */
  readonly found: boolean;
  /** The text that is being searched for. */
  readonly wanted: string;
  readonly onPick: (change: Change) => void;
}

/** What the detectors saw in a mark's place. A line end stands for text that no selection can run through. */
function originalOf({ kind, before, cut }: Change): string {
  if (kind === "artifact" || kind === "tag") return "";
  return kind === "split" || cut ? "\n" : before;
}

/** A line before and after. The original's marks are named by their rules. */
export function LinePair({ row, finding, found, wanted, onPick }: LinePairProps): JSX.Element {
  function withHits(text: string): ComponentChildren {
    if (wanted === "") return visible(text);
    return text.split(new RegExp(`(${literal(wanted)})`, "i")).map(
      (part: string, at: number): ComponentChildren =>
        at % 2 === 0 ? (
          visible(part)
        ) : (
          <span key={at} class="hit" aria-current={found}>
            {visible(part)}
          </span>
        ),
    );
  }

  function pieceOf(piece: string | Change, side: Side): ComponentChildren {
    if (typeof piece === "string") return withHits(piece);
    if (side === "after" && piece.after === "") return null;
    return (
      // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard reaches each mark by the finding arrows
      <mark
        key={piece.finding}
        class={piece.kind}
        title={piece.rule}
        aria-current={piece.finding === finding}
        data-original={originalOf(piece)}
        onClick={(): void => onPick(piece)}
      >
        {side === "after" && piece.kind === "split" ? <span class="sign">↵</span> : withHits(piece[side])}
        {side === "before" && <span class="rule">{piece.rule}</span>}
      </mark>
    );
  }

  const cells = (side: Side, line: number | undefined): JSX.Element => (
    <>
      <span class={`number ${side}`}>{line}</span>
      <div class={`text ${side}${line === undefined ? " continued" : ""}`}>
        {row.pieces.map((piece: string | Change): ComponentChildren => pieceOf(piece, side))}
      </div>
    </>
  );
  const [start] = row.pieces;
  const indented = typeof start === "string" && /^\s/.test(start);
  const classes = ["pair", row.pieces.length > 1 && "changed", found && "found", indented && "indented"];
  return (
    <div class={classes.filter(Boolean).join(" ")}>
      {cells("before", row.line)}
      {cells("after", row.cleanedLine)}
    </div>
  );
}
