import { PLAIN } from "../formats/catalog.ts";
import type { LogRecord } from "../records/record.ts";
import { TimeReader } from "../time/reader.ts";
import type { LineKind } from "./assemble/sink.ts";
import { HeadFinder } from "./detect/head-finder.ts";
import type { Layout } from "./detect/layout.ts";
import { plainLine } from "./lines.ts";
import { LogReader } from "./log-reader.ts";
import type { ParseOptions } from "./options.ts";

/** What one line is. */
export interface ClassifiedLine {
  /** From 1. */
  readonly line: number;
  readonly kind: LineKind;
  /** The time of the record that it is in. */
  readonly time: string | undefined;
}

/** Says what each line of one log is: once for every line, in order, but only when the format is known. */
export interface LineClassifier {
  push(text: string): ClassifiedLine[];
  /** For a live log, as in `Parser`. */
  flush(): ClassifiedLine[];
  end(): ClassifiedLine[];
  /** The name of the log's format, or of its envelope. */
  format(): string;
}

/** A longer line is taken for a head unread, so that memory stays flat. */
const LONGEST_LINE = 4 * 1024 * 1024;

/** The name that a log's format goes by. */
export function formatName(layout: Layout | undefined): string {
  return layout?.envelopes[0] ?? layout?.name ?? PLAIN;
}

/**
 * Makes a classifier, which judges lines as the parser does but keeps no text.
 * @example
 * const classifier = createLineClassifier();
 * [...classifier.push("[INFO] up\n#?!\n"), ...classifier.end()].map((line) => line.kind); // ["head", "garbled"]
 */
export function createLineClassifier(options: ParseOptions = {}): LineClassifier {
  const lines: ClassifiedLine[] = [];
  const note = (line: number, kind: LineKind, record: LogRecord | undefined): void => {
    lines.push({ line, kind, time: record?.time });
  };
  const log = new LogReader(
    { ...options, fields: false, raw: false, minLevel: undefined },
    { line: note },
    LONGEST_LINE,
  );
  return {
    push(text: string): ClassifiedLine[] {
      log.push(text);
      return lines.splice(0);
    },
    flush(): ClassifiedLine[] {
      log.flush();
      return lines.splice(0);
    },
    end(): ClassifiedLine[] {
      log.end();
      return lines.splice(0);
    },
    format: (): string => formatName(log.reader?.layout),
  };
}

/**
 * Makes a function that reads the time in a line's head, with no sample of the log.
 * @example
 * createTimeFinder()("2025-03-04 10:00:00 INFO up"); // "2025-03-04T10:00:00Z"
 */
export function createTimeFinder(options: ParseOptions = {}): (line: string) => string | undefined {
  const own = options.pattern === undefined ? options.formats : [{ name: "pattern", pattern: options.pattern }];
  const finder = new HeadFinder({ formats: [], fallback: "any" }, own);
  const reader = new TimeReader(options);
  return (line: string): string | undefined => {
    const time = finder.find(plainLine(line))?.time ?? /^\{"log":.*"time":"([^"]{20,40})"\}$/.exec(line)?.[1];
    return time === undefined ? undefined : reader.read(time);
  };
}
