// What `--update` knows of the copies in a folder: a JSON line for each, of which the last counts. Lines are only added,
// so shards can share the file, and a kill loses one line at most. A copy with no line is merely made again.
import { closeSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import { openSync } from "../paths/fs.ts";
import { createAtomicFile, writeAll } from "./atomic-file.ts";
import { LEDGER_NAME } from "./debris.ts";
import { writing } from "./write-failure.ts";

/** What a copy was made from. It holds no log text. */
export interface Stamps {
  /** The input's inode, size and times. */
  readonly input: string;
  /** Keyed digests. */
  readonly options: string;
  readonly secrets: string;
}

export interface LedgerEntry {
  readonly version: 1;
  /** Its path under the folder. */
  readonly copy: string;
  /** The copy's own inode, size and times. */
  readonly state: string;
  /** Absent if the input was not done in full. */
  readonly from?: Stamps;
}

export interface Ledger {
  readonly entries: ReadonlyMap<string, LedgerEntry>;
  add(entry: LedgerEntry): void;
  /** Drops outdated lines, once they are most of the file. No other run should be adding any. */
  compact(isKept: (entry: LedgerEntry) => boolean): Promise<void>;
}

const { O_APPEND, O_CREAT, O_NOFOLLOW = 0, O_NONBLOCK = 0, O_RDONLY, O_WRONLY } = constants;
const SPARE_LINES: number = 100;

export function openLedger(folder: string): Ledger {
  const path = join(folder, LEDGER_NAME);
  const text = textOf(path);
  const lines = text.split("\n");
  const entries = new Map(lines.flatMap(entriesIn).map((entry) => [entry.copy, entry]));
  let ending = text === "" || text.endsWith("\n") ? "" : "\n";
  let fd: number | undefined;
  return {
    entries,
    add(entry: LedgerEntry): void {
      writing(path, () => {
        fd ??= openSync(path, O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW | O_NONBLOCK, 0o600);
        writeAll(fd, `${ending}${JSON.stringify(entry)}\n`);
      });
      ending = "";
      entries.set(entry.copy, entry);
    },
    async compact(isKept: (entry: LedgerEntry) => boolean): Promise<void> {
      if (fd !== undefined) closeSync(fd);
      fd = undefined;
      const kept = [...entries.values()].filter(isKept);
      if (lines.length <= 2 * kept.length + SPARE_LINES) return;
      const file = createAtomicFile(path, "always", { device: false });
      file.write(kept.map((entry) => `${JSON.stringify(entry)}\n`).join(""));
      await file.commit();
    },
  };
}

function textOf(path: string): string {
  let fd: number | undefined;
  try {
    fd = openSync(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    return readFileSync(fd, "utf8");
  } catch {
    return "";
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** None for a line that was cut short, or that another version wrote. */
function entriesIn(line: string): LedgerEntry[] {
  try {
    const entry = JSON.parse(line);
    return entry.version === 1 && typeof entry.copy === "string" ? [entry] : [];
  } catch {
    return [];
  }
}
