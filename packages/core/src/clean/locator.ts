import { TextCursor } from "../text/cursor.ts";
import { CR, LF } from "../text/line-ends.ts";
import type { CleanedBlock, Edit, Finding } from "./block.ts";

/** Gives one finding for each edit of a block. It must see every block of a log, in order. */
export interface Locator {
  locate(block: CleanedBlock): Finding[];
}

/**
 * Makes a locator, which turns byte offsets into lines and columns.
 * @example
 * const locator = createLocator();
 * const findings = blocks.flatMap((block) => locator.locate(block));
 */
export function createLocator(): Locator {
  let line = 1;
  /** The code points of the current line that earlier blocks held. */
  let before = 0;
  return {
    locate({ input, edits, lines }: CleanedBlock): Finding[] {
      const firstLine = line;
      const hasCr = input.includes(CR);
      let cursor = new TextCursor(input);
      let lineEnd = endFrom(0);

      function endFrom(start: number): number {
        let at = hasCr ? start : input.indexOf(LF, start);
        if (hasCr) while (at < input.length && input[at] !== LF && input[at] !== CR) at++;
        return at < 0 ? input.length : at;
      }

      function columnAt(offset: number): number {
        let start = -1;
        for (; lineEnd < offset; lineEnd = endFrom(start)) {
          start = lineEnd + (input[lineEnd] === CR && input[lineEnd + 1] === LF ? 2 : 1);
          line++;
          before = 0;
        }
        if (start >= 0) cursor = new TextCursor(input, start);
        cursor.unitAt(offset);
        return before + cursor.points + 1;
      }

      const findings = edits.map(({ kind, rule, start, end, replacement, continued }: Edit): Finding => {
        const column = columnAt(start);
        const finding = { kind, rule, line, column, length: columnAt(end) - column, replacement };
        return continued ? { ...finding, continued } : finding;
      });
      const endsLine = input.at(-1) === LF || input.at(-1) === CR;
      before = endsLine ? 0 : columnAt(input.length) - 1;
      if (endsLine) line = firstLine + lines;
      return findings;
    },
  };
}
