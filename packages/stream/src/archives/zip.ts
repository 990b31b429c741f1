import { encodeText } from "@logrinse/core/internal/text";
import { hasAt, indexOfText } from "../chunks/bytes.ts";
import { DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { skip } from "../chunks/slices.ts";
import { tallied } from "../gzip/deflate.ts";
import { deflateChunks } from "../gzip/gzip.ts";
import type { Archive, Label, Member, Packing } from "./container.ts";
import { type Codecs, widthOf } from "./platform.ts";
import { isSplitZip } from "./signatures.ts";
import { afterHeader } from "./spool.ts";
import { openContent, refusalOf } from "./zip-content.ts";
import { type Seen, ZipDirectory } from "./zip-directory.ts";
import {
  EXTRA,
  FLAG,
  type Local,
  METHOD,
  mtimeOf,
  readCentral,
  readEnd,
  readEnd64,
  readLocal,
  SIGNATURE,
} from "./zip-records.ts";
import { extraLabels, nameOf } from "./zip-text.ts";
import { writeCentral, writeEnd, writeLocal } from "./zip-writing.ts";

/**
 * Reads from the front, not from the directory at the end. So a zip can come from a pipe or from inside another
 * archive, nothing uncleaned goes to a temporary file, and a cut one still gives its members. A member that the directory
 * turns out not to list has been cleaned and written by then, and stays unlisted.
 */
export function openZip(reader: ByteReader, codecs: Codecs): Archive {
  const cut = new DamageError("the zip archive is cut short");
  const corrupt = new DamageError("part of the zip archive is corrupt");
  const directory = new ZipDirectory();
  const labels: Label[] = [];
  let comment: Label | undefined;
  /** Unless all was sound up to the directory's end, every member that was found is listed. */
  let isSound = false;
  let written = 0;

  async function* pack(old: Local, entry: Seen, { content, name: newName }: Packing): AsyncGenerator<Uint8Array> {
    const tally = { crc: 0, size: 0 };
    const method = content === undefined || old.method === METHOD.stored ? METHOD.stored : METHOD.deflate;
    const data =
      content &&
      (method === METHOD.stored
        ? tallied(content, codecs.deflate, tally)
        : deflateChunks(content, codecs.deflate, widthOf(codecs), tally));
    const header = (packedSize: number): Uint8Array => {
      const renamed = newName() !== nameOf(old);
      if (renamed) old.extras.delete(EXTRA.unicodePath);
      const [name, flags] = renamed ? [encodeText(newName()), FLAG.utf8] : [old.name, old.flags & FLAG.utf8];
      entry.packed = { local: { ...old, ...tally, name, flags, method, packedSize }, offset: written, renamed };
      return writeLocal(entry.packed.local);
    };
    for await (const chunk of afterHeader(data ?? [], header, codecs)) {
      written += chunk.length;
      yield chunk;
    }
  }

  async function* nextMember(): AsyncGenerator<Member, DamageError | undefined> {
    const { position } = reader;
    const local = await readLocal(reader, cut);
    const entry: Seen = { name: local.name, position };
    directory.seen.push(entry);
    const { content, finish } = openContent(reader, local, cut, codecs);
    const name = nameOf(local);
    const folder = /[/\\]$/.test(name) && local.size === 0;
    yield {
      name,
      mtime: mtimeOf(local),
      content: folder ? undefined : content,
      refusal: folder ? undefined : refusalOf(local),
      labels: extraLabels(local.extras),
      pack: (packing) => pack(local, entry, packing),
    };
    return await finish();
  }

  async function* members(): AsyncGenerator<Member> {
    let damage: DamageError | undefined;
    let ended = false;
    let start64: number | undefined;
    if (isSplitZip(await reader.peek(8))) await reader.read(4);
    try {
      for (let head = await reader.peek(4); head.length > 0; head = await reader.peek(4)) {
        const { position } = reader;
        if (hasAt(head, 0, SIGNATURE.local)) {
          ended = false;
          const found = yield* nextMember();
          damage ??= found;
        } else if (hasAt(head, 0, SIGNATURE.central)) {
          const central = await readCentral(reader, cut);
          labels.push(central.comment, ...extraLabels(central.extras));
          directory.addRecord(central, position);
          ended = false;
        } else if (hasAt(head, 0, SIGNATURE.end64)) start64 = await readEnd64(reader, cut);
        else if (hasAt(head, 0, SIGNATURE.locator64)) await skip(reader, 20, cut);
        else if (hasAt(head, 0, SIGNATURE.end)) {
          const end = await readEnd(reader, cut);
          comment = end.comment;
          labels.push(comment);
          const complete = directory.close(position, start64 ?? end.start);
          if (!complete) damage ??= corrupt;
          isSound = complete && damage === undefined;
          [ended, start64] = [true, undefined];
          await reader.skipNuls();
        } else {
          damage ??= ended ? new DamageError("other data follows the zip archive") : head.length < 4 ? cut : corrupt;
          const next = indexOfText(head, "PK", 1);
          await reader.read(next > 0 ? next : Math.max(1, head.length - 1));
        }
      }
    } finally {
      if (directory.isOpen) directory.close(reader.position);
      isSound &&= ended;
    }
    await reader.next();
    if (damage || !ended) throw damage ?? cut;
  }

  const isListed = ({ central }: Seen): boolean => central !== undefined || !isSound;

  function* end(): Generator<Uint8Array> {
    let count = 0;
    let size = 0;
    for (const { packed, central } of directory.seen.filter(isListed)) {
      if (packed === undefined) continue;
      if (packed.renamed) central?.extras.delete(EXTRA.unicodePath);
      const record = writeCentral(packed.local, packed.offset, central);
      count++;
      size += record.length;
      yield record;
    }
    yield writeEnd(count, written, size, comment?.text ?? new Uint8Array(0));
  }

  return { members: members(), labels, end, unlisted: () => directory.seen.filter((one) => !isListed(one)).length };
}
