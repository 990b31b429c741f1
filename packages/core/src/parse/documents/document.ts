import type { Delimiter } from "../../text/table.ts";
import type { Head } from "../syntax/head.ts";

/** A table under a header row. The roles are columns, from 0, or -1. */
export interface TableDocument {
  readonly format: "csv";
  readonly delimiter: Delimiter;
  readonly names: readonly string[];
  /** The header row, and any titles above it. */
  readonly headers: readonly string[];
  /** The table writes one and a half as `1,5`, and so a thousand as `1.000`. */
  readonly hasDecimalComma: boolean;
  readonly time: number;
  /** The date, where it stands apart from the time of day. */
  readonly date: number;
  readonly level: number;
  readonly message: number;
}

/** JSON whose records are the items of arrays. */
export interface JsonDocument {
  readonly format: "json-array" | "otlp";
  /** The key of those arrays. Without one, they are at the top. */
  readonly key: string | undefined;
  /** A line that starts with this starts an item of a top array, or else a whole document, whatever is still open. */
  readonly restart: string | undefined;
}

/** A log whose records are not found line by line. Plain data. */
export type Document = TableDocument | JsonDocument | { readonly format: "journal-export" };

/** A record of a document. Without a head, its text could not be read. */
export interface Entry {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly text: string;
  readonly head: Head | undefined;
}

/** Cuts a document's lines into entries. */
export interface Cutter {
  /** Takes a line, or a piece of one as `LineHandler` numbers them. False for a line that is no part of the document. */
  add(line: string, number: number, piece: number): boolean;
  /** Whether the last line may belong to an entry that is still to be given. */
  readonly isOpen: boolean;
  /** Gives up the open entry. */
  close(): void;
  /** Whether a line starts an entry whatever stands above it, so that a log can be cut there. */
  startsEntry(line: string): boolean;
}
