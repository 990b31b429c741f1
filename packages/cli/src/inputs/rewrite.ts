import type { Archive } from "../archives/container.ts";
import { type Opened, open, type PlacedMember } from "./open.ts";
import { type Place, placeOf } from "./place.ts";
import { withStoredBytes } from "./read.ts";
import type { EditLog, RewriteOptions, Source } from "./types.ts";

/**
 * A source's bytes with each log passed through `edit`, in the same containers and encodings. What cannot be read is
 * left out, and the containers around a damaged log are still whole.
 */
export function rewrite(source: Source, edit: EditLog, options: RewriteOptions): AsyncGenerator<Uint8Array> {
  const { pool } = options;

  function repack(opened: Opened, place: Place, onFallback?: () => void): AsyncIterable<Uint8Array> | undefined {
    if ("skipped" in opened) return undefined;
    let bytes = "log" in opened ? opened.log.encode(edit(opened.log)) : repackMembers(opened.archive, opened.members);
    for (const layer of opened.layers.toReversed()) {
      bytes = layer.pack(bytes, pool, (reason: string): void => {
        place.report("recompressed", reason);
        onFallback?.();
      });
    }
    return bytes;
  }

  async function* repackMembers(archive: Archive, members: AsyncIterable<PlacedMember>): AsyncGenerator<Uint8Array> {
    for await (const { member, place } of members) {
      let newName: string | undefined;
      const opened = member.content && (await open(member.content, place));
      try {
        const content =
          opened &&
          repack(opened, place, (): void => {
            newName = gzipName(member.name);
          });
        if (content || !opened) yield* member.pack(content, pool, (): string | undefined => newName);
      } finally {
        await opened?.close();
      }
    }
    yield* archive.end();
  }

  return withStoredBytes(
    source,
    placeOf(source, options, true),
    async function* (bytes: AsyncIterable<Uint8Array>, place: Place): AsyncGenerator<Uint8Array> {
      const opened = await open(bytes, place);
      try {
        yield* repack(opened, place) ?? [];
      } finally {
        if (!place.live) await opened.close();
      }
    },
  );
}

/** The name for a file that was xz or bzip2, and is now gzip. */
export function gzipName(name: string): string {
  return name.replace(/\.(?:xz|bz2)$/i, ".gz").replace(/\.(?:txz|tbz2?)$/i, ".tgz");
}
