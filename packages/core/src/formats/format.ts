import type { LevelName } from "../levels/levels.ts";
import type { LogRecord } from "../records/record.ts";

/** How to read a date such as 03/04/05. */
export type DateOrder = "dmy" | "mdy" | "ymd";

/** Some log text and exactly what it parses to. A missing year is 2025. */
export interface FormatSample {
  readonly text: string;
  readonly records: readonly Partial<Pick<LogRecord, "time" | "level" | "message" | "fields">>[];
}

/** A log format, as plain data. */
export interface Format {
  readonly name: string;
  readonly description?: string;
  /**
   * A regex with named groups, or grok, that matches from the start of a record's first line; or several, tried in turn.
   * The groups `time`, `level` and `message` fill the record, and the others become fields. With no group named
   * `message`, the message is the rest of the line.
   */
  readonly pattern: string | readonly string[];
  /** The format's own ways to write a level, such as `{ "!": "error" }`. */
  readonly levels?: Readonly<Record<string, LevelName>>;
  /** The type of a field, where its text should not decide. */
  readonly types?: Readonly<Record<string, "string" | "number">>;
  readonly dateOrder?: DateOrder;
  readonly samples?: readonly FormatSample[];
  /** Lines that look like this format and are not. */
  readonly nearMisses?: readonly string[];
}

/** What only the built-in formats need. Their patterns are JavaScript regexes, each written to run in linear time. */
export interface BuiltInFormat extends Format {
  readonly description: string;
  readonly samples: readonly FormatSample[];
  readonly nearMisses: readonly string[];
  /**
   * Every head holds one of these texts or, for one such as `^[`, starts with that character. Detection compiles and runs a
   * format's patterns only for such lines.
   */
  readonly clues?: readonly string[];
  /** Looser patterns, for the odd lines of a file that is mostly in this format. */
  readonly also?: readonly string[];
  /** A syntax that no regex can read; `pattern` then only picks the lines to try. */
  readonly syntax?: "json" | "logfmt" | "w3c" | "zeek";
  /** The syntax of the group named `data`, or else of the message, whose items become fields. */
  readonly data?: "pairs" | "cef" | "structured" | "measures";
  /** The format wraps the lines of another: as JSON, or behind a prefix whose group `partial` marks a line that goes on. */
  readonly envelope?: "json" | "prefix";
  /** Where an envelope's pattern is loose, a good share of the lines must match this one too. */
  readonly proof?: string;
  /** Its records are found by a reader of the whole file, and it has no pattern. */
  readonly document?: true;
  /** Its values are escaped as web servers do it. */
  readonly escapes?: true;
  /** Lines that belong to the file and not to a record. */
  readonly header?: string;
  /** Patterns for the further lines of a head that takes several. */
  readonly headLines?: readonly string[];
  /** The syntax of a whole record, which is read again once all its lines are there. */
  readonly wholeRecord?: "json";
  /** The message starts the rest of a row of CSV, which may take several lines. These are the columns after it. */
  readonly restOfRow?: readonly string[];
  /** Any line under a head is part of its message. */
  readonly freeText?: true;
  /** Other text often has this shape, so it counts only in a file that is mostly in this format. */
  readonly weak?: true;
  /** A lone `-` stands for a missing value. */
  readonly dashIsEmpty?: true;
}

/** A format with any of the built-in formats' traits. */
export type AnyFormat = Format & Partial<BuiltInFormat>;
