import type { LogRecord } from "../records/record.ts";
import { notesOn } from "./detect/layout.ts";
import { LogReader } from "./log-reader.ts";
import type { ParseOptions } from "./options.ts";

/** Parses one log, chunk by chunk. */
export interface Parser {
  /** Takes more text. The first lines are held until they show the format, and a record until the next one starts. */
  push(text: string): LogRecord[];
  /**
   * For a live log: gives every record that is held. Call it soon after the first text, and whenever the log goes
   * quiet. From then on `push` waits for no sample.
   */
  flush(): LogRecord[];
  end(): LogRecord[];
  /** What had to be assumed, such as the order of day and month, in sentences for the user. */
  notes(): string[];
}

/**
 * Makes a parser that gives the same records as `parse`, wherever the chunks are cut.
 * @example
 * const parser = createParser();
 * const records = [...parser.push("[INFO] Disk mou"), ...parser.push("nted\n"), ...parser.end()];
 */
export function createParser(options: ParseOptions = {}): Parser {
  const records: LogRecord[] = [];
  const log = new LogReader(options, { record: (record: LogRecord): void => void records.push(record) });
  return {
    push(text: string): LogRecord[] {
      log.push(text);
      return records.splice(0);
    },
    flush(): LogRecord[] {
      log.flush();
      return records.splice(0);
    },
    end(): LogRecord[] {
      log.end();
      return records.splice(0);
    },
    notes: (): string[] => notesOn(log.reader?.layout),
  };
}

/**
 * Parses a log into records. Its format is detected, unless the options name one.
 * @example
 * parse("2025-03-04 10:00:00 WARN Tape low")[0].level; // "warning"
 */
export function parse(text: string, options: ParseOptions = {}): LogRecord[] {
  const parser = createParser(options);
  return parser.push(text).concat(parser.end());
}
