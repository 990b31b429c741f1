import { decodeText } from "@logrinse/core/engine";
import { type ByteReader, DamageError, deflateChunks, hasAt, tallied, zlibDeflate } from "@logrinse/stream/bytes";
import type { Archive, Member } from "./container.ts";
import { deflateOn, widthOf } from "./gzip.ts";
import { asBuffer, skip } from "./slices.ts";
import { afterHeader } from "./spool.ts";
import { openContent, refusalOf } from "./zip-content.ts";
import {
  type Central,
  FLAG,
  type Local,
  METHOD,
  mtimeOf,
  readCentral,
  readCopy,
  readLocal,
  SIGNATURE,
  writeCentral,
  writeEnd,
  writeLocal,
} from "./zip-records.ts";

/** A member that was met, and how it was written if it was. */
interface Seen {
  central?: Central;
  packed?: { readonly local: Local; readonly offset: number };
}

/**
 * Reads from the front, not from the directory at the end. So a zip can come from a pipe or from inside another
 * archive, nothing uncleaned goes to a temporary file, and a cut one still gives its members.
 */
export function openZip(reader: ByteReader): Archive {
  const cut = new DamageError("the zip archive is cut short");
  const corrupt = new DamageError("part of the zip archive is corrupt");
  const seen: Seen[] = [];
  /** The members that still lack their directory record, by name. */
  const unlisted = new Map<string, Seen[]>();
  let comment: Buffer = Buffer.alloc(0);
  let written = 0;

  async function* pack(
    old: Local,
    entry: Seen,
    ...[content, pool, rename]: Parameters<Member["pack"]>
  ): AsyncGenerator<Uint8Array> {
    const tally = { crc: 0, size: 0 };
    const method = content === undefined || old.method === METHOD.stored ? METHOD.stored : METHOD.deflate;
    const data =
      content &&
      (method === METHOD.stored
        ? tallied(content, zlibDeflate, tally)
        : deflateChunks(content, deflateOn(pool), widthOf(pool), tally));
    const header = (packedSize: number): Uint8Array => {
      const newName = rename();
      const name = newName === undefined ? old.name : Buffer.from(newName);
      const flags = newName === undefined ? old.flags & FLAG.utf8 : FLAG.utf8;
      entry.packed = { local: { ...old, ...tally, name, flags, method, packedSize }, offset: written };
      return writeLocal(entry.packed.local);
    };
    for await (const chunk of afterHeader(data ?? [], header)) {
      written += chunk.length;
      yield chunk;
    }
  }

  async function* nextMember(): AsyncGenerator<Member, DamageError | undefined> {
    const local = await readLocal(reader, cut);
    const entry: Seen = {};
    const key = local.name.toString("latin1");
    seen.push(entry);
    if (!unlisted.get(key)?.push(entry)) unlisted.set(key, [entry]);
    const { content, finish } = openContent(reader, local, cut);
    const folder = /[/\\]$/.test(key) && local.size === 0;
    yield {
      name: decodeText(local.name),
      mtime: mtimeOf(local),
      content: folder ? undefined : content,
      refusal: folder ? undefined : refusalOf(local),
      pack: (...args: Parameters<Member["pack"]>): AsyncIterable<Uint8Array> => pack(local, entry, ...args),
    };
    return await finish();
  }

  async function* members(): AsyncGenerator<Member> {
    let damage: DamageError | undefined;
    let ended = false;
    for (let head = await reader.peek(4); head.length > 0; head = await reader.peek(4)) {
      if (hasAt(head, 0, SIGNATURE.local)) {
        const found = yield* nextMember();
        damage ??= found;
        ended = false;
      } else if (hasAt(head, 0, SIGNATURE.central)) {
        const central = await readCentral(reader, cut);
        const entry = unlisted.get(central.name.toString("latin1"))?.shift();
        if (entry) entry.central = central;
        else damage ??= corrupt;
      } else if (hasAt(head, 0, SIGNATURE.end64)) {
        await skip(reader, (await readCopy(reader, 12, cut)).readUInt32LE(4), cut);
      } else if (hasAt(head, 0, SIGNATURE.locator64)) await skip(reader, 20, cut);
      else if (hasAt(head, 0, SIGNATURE.end)) {
        comment = await readCopy(reader, (await readCopy(reader, 22, cut)).readUInt16LE(20), cut);
        ended = true;
        await reader.skipNuls();
      } else {
        damage ??= ended ? new DamageError("other data follows the zip archive") : head.length < 4 ? cut : corrupt;
        const next = asBuffer(head).indexOf("PK", 1, "latin1");
        await reader.read(next > 0 ? next : Math.max(1, head.length - 1));
      }
    }
    await reader.next();
    if (damage || !ended) throw damage ?? cut;
  }

  function* end(): Generator<Uint8Array> {
    let count = 0;
    let size = 0;
    for (const { packed, central } of seen) {
      if (packed === undefined) continue;
      const record = writeCentral(packed.local, packed.offset, central);
      count++;
      size += record.length;
      yield record;
    }
    yield writeEnd(count, written, size, comment);
  }

  return { members: members(), end };
}
