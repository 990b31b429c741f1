import type { Redaction } from "../../redact/redaction.ts";

/**
 * A line of text, without its line end, and the way back from it to the log. It is a line of the log itself, or one
 * that was decoded from it. Detectors never hold one: they get a `View` of it.
 */
export interface Line {
  readonly text: string;
  /** The following line. Undefined at the end of the input, and past the reach of lookahead. */
  next(): Line | undefined;
  /** Like `next`, but a live stream holds this line back until the following one is there. */
  lookAhead(): Line | undefined;
  /** Replaces a span. A decoded line passes it on to the line that it came from, in that line's own spelling. */
  hide(start: number, end: number, redaction: Redaction): void;
  /** Where a span stands in the log: its first part, if it is spread over several lines. */
  locate(start: number, end: number): Fragment;
}

/** A part of a line. */
export interface Fragment {
  readonly line: Line;
  readonly start: number;
  readonly end: number;
}
