import type { EditKind } from "@logrinse/core";
import type { CleanedBlock, Edit } from "@logrinse/core/engine";
import { encodeText } from "@logrinse/core/internal/text";
import type { RuleCount } from "@logrinse/core/report";
import type { FindingPlace, Row } from "./protocol.ts";
import { cutRows, EDIT, type RowPosition, readRows, type Span, type StoredBlock } from "./rows.ts";

interface PlacedBlock extends StoredBlock {
  readonly from: RowPosition;
  readonly to: RowPosition;
}

/** Nearly every replacement is ASCII, and encoding millions of them would be slow. */
function byteLength(text: string): number {
  return /^[\0-\x7f]*$/.test(text) ? text.length : encodeText(text).length;
}

/** One log before and after cleaning, with an index of its rows and findings. */
export class CleanedLog {
  readonly rules: { readonly rule: string; readonly kind: EditKind; count: number }[] = [];
  readonly blocks: PlacedBlock[] = [];
  readonly end: RowPosition = { row: 0, finding: 0, line: 0, cleanedLine: 0, after: "line" };
  bytes: number = 0;
  readonly #ruleIndexes: Map<string, number> = new Map();

  add({ input, output, edits }: CleanedBlock): void {
    const packed = new Uint32Array(edits.length * EDIT.size);
    for (const [index, edit] of edits.entries()) {
      const at = index * EDIT.size;
      packed[at + EDIT.start] = edit.start;
      packed[at + EDIT.end] = edit.end;
      packed[at + EDIT.written] = byteLength(edit.replacement);
      packed[at + EDIT.rule] = this.#tally(edit);
      packed[at + EDIT.continued] = Number(edit.continued);
    }
    const from = { ...this.end };
    cutRows({ input, output, edits: packed }, this.rules, this.end);
    this.blocks.push({ input, output, edits: packed, from, to: { ...this.end } });
    this.bytes += input.length;
  }

  /** The cleaned text as UTF-8, in pieces that end at line ends. */
  outputs(): Uint8Array[] {
    return this.blocks.map((block: PlacedBlock): Uint8Array => block.output);
  }

  rows(first: number, last: number): Row[] {
    return this.blocks
      .filter(({ from, to }: PlacedBlock): boolean => to.row > first && from.row < last)
      .flatMap((block: PlacedBlock): Row[] => readRows(block, this.rules, block.from, first, last));
  }

  /** The finding after or before `current`, of one rule if that is given. It goes round at the ends. */
  step(current: number, direction: 1 | -1, rule?: string): FindingPlace | undefined {
    const blocks = direction === 1 ? this.blocks : this.blocks.toReversed();
    for (const origin of [current, direction === 1 ? -1 : this.end.finding]) {
      const isBeyond = (finding: number): boolean => (finding - origin) * direction > 0;
      for (const block of blocks) {
        if (block.edits.length === 0 || !(isBeyond(block.from.finding) || isBeyond(block.to.finding - 1))) continue;
        const fitting = this.#findingsIn(block, rule).filter(({ finding }: FindingPlace): boolean => isBeyond(finding));
        if (fitting.length > 0) return fitting.at(direction === 1 ? 0 : -1);
      }
    }
    return undefined;
  }

  /** The place of the block that holds a finding, and where the finding starts in that block's input. */
  startOf(finding: number): { readonly block: number; readonly start: number } {
    const block = this.blocks.findIndex(({ to }: PlacedBlock): boolean => finding < to.finding);
    const { edits, from } = this.blocks[block] as PlacedBlock;
    let edit = -EDIT.size;
    for (let passed = from.finding; passed <= finding; passed += Number(!edits[edit + EDIT.continued]))
      edit += EDIT.size;
    return { block, start: edits[edit + EDIT.start] as number };
  }

  #findingsIn(block: PlacedBlock, wanted: string | undefined): FindingPlace[] {
    const found: FindingPlace[] = [];
    const place = { ...block.from };
    cutRows(block, this.rules, place, ({ firstEdit, endEdit }: Span): void => {
      let finding = place.finding;
      for (let edit = firstEdit; edit < endEdit; edit += EDIT.size) {
        if (block.edits[edit + EDIT.continued]) continue;
        const { rule, kind } = this.rules[block.edits[edit + EDIT.rule] as number] as RuleCount;
        if (wanted === undefined || rule === wanted) found.push({ finding, row: place.row, rule, kind });
        finding++;
      }
    });
    return found;
  }

  #tally({ kind, rule, continued }: Edit): number {
    let index = this.#ruleIndexes.get(rule);
    if (index === undefined) {
      index = this.rules.push({ rule, kind, count: 0 }) - 1;
      this.#ruleIndexes.set(rule, index);
    }
    if (!continued) (this.rules[index] as { count: number }).count++;
    return index;
  }
}
