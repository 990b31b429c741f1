import type { DateOrder, Format } from "../formats/format.ts";
import type { LevelName } from "../levels/levels.ts";

/** How to parse one log. Plain data, so that it can be sent to a worker. */
export interface ParseOptions {
  /** A format's name, instead of detection. `plain` gives one record a line. */
  readonly inputFormat?: string;
  /** A regex with named groups, or grok, instead of detection. */
  readonly pattern?: string;
  /** Your own formats, which are tried before the built-in ones. */
  readonly formats?: readonly Format[];
  /** The zone of times that name none: an IANA name or an offset. UTC by default. */
  readonly timezone?: string;
  /** The year of the first record, where times have none. */
  readonly year?: number;
  /** When the log was last written, in epoch milliseconds. A missing year comes from it. Now by default. */
  readonly mtime?: number;
  readonly dateOrder?: DateOrder;
  /** The name to put in each record's `file`. */
  readonly file?: string;
  /** Keeps each record's original lines in `raw`. */
  readonly raw?: boolean;
  /** `false` says that `fields` will not be read, so the parser may leave it incomplete, which is faster. */
  readonly fields?: boolean;
  /** Says that records below this level will not be read, so the parser may leave some of them out, which is faster. */
  readonly minLevel?: LevelName;
}
