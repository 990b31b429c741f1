import type { Outcome, Proposal } from "../detect/candidate.ts";
import { Search, type SearchSettings } from "../detect/search.ts";
import type { View } from "../detect/views/view.ts";
import { Shapes } from "../scan/shapes.ts";
import { detach } from "../text/detach.ts";
import type { Edit } from "./block.ts";
import type { CompiledOptions } from "./compiled.ts";

// The edits of one line serve every later line of its shape, which then needs no search:
//
//   Invalid user nina from 192.0.2.17    is searched. Its edits are a user at 13 and an address at 23.
//   Invalid user nina from 192.0.2.88    has the same shape. The user's edit is copied, and the address gets its own pseudonym.

/** An edit, counted from its line's start. With `replace`, each line has its own value there. */
interface RepeatedEdit {
  readonly edit: Edit;
  readonly replace: Proposal["replaceAlike"];
}

type Repeat = readonly RepeatedEdit[];

/** False is the note on a shape whose edits cannot be repeated. */
export type LineShapes = Shapes<Repeat | false>;

/** Digits that a shape does not hold. */
const NUMBER = /(?<![A-SU-Ya-z\d])\d+(?![A-SU-Ya-z\d])/;
const NO_EDITS: Repeat = [];

const shapesBySettings: WeakMap<SearchSettings, LineShapes> = new WeakMap();

/** The shapes that these settings have met, which outlast a chunk. */
export function shapesOf(settings: SearchSettings): LineShapes {
  let shapes = shapesBySettings.get(settings);
  if (shapes === undefined) {
    const { scanner, detectors, firstOwner } = settings;
    const owners = detectors.flatMap(({ ignores }, index) => (ignores === "digits" ? [firstOwner + index] : []));
    shapes = new Shapes(scanner, owners);
    shapesBySettings.set(settings, shapes);
  }
  return shapes;
}

/** An allow-list and a detector without keywords may tell any two lines apart, and candidates are no edits. */
export function mayRepeat({ allow, everyLine, candidates }: CompiledOptions): boolean {
  return allow === undefined && everyLine.length === 0 && !candidates;
}

/** A search that can keep what was proposed on a line. */
export class RecordingSearch extends Search {
  /** Set to an empty list to record. */
  proposals: Proposal[] | undefined = undefined;

  override propose(view: View, proposal: Proposal): Outcome {
    const outcome = super.propose(view, proposal);
    // A suspect makes no edit, and so would be lost.
    if (outcome === "suspect") this.proposals = undefined;
    this.proposals?.push(proposal);
    return outcome;
  }
}

/** What to repeat of the line at `offset`, unless a verdict on it may hang on its digits. */
export function repeatOf(
  text: string,
  offset: number,
  proposals: readonly Proposal[],
  edits: readonly Edit[],
): Repeat | undefined {
  // Only pseudonyms are many enough to matter, so a line with a secret is always searched.
  if (edits.some(({ kind }) => kind !== "personal")) return undefined;
  const repeat = edits.map((edit): RepeatedEdit => {
    const [start, end] = [edit.start - offset, edit.end - offset];
    const replace = proposals.find((each) => each.start === start && each.end === end)?.replaceAlike;
    return { edit: { ...edit, start, end, replacement: detach(edit.replacement), value: detach(edit.value) }, replace };
  });
  const isRepeatable = ({ start, end, replaceAlike }: Proposal): boolean =>
    replaceAlike === undefined
      ? !NUMBER.test(text.slice(start, end))
      : repeat.some(({ edit, replace }) => replace === replaceAlike && edit.start === start && edit.end === end);
  if (!proposals.every(isRepeatable)) return undefined;
  return repeat.length === 0 ? NO_EDITS : repeat;
}

/** Adds the edits of the line at `offset`. False, with none added, if it must be searched after all. */
export function addRepeated(repeat: Repeat, text: string, offset: number, edits: Edit[]): boolean {
  const before = edits.length;
  for (const { edit, replace } of repeat) {
    const start = offset + edit.start;
    const end = offset + edit.end;
    if (replace === undefined) {
      edits.push({ ...edit, start, end });
      continue;
    }
    const value = text.slice(edit.start, edit.end);
    const replacement = replace(value);
    if (replacement === undefined) {
      edits.length = before;
      return false;
    }
    edits.push({ kind: edit.kind, rule: edit.rule, start, end, replacement, value, continued: false });
  }
  return true;
}
