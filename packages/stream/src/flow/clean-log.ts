import type { CleanOptions, ParseOptions } from "@logrinse/core";
import type { CleanedBlock } from "@logrinse/core/engine";
import type { FlowFileAudit } from "@logrinse/core/internal/inspect";
import type { Audit } from "@logrinse/core/report";
import { cleanBlocks } from "./clean-blocks.ts";
import { cleanLabel } from "./clean-label.ts";
import { addTo, emptyTally, hasChanges, type Tally } from "./tally.ts";
import type { Log, Platform, Problem } from "./types.ts";
import type { WantedEdits } from "./wanted-edits.ts";

/** A block whose output, with a quarantine, lacks the garbled lines. */
export interface SortedBlock extends CleanedBlock {
  /** The block with those lines still in it, and their places among its output's lines. */
  readonly unsorted?: CleanedBlock;
  readonly moved?: ReadonlySet<number>;
}

/** How logs are cleaned, and who hears of it. */
export interface Cleaning {
  /** With its key, as from `resolveCleanOptions`, and the same object for every log. */
  readonly options: CleanOptions;
  readonly platform: Platform;
  /** False where nobody but the audit looks at a block's edits, which is faster: see `BlockOptions`. */
  readonly edits?: WantedEdits;
  readonly audit?: Pick<Audit, "file">;
  /** How the audit reads records. Each log's own `mtime` is added. */
  readonly parse?: ParseOptions;
  /** Counts are added to it as each log ends. */
  readonly tally?: Tally;
  /** Takes garbled lines out. */
  sort?(blocks: AsyncIterable<CleanedBlock>, log: Log): AsyncIterable<SortedBlock>;
}

/** Cleans, audits and counts one log. As `(log) => cleanLog(log, cleaning)` it is the `edit` of `rewrite`. */
export async function* cleanLog(log: Log, cleaning: Cleaning): AsyncGenerator<SortedBlock> {
  const { options, platform, audit, parse, sort } = cleaning;
  const startAudit = (): FlowFileAudit | undefined =>
    audit?.file(log.newName, { ...parse, mtime: log.mtime }) as FlowFileAudit | undefined;
  const tally = emptyTally();
  let audited: FlowFileAudit | undefined;
  let blocks: AsyncIterable<SortedBlock> | SortedBlock[];
  if (log.label) {
    blocks = [];
    for await (const block of cleanLabel(log.chunks, options)) blocks.push(block);
    // Nearly all labels are harmless, and would only crowd a report.
    if (!blocks.some(({ counts }) => hasChanges(counts))) return yield* blocks;
    audited = startAudit();
  } else {
    audited = startAudit();
    // A front end may hand in an audit of its own, which reads the blocks itself.
    const inspection = audited?.inspection;
    const edits = sort !== undefined || (audited !== undefined && !inspection) || (cleaning.edits ?? true);
    const cleaned = cleanBlocks(log.chunks, options, { platform, edits, inspection });
    blocks = sort?.(cleaned, log) ?? cleaned;
  }
  try {
    for await (const block of blocks) {
      audited?.push(block.unsorted ?? block);
      addTo(tally, block.counts);
      tally.lines += block.lines;
      tally.moved += block.moved?.size ?? 0;
      yield block;
    }
  } finally {
    if (log.isRefused()) audited?.discard?.();
    audited?.end();
    if (cleaning.tally && !log.isRefused()) {
      addTo(cleaning.tally, { ...tally, logs: 1, changedLogs: Number(hasChanges(tally)) });
    }
  }
}

/** Tells an audit of what was not read, or not in full. That is a fault unless it is `expected`. */
export function auditProblem(
  audit: Pick<Audit, "skip"> | undefined,
  { name, newName, kind, reason }: Problem,
  expected?: boolean,
): void {
  if (kind !== "recompressed") audit?.skip(newName ?? name, reason, expected);
}
