import type { AnyFormat, DateOrder } from "../../formats/format.ts";
import type { ScaleName } from "../../levels/numbers.ts";
import type { YearMark } from "../../time/years.ts";
import type { Document } from "../documents/document.ts";

/** A format that a log was found, or said, to be in. */
export interface LayoutFormat {
  /** A built-in format's name, or the whole of an inferred format or a user's. */
  readonly format: string | AnyFormat;
  readonly own: boolean;
  /** Enough of the log is in this format to trust its looser patterns and its doubtful matches. */
  readonly trusted: boolean;
}

/** All that is decided once for a log. Plain data, so that it can be sent to a worker. */
export interface Layout {
  /** The name of the format that most of the log is in. */
  readonly name: string;
  /** In the order in which they are tried. With none, each line is a record. */
  readonly formats: readonly LayoutFormat[];
  readonly envelopes: readonly string[];
  /** Set where records are not found line by line. `formats` then reads only the lines that are no part of it. */
  readonly document?: Document | undefined;
  /** The scale of numbered levels, if the sample had any. */
  readonly scale?: ScaleName | "unknown" | undefined;
  /** What reads a line that fits none of `formats`. */
  readonly fallback: "any" | "generic" | "none";
  readonly dateOrder?: DateOrder | undefined;
  /** The sample fitted another order too. */
  readonly orderAssumed?: boolean | undefined;
  /** Where the log starts, if its times have no year. */
  readonly firstMark?: YearMark | undefined;
}

const ORDER_WORDS: Readonly<Record<DateOrder, string>> = {
  dmy: "day/month/year",
  mdy: "month/day/year",
  ymd: "year/month/day",
};

/** What a user should be told about a layout. */
export function notesOn(layout: Layout | undefined): string[] {
  const notes: string[] = [];
  if (layout?.orderAssumed && layout.dateOrder !== undefined) {
    const order = ORDER_WORDS[layout.dateOrder];
    notes.push(`dates were assumed to be ${order}; if they are not, set --date-order to dmy, mdy or ymd`);
  }
  if (layout?.scale === "unknown")
    notes.push("nothing shows what its numbered levels mean, so they are unknown; the numbers are kept as fields");
  return notes;
}
