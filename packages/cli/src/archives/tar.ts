import { concatBytes, decodeText } from "@logrinse/core/engine";
import { type ByteReader, DamageError } from "@logrinse/stream/bytes";
import type { Archive, Member } from "./container.ts";
import { skip, slice } from "./slices.ts";
import { afterHeader } from "./spool.ts";
import {
  BLOCK,
  isTarHeader,
  padding,
  readPax,
  readTarHeader,
  type TarHeader,
  textUntilNul,
  withSize,
  writePax,
} from "./tar-header.ts";

const RECORD = 20 * BLOCK;
const LARGEST_EXTENSION = 4 * 1024 * 1024;
/** Pax headers, and GNU's long names: each describes what follows. */
const EXTENSIONS = "xgLK";
/** Links, devices, folders, pipes and the volume label. */
const EMPTY_TYPES = "123456V";
const HARD_LINK = "1";

/** A member's own header, and the extensions before it. */
interface Entry extends TarHeader {
  readonly block: Uint8Array;
  /** As stored, but for the pax header, whose parts are `paxBlock` and `pax`. */
  readonly extensions: readonly Uint8Array[];
  readonly paxBlock: Uint8Array | undefined;
  readonly pax: Map<string, Uint8Array>;
}

/** Headers are copied and only their sizes changed, so that every attribute survives. */
export function openTar(reader: ByteReader): Archive {
  const cut = new DamageError("the tar archive is cut short");
  let damage: DamageError | undefined;
  let written = 0;
  /** The members that were left out or renamed, for the hard links to them. */
  const moved = new Map<string, string | undefined>();

  /** The next header, past the end of an archive that another follows, and past damage. */
  async function nextHeader(): Promise<Uint8Array | undefined> {
    for (let ended = false; ; ) {
      const block = await reader.read(BLOCK);
      if (isTarHeader(block)) return block;
      if (block.length === 0 && ended) return undefined;
      const blank = !block.some(Boolean);
      if (block.length < BLOCK && !ended) throw damage ?? cut;
      if (blank) ended = true;
      else
        damage ??= new DamageError(
          ended ? "other data follows the tar archive" : "a header of the tar archive is corrupt",
        );
    }
  }

  async function nextEntry(): Promise<Entry | undefined> {
    const extensions: Uint8Array[] = [];
    const long: Record<string, string> = {};
    let paxBlock: Uint8Array | undefined;
    let pax = new Map<string, Uint8Array>();
    let total = 0;
    for (let block = await nextHeader(); block !== undefined; block = await nextHeader()) {
      const header = readTarHeader(block);
      if (!EXTENSIONS.includes(header.type)) {
        const text = (key: string): string | undefined =>
          pax.has(key) ? decodeText(pax.get(key) as Uint8Array) : undefined;
        const size = EMPTY_TYPES.includes(header.type) ? 0 : Number(text("size") ?? header.size);
        if (!Number.isSafeInteger(size) || size < 0) throw new DamageError("a header of the tar archive is corrupt");
        const name = text("GNU.sparse.name") ?? text("path") ?? long.L ?? header.name;
        const link = text("linkpath") ?? long.K ?? header.link;
        return {
          type: header.type,
          name,
          link,
          size,
          mtime: Number(text("mtime") ?? header.mtime),
          block,
          extensions,
          paxBlock,
          pax,
        };
      }
      total += BLOCK + header.size;
      if (total > LARGEST_EXTENSION) throw new DamageError("a header of the tar archive is over 4 MiB");
      const padded = await reader.readExactly(header.size + padding(header.size).length, cut);
      const body = padded.subarray(0, header.size);
      if (header.type === "x") [paxBlock, pax] = [block, readPax(body)];
      else extensions.push(block, padded);
      long[header.type] = textUntilNul(body);
    }
    return undefined;
  }

  async function* pack(
    entry: Entry,
    content: AsyncIterable<Uint8Array> | undefined,
    rename: () => string | undefined,
  ): AsyncGenerator<Uint8Array> {
    if (entry.type === HARD_LINK && moved.has(entry.link)) {
      const target = moved.get(entry.link);
      if (target === undefined) return;
      entry.pax.set("linkpath", Buffer.from(target));
    }
    moved.delete(entry.name);
    const header = (size: number): Uint8Array => {
      const name = rename();
      if (name !== undefined) {
        moved.set(entry.name, name);
        entry.pax.set("path", Buffer.from(name));
      }
      return writeHeaders(entry, size);
    };
    for await (const chunk of afterHeader(content ?? [], header)) {
      written += chunk.length;
      yield chunk;
    }
    const rest = padding(written);
    written += rest.length;
    yield rest;
  }

  async function* members(): AsyncGenerator<Member> {
    for (let entry = await nextEntry(); entry !== undefined; entry = await nextEntry()) {
      const current = entry;
      // GNU tar's old sparse map goes on in further blocks.
      for (let more = entry.type === "S" && entry.block[482]; more; )
        more = (await reader.readExactly(BLOCK, cut))[504];
      const end = reader.position + entry.size + padding(entry.size).length;
      const empty = EMPTY_TYPES.includes(entry.type) || (entry.size === 0 && entry.name.endsWith("/"));
      if (!empty) moved.set(entry.name, undefined);
      yield {
        name: entry.name,
        mtime: Number.isFinite(entry.mtime) ? entry.mtime * 1000 : undefined,
        content: empty ? undefined : slice(reader, entry.size, cut),
        refusal: refusalOf(entry),
        pack: (
          content: AsyncIterable<Uint8Array> | undefined,
          _pool: unknown,
          rename: () => string | undefined,
        ): AsyncIterable<Uint8Array> => pack(current, content, rename),
      };
      await skip(reader, end - reader.position, cut);
    }
    if (damage) throw damage;
  }

  return {
    members: members(),
    end: (): Uint8Array[] => [new Uint8Array(2 * BLOCK), padding(written + 2 * BLOCK, RECORD)],
  };
}

function refusalOf({ type, pax }: Entry): string | undefined {
  if (type === "S" || pax.has("GNU.sparse.major") || pax.has("GNU.sparse.size"))
    return "it is stored sparse; unpack it with tar first";
  return "DMN".includes(type)
    ? "it is part of an incremental or multi-volume archive; unpack it with tar first"
    : undefined;
}

function writeHeaders({ block, extensions, paxBlock, pax }: Entry, size: number): Uint8Array {
  if (pax.has("size")) pax.set("size", Buffer.from(String(size)));
  const records = writePax(pax);
  const paxParts =
    pax.size > 0 ? [withSize(paxBlock ?? block, records.length, "x"), records, padding(records.length)] : [];
  return concatBytes([...extensions, ...paxParts, withSize(block, size)]);
}
