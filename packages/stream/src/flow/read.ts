import { ByteReader } from "../chunks/reader.ts";
import { labelLogs } from "./labels.ts";
import { placeMembers } from "./members.ts";
import { open } from "./open.ts";
import { type Place, placeOf } from "./place.ts";
import { openText } from "./text.ts";
import type { Input, Log, Problem, ReadOptions } from "./types.ts";

/** An input's logs, in order: itself, or the members of its archives. What cannot be read is reported and skipped. */
export function readLogs(input: Input, options: ReadOptions): AsyncGenerator<Log> {
  return withStoredBytes(placeOf(input, options, false), logsIn);
}

/** Runs `use` on an input's bytes, and closes the input however that ends. */
export async function* withStoredBytes<T>(
  place: Place,
  use: (bytes: AsyncIterable<Uint8Array>, place: Place) => AsyncIterable<T>,
): AsyncGenerator<T> {
  // A decoder keeps only the end of the last chunk, but a container may keep any of them.
  const stored = new ByteReader(place.input.bytes({ isPlain: () => place.isPlain, again: false }));
  try {
    yield* use(stored, place);
    try {
      if (place.options.toEnd && !place.live) while (await stored.next());
    } catch (error) {
      place.fail(error, "damaged");
    }
  } finally {
    if (!place.live) await stored.close();
  }
}

async function* logsIn(
  bytes: AsyncIterable<Uint8Array>,
  place: Place,
  onEnter?: (place: Place) => void,
): AsyncGenerator<Log> {
  onEnter?.(place);
  const opened = await open(bytes, place);
  const { reader, archive, layers } = opened;
  try {
    if (reader && archive) {
      for await (const { member, place: inner, content } of placeMembers(archive, reader, place)) {
        yield* labelLogs(member.labels, inner, place);
        if (content) yield* logsIn(content, inner, onEnter);
      }
      yield* labelLogs(archive.labels, place);
    } else if (reader) {
      const log = await openText(reader, opened, place);
      if (log === undefined) return;
      yield log;
      if (log.isRefused()) return;
    }
    for (const layer of layers) yield* labelLogs(layer.labels, place);
  } finally {
    await opened.close();
  }
}

/** True if an input is an archive, whose logs can be read only one after another. */
export async function isArchive(input: Input, { platform }: Pick<ReadOptions, "platform">): Promise<boolean> {
  const place = placeOf(input, { platform, onProblem(): void {} }, false);
  const opened = await open(input.bytes({ isPlain: () => false, again: true }), place);
  await opened.close();
  return opened.archive !== undefined;
}

/**
 * Finds an archive's binary members, for `rewrite` to keep. That takes a reading of its own, since a member may turn out
 * to be binary only at its end, when its bytes are gone.
 */
export async function binaryMembers(input: Input, options: ReadOptions): Promise<Map<string, Problem>> {
  const { platform, encoding, filter, rename } = options;
  const found = new Map<string, Problem>();
  let route = "";
  function onProblem(problem: Problem): void {
    if (problem.kind === "binary" && problem.member) found.set(route, problem);
  }
  function onEnter(place: Place): void {
    route = place.route.join();
  }
  const place = placeOf(input, { platform, encoding, filter, rename, onProblem }, false);
  const bytes = input.bytes({ isPlain: () => false, again: true });
  const stored = new ByteReader(bytes);
  try {
    for await (const log of logsIn(stored, place, onEnter)) for await (const _ of log.chunks);
  } finally {
    await stored.close();
  }
  return found;
}
