import type { CleanedBlock, Edit, Finding } from "./block.ts";
import { compileOptions } from "./compile.ts";
import { createExplainer, type Explanation } from "./explain.ts";
import { createLocator } from "./locator.ts";
import type { CleanOptions } from "./options.ts";

/** One detector's part in an edit. */
export interface Cause extends Pick<Explanation, "detector" | "name" | "decoded" | "reasons"> {
  /** What that detector looks for, in words. */
  readonly description: string;
}

const NAMELESS: string = "A value that has no name, and looks like a secret.";

/** Why one edit was made, its own rule first. The block must have been cleaned with `options`, from `explaining`. */
export function causesOf(block: CleanedBlock, edit: Edit, options: CleanOptions): Cause[] {
  const { line, column, length } = createLocator().locate({ ...block, edits: [edit] })[0] as Finding;
  const isPart = (span: Explanation): boolean =>
    span.outcome === "hide" &&
    span.line === line &&
    span.column < column + length &&
    span.column + span.length > column;
  const { detectors } = compileOptions(options);
  return createExplainer(options)(block)
    .filter(isPart)
    .sort((a, b) => Number(b.rule === edit.rule) - Number(a.rule === edit.rule))
    .map(({ detector, name, decoded, reasons }): Cause => {
      const description = detectors.find((each) => each.name === detector)?.description ?? NAMELESS;
      return { detector, name, decoded, reasons, description };
    });
}
