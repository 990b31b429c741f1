import { ByteReader } from "@logrinse/stream/bytes";
import type { Archive, Compressed, Member } from "../archives/container.ts";
import { containerKind, HEAD_BYTES } from "../archives/kinds.ts";
import { filterFor } from "./globs.ts";
import type { Place } from "./place.ts";
import { isLiveText, openText } from "./text.ts";
import type { Log } from "./types.ts";

const MAX_ARCHIVE_DEPTH = 3;
const MAX_COMPRESSION_DEPTH = 3;

/** What some bytes hold: a log or an archive, inside these layers of compression, outermost first. */
export type Opened = { readonly layers: readonly Compressed[]; close(): Promise<void> } & (
  | { readonly log: Log }
  | { readonly archive: Archive; readonly members: AsyncIterable<PlacedMember> }
  | { readonly skipped: true }
);

/** A member that can be read, or that has no content. */
export interface PlacedMember {
  readonly member: Member;
  readonly place: Place;
}

/** Finds out what the bytes are, by content. What cannot be read is reported and skipped. */
export async function open(bytes: AsyncIterable<Uint8Array>, place: Place): Promise<Opened> {
  let reader = new ByteReader(bytes);
  const readers = [reader];
  const layers: Compressed[] = [];
  const close = async (): Promise<void> => {
    for (const each of readers.toReversed()) await each.close();
  };
  const refuse = (reason: string): Opened => {
    place.report("unreadable", reason);
    return { layers, close, skipped: true };
  };
  for (;;) {
    const head = await reader.peek(HEAD_BYTES, place.live ? isLiveText : undefined);
    if (head.length === 0) {
      try {
        await reader.next();
      } catch (error) {
        place.fail(error, "unreadable");
        return { layers, close, skipped: true };
      }
    }
    const container = await containerKind(head)?.open(reader);
    if (container === undefined) {
      const log = await openText(reader, place);
      place.isBareLog = log !== undefined && layers.length === 0;
      return log ? { layers, close, log } : { layers, close, skipped: true };
    }
    if ("members" in container) {
      if (place.depth >= MAX_ARCHIVE_DEPTH)
        return refuse(`archives are nested more than ${MAX_ARCHIVE_DEPTH} deep; unpack the outer one first`);
      return { layers, close, archive: container, members: placeMembers(container, reader, place) };
    }
    if (layers.length >= MAX_COMPRESSION_DEPTH)
      return refuse(`compressed more than ${MAX_COMPRESSION_DEPTH} times over; decompress it first`);
    layers.push(container);
    reader = new ByteReader(container.content);
    readers.push(reader);
  }
}

async function* placeMembers(archive: Archive, reader: ByteReader, outer: Place): AsyncGenerator<PlacedMember> {
  const filter = await filterFor(outer.options);
  try {
    for await (const member of archive.members) {
      const place = outer.inside(member);
      const { content, refusal } = member;
      if (content === undefined && refusal === undefined) yield { member, place };
      else if (filter.excludes(place.path) || !filter.includes(place.path)) place.leaveOut();
      else if (refusal !== undefined) place.report("unreadable", refusal);
      else yield { member, place };
    }
    // The checksum of the compression around it comes last.
    while (await reader.next());
  } catch (error) {
    outer.fail(error, "damaged");
  }
}
