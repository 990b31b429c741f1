import { decodeText } from "@logrinse/core/internal/text";
import type { RuleCount } from "@logrinse/core/report";
import { SHOWN_CHARACTERS } from "../limits.ts";
import type { Change, Row } from "./protocol.ts";

const LF: number = 10;
const CR: number = 13;
/** Of a long hidden value or a run of padding, this many bytes are shown. */
const SHOWN_CHANGE: number = 400;

/** A stored edit is these numbers in turn. Millions of objects would take ten times the memory. */
export const EDIT = { start: 0, end: 1, written: 2, rule: 3, continued: 4, size: 5 } as const;

export interface StoredBlock {
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  readonly edits: Uint32Array;
}

/** How much of a log came before some place. */
export interface RowPosition {
  row: number;
  finding: number;
  line: number;
  cleanedLine: number;
  /** What ended the row above. */
  after: "line" | "split" | "width";
}

/** A row's text, without its line end, and the edits in it as offsets in `edits`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly firstEdit: number;
  readonly endEdit: number;
}

/**
 * Cuts a block into rows, at line ends, after splits, and where a line grows too long to draw. It moves `place` past
 * each row after visiting it.
 */
export function cutRows(
  { input, edits }: StoredBlock,
  rules: readonly RuleCount[],
  place: RowPosition,
  visit?: (span: Span) => void,
): void {
  let edit = 0;
  for (let at = 0; at < input.length; ) {
    const start = at;
    const firstEdit = edit;
    let found = 0;
    let after: RowPosition["after"] | undefined;
    while (after === undefined) {
      const nextEdit = edit < edits.length ? (edits[edit + EDIT.start] as number) : Number.POSITIVE_INFINITY;
      const stop = Math.min(nextEdit, input.length, Math.max(at, start + SHOWN_CHARACTERS));
      while (at < stop && input[at] !== LF && input[at] !== CR) at++;
      if (at === nextEdit && at < start + SHOWN_CHARACTERS) {
        at = edits[edit + EDIT.end] as number;
        if (!edits[edit + EDIT.continued]) found++;
        if (rules[edits[edit + EDIT.rule] as number]?.kind === "split") after = "split";
        edit += EDIT.size;
      } else if (at === input.length || input[at] === LF || input[at] === CR) after = "line";
      else after = "width";
    }
    // A character has at most three more bytes.
    if (after === "width") for (const last = at + 3; at < last && (input[at] ?? 0) >> 6 === 2; ) at++;
    visit?.({ start, end: at, firstEdit, endEdit: edit });
    if (after === "line") at += input[at] === CR && input[at + 1] === LF ? 2 : 1;
    place.row++;
    place.finding += found;
    place.line += Number(after === "line");
    place.cleanedLine += Number(after !== "width");
    place.after = after;
  }
}

function shown(bytes: Uint8Array): string {
  if (bytes.length <= SHOWN_CHANGE) return decodeText(bytes);
  return `${decodeText(bytes.subarray(0, SHOWN_CHANGE))}…`;
}

/** The rows of a block that lie in a range. Both sides are read from the stored bytes, so they show what is saved. */
export function readRows(
  block: StoredBlock,
  rules: readonly RuleCount[],
  from: RowPosition,
  first: number,
  last: number,
): Row[] {
  const { input, output, edits } = block;
  const place = { ...from };
  const rows: Row[] = [];
  /** How far the output has moved against the input. */
  let shift = 0;
  cutRows(block, rules, place, ({ start, end, firstEdit, endEdit }: Span): void => {
    const wanted = place.row >= first && place.row < last;
    const pieces: (string | Change)[] = [];
    let at = start;
    let finding = place.finding - 1;
    for (let edit = firstEdit; edit < endEdit; edit += EDIT.size) {
      const [begin = 0, finish = 0, written = 0, index = 0, continued = 0] = edits.subarray(edit, edit + EDIT.size);
      if (!continued) finding++;
      if (wanted) {
        const { kind, rule } = rules[index] as RuleCount;
        const before = shown(input.subarray(begin, finish));
        const cut = finish - begin > SHOWN_CHANGE;
        const after = shown(output.subarray(begin + shift, begin + shift + written));
        pieces.push(decodeText(input.subarray(at, begin)), { kind, rule, before, after, finding, cut });
      }
      shift += written - (finish - begin);
      at = finish;
    }
    if (!wanted) return;
    rows.push({
      line: place.after === "line" ? place.line + 1 : undefined,
      cleanedLine: place.after === "width" ? undefined : place.cleanedLine + 1,
      pieces: [...pieces, decodeText(input.subarray(at, end))],
    });
  });
  return rows;
}
