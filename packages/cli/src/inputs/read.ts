import { ByteReader } from "@logrinse/stream/bytes";
import { open } from "./open.ts";
import { type Place, placeOf } from "./place.ts";
import { storedBytes } from "./stored.ts";
import type { Log, ReadOptions, Source } from "./types.ts";

/** A source's logs, in order: itself, or the members of its archives. */
export function readLogs(source: Source, options: ReadOptions): AsyncGenerator<Log> {
  return withStoredBytes(source, placeOf(source, options, false), logsIn);
}

/** Runs `use` on a source's bytes, and closes the source however that ends. */
export async function* withStoredBytes<T>(
  source: Source,
  place: Place,
  use: (bytes: AsyncIterable<Uint8Array>, place: Place) => AsyncIterable<T>,
): AsyncGenerator<T> {
  // A decoder keeps only the end of the last chunk, but a container may keep any of them.
  const isCopied = (): boolean => place.isBareLog && place.options.copiesChunks === true;
  const stored = new ByteReader(storedBytes(source, place.options, isCopied));
  try {
    yield* use(stored, place);
    try {
      if (place.options.onBytes && !place.live) while (await stored.next());
    } catch (error) {
      place.fail(error, "damaged");
    }
  } finally {
    // A read of a pipe may be waiting, and closing would wait behind it.
    if (!place.live) await stored.close();
  }
}

async function* logsIn(bytes: AsyncIterable<Uint8Array>, place: Place): AsyncGenerator<Log> {
  const opened = await open(bytes, place);
  try {
    if ("log" in opened) yield opened.log;
    if (!("members" in opened)) return;
    for await (const { member, place: inner } of opened.members) {
      if (member.content) yield* logsIn(member.content, inner);
    }
  } finally {
    if (!place.live) await opened.close();
  }
}

/** True if a file is an archive, whose logs can be read only one after another. A pipe is not looked at. */
export async function isArchive(source: Source): Promise<boolean> {
  if (source.path === undefined || source.size === undefined) return false;
  const options = { onProblem: (): void => {}, readSize: 16 * 1024 };
  const opened = await open(storedBytes(source, options), placeOf(source, options, false));
  await opened.close();
  return "members" in opened;
}
