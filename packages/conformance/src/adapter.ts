import type { CleanOptions, LogRecord, ParseOptions } from "@logrinse/core";

/** The options that the cases use. */
export type CleanSettings = Pick<CleanOptions, "skip" | "split" | "pii" | "tagUsers"> & {
  key?: string;
  encoding?: string;
};
export type ParseSettings = Pick<ParseOptions, "timezone" | "year" | "pattern"> & { encoding?: string };

/** Takes a log as bytes, in any encoding and perhaps compressed, or an archive of logs. It rejects binary input. */
export interface ByteAdapter {
  readonly takes: "bytes";
  /** False where a run is costly, to run each case at one chunk size only. */
  readonly everySize?: boolean;
  /** Gives the cleaned log in its own encoding, with or without its containers. */
  clean(chunks: Uint8Array[], options: CleanSettings): Promise<Uint8Array>;
  parse(chunks: Uint8Array[], options: ParseSettings): Promise<LogRecord[]>;
}

/** Takes a log as text. */
export interface TextAdapter {
  readonly takes: "text";
  clean(chunks: string[], options: CleanSettings): string | Promise<string>;
  parse(chunks: string[], options: ParseSettings): LogRecord[] | Promise<LogRecord[]>;
}

export type Adapter = ByteAdapter | TextAdapter;
