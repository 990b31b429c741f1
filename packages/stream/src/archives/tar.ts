import { decodeText, encodeText } from "@logrinse/core/internal/text";
import { fromLatin1 } from "../chunks/bytes.ts";
import { DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { skip, slice } from "../chunks/slices.ts";
import type { Archive, Member, Packing } from "./container.ts";
import type { Codecs } from "./platform.ts";
import { afterHeader } from "./spool.ts";
import { type Extension, TarEntry, TYPE, writeExtension } from "./tar-entry.ts";
import { BLOCK, FIELD, isTarHeader, numberAt, padding, setText, typeOf } from "./tar-header.ts";
import { paxLabels, readPax } from "./tar-pax.ts";

const RECORD = 20 * BLOCK;
const LARGEST_EXTENSION = 4 * 1024 * 1024;
const EXTENSIONS = "xgLK";
const CORRUPT = "a header of the tar archive is corrupt";

/** Headers are copied and only what has to change is changed, so that every attribute survives. */
export function openTar(reader: ByteReader, codecs: Codecs): Archive {
  const cut = new DamageError("the tar archive is cut short");
  let damage: DamageError | undefined;
  let written = 0;
  /** Where the content of a member is now, if not under its old name. Hard links to it need that. */
  const moved = new Map<string, string>();
  /** The files that have not been packed. */
  const missing = new Set<string>();

  /** The next header, past the end of an archive that another follows, and past damage. */
  async function nextHeader(): Promise<Uint8Array | undefined> {
    for (let ended = false; ; ) {
      const block = await reader.read(BLOCK);
      if (isTarHeader(block)) return block;
      if (block.length === 0 && ended) return undefined;
      if (block.length < BLOCK && !ended) throw damage ?? cut;
      if (!block.some(Boolean)) ended = true;
      else damage ??= new DamageError(ended ? "other data follows the tar archive" : CORRUPT);
    }
  }

  async function readExtension(block: Uint8Array): Promise<Extension> {
    const size = numberAt(block, FIELD.size);
    if (size > LARGEST_EXTENSION) throw new DamageError("a header of the tar archive is over 4 MiB");
    const padded = await reader.readExactly(size + padding(size).length, cut);
    return { block: new Uint8Array(block), body: padded.subarray(0, size) };
  }

  async function* counted(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      written += chunk.length;
      yield chunk;
    }
    const rest = padding(written);
    written += rest.length;
    yield rest;
  }

  /** Gives an entry its new name, and a hard link its new target. Returns its new type, if that changes. */
  function rename(entry: TarEntry, packing: Packing): string | undefined {
    const [oldName, name] = [entry.name, packing.name()];
    const target = entry.type === TYPE.hardLink ? decodeText(entry.link) : undefined;
    const becomesFile = target !== undefined && packing.content !== undefined;
    if (becomesFile) {
      moved.set(target, name);
      missing.delete(target);
      entry.relink(new Uint8Array(0));
    } else if (target !== undefined) {
      const newTarget = moved.get(target) ?? packing.sameAs ?? target;
      if (newTarget !== target) entry.relink(encodeText(newTarget));
    }
    missing.delete(oldName);
    if (name === oldName) moved.delete(name);
    else {
      moved.set(oldName, name);
      entry.rename(encodeText(name));
    }
    return becomesFile ? TYPE.file : undefined;
  }

  async function* memberOf(entry: TarEntry): AsyncGenerator<Member> {
    const { size } = entry;
    if (!Number.isSafeInteger(size) || size < 0) throw new DamageError(CORRUPT);
    // GNU tar's old sparse map goes on in further blocks.
    for (let more = entry.type === "S" && entry.block[482]; more; ) more = (await reader.readExactly(BLOCK, cut))[504];
    const end = reader.position + size + padding(size).length;
    const isHeader = entry.type === TYPE.volume;
    const header = (packing: Packing, packed: number): Uint8Array => {
      if (packing.owner) entry.chown(packing.owner);
      return entry.write(packed, isHeader ? undefined : rename(entry, packing));
    };
    if (entry.hasContent) missing.add(entry.name);
    yield {
      name: entry.name,
      isHeader,
      mtime: entry.mtime,
      content: entry.hasContent ? slice(reader, size, cut) : undefined,
      sameAs: entry.type === TYPE.hardLink ? decodeText(entry.link) : undefined,
      owner: entry.owner,
      refusal: refusalOf(entry),
      labels: entry.labels(),
      pack: (packing) => counted(afterHeader(packing.content ?? [], (packed) => header(packing, packed), codecs)),
    };
    await skip(reader, end - reader.position, cut);
  }

  /** Pax records for all members that follow. */
  function globalHeader({ block, body }: Extension): Member {
    const pax = readPax(body);
    function pack({ owner }: Packing): AsyncIterable<Uint8Array> {
      if (owner) {
        // GNU tar names this header after its TMPDIR, which may be in a home folder.
        setText(block, FIELD.name, fromLatin1("GlobalHead"));
        for (const field of [FIELD.user, FIELD.group]) block.fill(0, ...field);
        for (const key of ["uname", "gname", "uid", "gid"]) pax.delete(key);
      }
      return counted([writeExtension(block, pax, TYPE.global)]);
    }
    const { owner } = new TarEntry(block, new Map());
    return { name: "", isHeader: true, owner, mtime: undefined, content: undefined, labels: paxLabels(pax), pack };
  }

  async function* members(): AsyncGenerator<Member> {
    let extensions = new Map<string, Extension>();
    for (let block = await nextHeader(); block !== undefined; block = await nextHeader()) {
      const type = typeOf(block);
      if (type === TYPE.global) yield globalHeader(await readExtension(block));
      else if (EXTENSIONS.includes(type)) extensions.set(type, await readExtension(block));
      else {
        yield* memberOf(new TarEntry(block, extensions));
        extensions = new Map();
      }
    }
    if (damage) throw damage;
  }

  return {
    members: members(),
    labels: [],
    has: (name: string): boolean => !missing.has(name),
    end: (): Uint8Array[] => [new Uint8Array(2 * BLOCK), padding(written + 2 * BLOCK, RECORD)],
  };
}

function refusalOf({ type, pax }: TarEntry): string | undefined {
  if (type === "S" || pax.has("GNU.sparse.major") || pax.has("GNU.sparse.size"))
    return "it is stored sparse; unpack it with tar first";
  return "DMN".includes(type)
    ? "it is part of an incremental or multi-volume archive; unpack it with tar first"
    : undefined;
}
