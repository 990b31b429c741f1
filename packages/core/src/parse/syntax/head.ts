import type { AnyFormat } from "../../formats/format.ts";
import type { LevelName } from "../../levels/levels.ts";
import { type NumberReader, numberReader } from "../../levels/numbers.ts";
import type { Fields } from "../../records/record.ts";
import type { Directives } from "./directives.ts";

/** What a record's first line holds. */
export interface Head {
  /** As it was written. */
  time: string | undefined;
  level: LevelName;
  message: string;
  fields: Fields;
  format: AnyFormat;
  /** False where other text could look the same, so that only a file of such lines shows the format. */
  sure: boolean;
}

/** What a reader needs beyond the line. */
export interface ReadContext {
  /** Whether `fields` will be read. */
  readonly fields: boolean;
  readonly directives: Directives | undefined;
  readonly readNumber: NumberReader;
}

/** Reads a line as a head, if it is one in this reader's format. */
export type HeadReader = (line: string, context: ReadContext) => Head | undefined;

/** For a look at a line that needs no fields. */
export const GLANCE: ReadContext = { fields: false, directives: undefined, readNumber: numberReader(undefined) };
