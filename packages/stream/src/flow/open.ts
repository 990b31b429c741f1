import type { Archive, Compressed } from "../archives/container.ts";
import { containerKind, HEAD_BYTES } from "../archives/kinds.ts";
import { ByteReader } from "../chunks/reader.ts";
import { isLiveText, TextReader } from "../encodings/text-reader.ts";
import { isGzip } from "../gzip/gunzip.ts";
import type { Place } from "./place.ts";

const MAX_ARCHIVE_DEPTH = 3;
const MAX_COMPRESSION_DEPTH = 3;

/** What some bytes hold inside these layers of compression, outermost first. */
export interface Opened {
  readonly layers: readonly Compressed[];
  /** The bytes inside the layers. Undefined if they cannot be read, which has been reported. */
  readonly reader: ByteReader | undefined;
  /** Set if they are an archive. */
  readonly archive?: Archive;
  close(): Promise<void>;
}

/** Finds out by content which containers the bytes are in. */
export async function open(bytes: AsyncIterable<Uint8Array>, place: Place): Promise<Opened> {
  let reader = new ByteReader(bytes);
  const readers = [reader];
  const layers: Compressed[] = [];
  const close = async (): Promise<void> => {
    // A read of a pipe may be waiting, and closing would wait behind it.
    if (!place.live) for (const each of readers.toReversed()) await each.close();
  };
  const refuse = (reason?: string): Opened => {
    if (reason) place.report("unreadable", reason);
    return { layers, reader: undefined, close };
  };
  const isText = (): boolean => place.route.length === 0 && place.input.isText?.() === true;
  const isEnough = (head: Uint8Array): boolean => isText() || isGzip(head) || isLiveText(head);
  for (;;) {
    const head = await reader.peek(HEAD_BYTES, place.live ? isEnough : undefined);
    try {
      if (head.length === 0) await reader.next();
    } catch (error) {
      place.fail(error, "unreadable");
      return refuse();
    }
    const container = isText() ? undefined : await containerKind(head, place.name)?.(reader, place.options.platform);
    if (container === undefined) return { layers, reader, close };
    if ("members" in container) {
      if (place.route.length < MAX_ARCHIVE_DEPTH) return { layers, reader, archive: container, close };
      return refuse(`archives are nested more than ${MAX_ARCHIVE_DEPTH} deep; unpack the outer one first`);
    }
    if (layers.length >= MAX_COMPRESSION_DEPTH)
      return refuse(`compressed more than ${MAX_COMPRESSION_DEPTH} times over; decompress it first`);
    layers.push(container);
    reader = new ByteReader(container.content);
    readers.push(reader);
  }
}

/** True if a file that starts with these bytes is a log in no container, as far as they show. */
export function startsAsPlainText(head: Uint8Array): boolean {
  if (containerKind(head)) return false;
  const text = new TextReader(undefined);
  text.push(head);
  text.judge();
  return text.refusal === undefined;
}
