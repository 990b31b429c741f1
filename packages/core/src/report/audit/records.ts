import type { CleanedBlock } from "../../clean/block.ts";
import type { LineKind } from "../../parse/assemble/sink.ts";
import { LogReader } from "../../parse/log-reader.ts";
import type { ParseOptions } from "../../parse/options.ts";
import { eachStretch } from "../../text/stretches.ts";
import { type BlockFacts, linesOfSecrets } from "./inspect.ts";
import { createSkimmer, type Skimmed, type Skimming } from "./skim.ts";

/** A longer line is taken for a head unread, as the quarantine takes it. */
const LONGEST_LINE: number = 4 * 1024 * 1024;

/** Reads a log's cleaned text as records, to find its garbled lines and the times of its secrets. */
export interface RecordReader {
  /** How blocks can be skimmed from now on, if they can. */
  skimming(): Skimming | undefined;
  push(block: CleanedBlock, facts: BlockFacts): void;
  end(): void;
}

/** `onLine` hears, in order, of every garbled line and, with `times`, of every line that holds a secret; and of others. */
export function createRecordReader(
  options: ParseOptions,
  times: boolean,
  onLine: (line: number, kind: LineKind, time: string | undefined) => void,
): RecordReader {
  const log = new LogReader(
    { ...options, fields: false, raw: false, minLevel: undefined },
    { line: (line, kind, record) => onLine(line, kind, record?.time) },
    LONGEST_LINE,
  );

  function skimming(): Skimming | undefined {
    const layout = log.settled ? log.reader?.layout : undefined;
    // In an envelope, the lines of several programs take turns.
    return layout?.envelopes.length === 0 ? { layout, formats: options.formats, times } : undefined;
  }

  function read(skimmed: Skimmed): void {
    for (const part of skimmed) {
      if (typeof part === "string") log.push(part);
      else log.reader?.skip(part);
    }
  }

  return {
    skimming,
    push({ output, edits }: CleanedBlock, { skimmed, places }: BlockFacts): void {
      const known = skimmed ? undefined : skimming();
      const skimmer = known && createSkimmer(known, linesOfSecrets(edits, places));
      if (!skimmed) eachStretch(output, (text) => (skimmer ?? log).push(text));
      read(skimmed ?? skimmer?.skimmed ?? []);
    },
    end: (): void => log.end(),
  };
}
