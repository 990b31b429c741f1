import { type CleanedBlock, createSorter, type Sorted } from "@logrinse/core/engine";
import type { Log, Source } from "../inputs/index.ts";
import type { Overwrite } from "../outputs/atomic-file.ts";
import { type Journal, openJournal } from "../outputs/journal.ts";
import { earlierEntries } from "../outputs/quarantine-file.ts";
import { createSingleFile } from "../outputs/single-file.ts";
import { printable } from "../terminal/messages.ts";
import { parseOptionsOf } from "./clean-options.ts";
import type { Job } from "./job.ts";
import type { Quarantine } from "./job-parts.ts";
import type { SortedBlock } from "./pass.ts";

/** How long a live input's lines may be held before they are judged on what has come. */
const HOLD_MS: number = 200;

/** Without a path, the lines are only taken out. */
export function createQuarantine(job: Job, path: string | undefined, overwrite: Overwrite): Quarantine {
  const earlier = path !== undefined && addsToQuarantine(job) ? earlierEntries(path) : undefined;
  const file = openFile(job, path, overwrite);
  if (earlier?.ending) file.write(Buffer.from(earlier.ending));
  const lineEnd = Buffer.from("\n");

  function keep({ block, output, moved }: Sorted, name: string, known: ReadonlySet<string> | undefined): SortedBlock {
    const entries = moved.flatMap(({ line, bytes }) => {
      const entry = Buffer.concat([Buffer.from(`${name}:${line}: `), bytes]);
      return known?.size && known.has(entry.toString("latin1")) ? [] : [entry, lineEnd];
    });
    if (entries.length > 0) file.write(Buffer.concat(entries));
    return { ...block, output, unsorted: block, moved: new Set(moved.map(({ index }) => index)) };
  }

  async function* sort(blocks: AsyncIterable<CleanedBlock>, log: Log, source: Source): AsyncGenerator<SortedBlock> {
    const sorter = createSorter(parseOptionsOf(job.options, log.mtime));
    const name = printable(log.name);
    // A run that was killed before it replaced this log has moved these lines already.
    const known = earlier?.of(name);
    const kept = (all: Sorted[]): SortedBlock[] => all.map((sorted) => keep(sorted, name, known));
    for await (const block of source.size === undefined ? withPauses(blocks) : blocks) {
      yield* kept(block ? sorter.push(block) : sorter.flush());
    }
    yield* kept(sorter.end());
  }

  return { mark: file.mark, sync: file.sync, commit: file.commit, sort };
}

/** These runs do not read again what an earlier one moved. */
function addsToQuarantine({ options, update }: Job): boolean {
  return options.inPlace === true || update !== undefined;
}

function openFile(job: Job, path: string | undefined, overwrite: Overwrite): Journal {
  const nowhere = { write(): void {}, mark: () => (): void => {}, sync(): void {}, async commit(): Promise<void> {} };
  if (path === undefined) return nowhere;
  // Where the input is not kept, the quarantine has the only copy of its lines, which a kill must not take away.
  if (addsToQuarantine(job)) return openJournal(path, "append");
  if (job.share.sources.some((source) => source.size === undefined)) return openJournal(path, overwrite);
  return { ...nowhere, ...createSingleFile(path, overwrite) };
}

/** Also gives `undefined` when it has to wait, and the first item since the last such pause has grown old. */
async function* withPauses<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item | undefined> {
  const iterator = items[Symbol.asyncIterator]();
  let due: number | undefined;
  for (;;) {
    const next = iterator.next();
    if (due !== undefined && (await outlasts(next, due))) {
      due = undefined;
      yield undefined;
    }
    const { done, value } = await next;
    if (done) return;
    due ??= Date.now() + HOLD_MS;
    yield value;
  }
}

function outlasts(work: Promise<unknown>, due: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(due - Date.now(), 10), true);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    work.then(settle, settle);
  });
}
