import type { Archive } from "../archives/container.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { editLabels } from "./labels.ts";
import { type PlacedMember, placeMembers } from "./members.ts";
import { type Opened, open } from "./open.ts";
import { type Place, placeOf } from "./place.ts";
import { withStoredBytes } from "./read.ts";
import { openText } from "./text.ts";
import type { EditLog, Input, Log, RewriteOptions } from "./types.ts";

/** Gives up the packing of what is not text, or cannot be read. That has been reported. */
class Refused extends Error {}

/**
 * An input's bytes with each log and label passed through `edit`, in the same containers and encodings. What cannot be
 * read is left out, and the containers around a damaged log are still whole. If the input as a whole is reported as
 * binary, discard what was given.
 */
export function rewrite(input: Input, edit: EditLog, options: RewriteOptions): AsyncGenerator<Uint8Array> {
  async function* edited(log: Log): AsyncGenerator<Uint8Array> {
    yield* log.encode(edit(log));
    if (log.isRefused()) throw new Refused();
  }

  async function contentOf(opened: Opened, place: Place): Promise<AsyncIterable<Uint8Array>> {
    const { reader, archive } = opened;
    if (reader && archive) return repackMembers(archive, reader, place);
    const log = reader && (await openText(reader, opened, place));
    if (log === undefined) throw new Refused();
    return edited(log);
  }

  async function* repack(
    stored: AsyncIterable<Uint8Array>,
    place: Place,
    onFallback?: () => void,
  ): AsyncGenerator<Uint8Array> {
    const opened = await open(stored, place);
    try {
      let bytes = await contentOf(opened, place);
      const kept = options.decompress && place.route.length === 0 ? [] : opened.layers;
      for (const layer of kept.toReversed()) {
        await editLabels(layer.labels, edit, place);
        bytes = layer.pack(bytes, (reason: string): void => {
          place.report("recompressed", reason);
          onFallback?.();
        });
      }
      yield* bytes;
      // These are not written again, but their secrets are to be rotated like any other.
      for (const layer of opened.layers) await editLabels(layer.labels, edit, place);
    } finally {
      await opened.close();
    }
  }

  function repackMember(placed: PlacedMember): AsyncIterable<Uint8Array> {
    const { member, place, content, newName, newSameAs: sameAs, newOwner: owner } = placed;
    let name = newName;
    const binary = content && options.keep?.get(place.route.join());
    if (binary) options.onProblem({ ...binary, kept: true });
    const onFallback = (): void => {
      name = gzipName(newName);
    };
    return member.pack({
      content: content && !binary ? repack(content, place, onFallback) : content,
      name: () => name,
      sameAs,
      owner,
    });
  }

  async function* repackMembers(archive: Archive, reader: ByteReader, outer: Place): AsyncGenerator<Uint8Array> {
    for await (const placed of placeMembers(archive, reader, outer)) {
      const { member, place, content } = placed;
      if (content === undefined && member.sameAs !== undefined && !archive.has?.(member.sameAs)) {
        place.report("excluded", "left out with the member that it is a hard link to");
        continue;
      }
      await editLabels(member.labels, edit, place, outer);
      yield* unlessRefused(repackMember(placed));
    }
    await editLabels(archive.labels, edit, outer);
    yield* archive.end();
  }

  return withStoredBytes(placeOf(input, options, true), (stored, place) => unlessRefused(repack(stored, place)));
}

async function* unlessRefused(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* bytes;
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
  }
}

/** The name for a file that was xz or bzip2, and is now gzip. */
export function gzipName(name: string): string {
  return name.replace(/\.(?:xz|bz2)$/i, ".gz").replace(/\.(?:txz|tbz2?)$/i, ".tgz");
}
