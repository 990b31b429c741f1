import { applyRedactions, mergeOverlaps, type RedactedSpan } from "../redact/overlaps.ts";
import type { Redaction } from "../redact/redaction.ts";
import { scannerFor } from "../scan/scanner.ts";
import type { Detector } from "./detector.ts";
import { Search, type SearchSettings, withoutKeywords } from "./search.ts";
import type { Fragment, Line } from "./views/line.ts";

/** The settings for a search with these detectors and nothing else. */
export function searchSettings(detectors: readonly Detector[], allow?: SearchSettings["allow"]): SearchSettings {
  const scanner = scannerFor(
    detectors.map(({ keywords }) => keywords),
    detectors.map(({ literals = [] }) => literals),
  );
  return { detectors, scanner, firstOwner: 0, everyLine: withoutKeywords(detectors), allow };
}

/** Runs the detectors over a string as it is, with no repair, and hides what the policy says. */
export function redactText(text: string, settings: SearchSettings): string {
  const spans: RedactedSpan[] = [];
  const search = new Search(settings);
  for (let line: Line | undefined = new StringLine(text, 0, spans); line; line = line.next()) search.scan(line);
  return spans.length === 0 ? text : applyRedactions(text, mergeOverlaps(spans));
}

const LINE_END: RegExp = /\r\n?|\n/g;

class StringLine implements Line {
  readonly text: string;
  private readonly nextStart: number;

  constructor(
    private readonly whole: string,
    private readonly start: number,
    private readonly spans: RedactedSpan[],
  ) {
    LINE_END.lastIndex = start;
    const lineEnd = LINE_END.exec(whole);
    this.text = whole.slice(start, lineEnd?.index);
    this.nextStart = lineEnd ? LINE_END.lastIndex : whole.length;
  }

  next(): Line | undefined {
    return this.nextStart < this.whole.length ? new StringLine(this.whole, this.nextStart, this.spans) : undefined;
  }

  lookAhead(): Line | undefined {
    return this.next();
  }

  hide(start: number, end: number, redaction: Redaction): void {
    this.spans.push({ start: this.start + start, end: this.start + Math.min(end, this.text.length), redaction });
  }

  locate(start: number, end: number): Fragment {
    return { line: this, start, end };
  }
}
