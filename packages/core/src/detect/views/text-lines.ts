import type { Redaction } from "../../redact/redaction.ts";
import type { Fragment, Line } from "./line.ts";

/** A decoded text of any number of lines, and the way back from its offsets. */
export interface DecodedText extends Pick<Line, "text" | "hide" | "locate"> {
  /** The line after its last, where the text goes on in another record. */
  beyond?(step: "next" | "lookAhead"): Line | undefined;
}

const LINE_END = /\r\n?|\n/g;

export function firstLineOf(decoded: DecodedText): Line | undefined {
  return lineAt(decoded, 0);
}

/** The text's own lines, without those beyond it. */
export function* linesOf(decoded: DecodedText): Iterable<Line> {
  for (let line = lineAt(decoded, 0); line; line = lineAt(decoded, line.nextStart)) yield line;
}

function lineAt(decoded: DecodedText, start: number): TextLine | undefined {
  return start < decoded.text.length ? new TextLine(decoded, start) : undefined;
}

class TextLine implements Line {
  readonly text: string;
  readonly nextStart: number;

  constructor(
    private readonly decoded: DecodedText,
    private readonly start: number,
  ) {
    LINE_END.lastIndex = start;
    const lineEnd = LINE_END.exec(decoded.text);
    this.text = decoded.text.slice(start, lineEnd?.index);
    this.nextStart = lineEnd ? LINE_END.lastIndex : decoded.text.length;
  }

  next(): Line | undefined {
    return lineAt(this.decoded, this.nextStart) ?? this.decoded.beyond?.("next");
  }

  lookAhead(): Line | undefined {
    return lineAt(this.decoded, this.nextStart) ?? this.decoded.beyond?.("lookAhead");
  }

  hide(start: number, end: number, redaction: Redaction): void {
    this.decoded.hide(this.start + start, this.start + Math.min(end, this.text.length), redaction);
  }

  locate(start: number, end: number): Fragment {
    return this.decoded.locate(this.start + start, this.start + end);
  }
}
