import { concatBytes, decodeText, encodeText } from "@logrinse/core/internal/text";
import { fromLatin1, untilNul } from "../chunks/bytes.ts";
import type { Label, Owner } from "./container.ts";
import {
  FIELD,
  type Field,
  hasPrefix,
  nameOf,
  numberAt,
  padding,
  setNumber,
  setText,
  textAt,
  typeOf,
  withSize,
} from "./tar-header.ts";
import { type Pax, paxLabels, readPax, writePax } from "./tar-pax.ts";

/** A header that describes the next one: pax records (`x`), or GNU's long name (`L`) or long link target (`K`). */
export interface Extension {
  readonly block: Uint8Array;
  readonly body: Uint8Array;
}

export const TYPE = { file: "0", hardLink: "1", symlink: "2", volume: "V", global: "g" } as const;
/** Links, devices, folders, pipes and the volume label. */
const EMPTY_TYPES = "123456V";

/** A member's own header, and the extensions before it. What is not changed is written back as it was stored. */
export class TarEntry {
  readonly type: string;
  readonly block: Uint8Array;
  readonly pax: Pax;
  readonly #extensions: Map<string, Extension>;

  constructor(block: Uint8Array, extensions: Map<string, Extension>) {
    this.block = new Uint8Array(block);
    this.type = typeOf(block);
    this.pax = readPax(extensions.get("x")?.body ?? new Uint8Array(0));
    this.#extensions = extensions;
  }

  get name(): string {
    return decodeText(this.pax.get("GNU.sparse.name") ?? this.pax.get("path") ?? this.#long("L") ?? nameOf(this.block));
  }

  get link(): Uint8Array {
    return this.pax.get("linkpath") ?? this.#long("K") ?? textAt(this.block, FIELD.link);
  }

  get size(): number {
    return EMPTY_TYPES.includes(this.type) ? 0 : this.#number("size", FIELD.size);
  }

  get hasContent(): boolean {
    return !EMPTY_TYPES.includes(this.type) && !(this.size === 0 && this.name.endsWith("/"));
  }

  /** In epoch milliseconds. */
  get mtime(): number | undefined {
    const seconds = this.#number("mtime", FIELD.mtime);
    return Number.isFinite(seconds) ? seconds * 1000 : undefined;
  }

  get owner(): Owner {
    const text = (key: string, field: Field): string => decodeText(this.pax.get(key) ?? textAt(this.block, field));
    const [uid, gid] = [this.#number("uid", FIELD.uid), this.#number("gid", FIELD.gid)];
    return { user: text("uname", FIELD.user), group: text("gname", FIELD.group), uid, gid };
  }

  /** The old name goes from every place that may hold it or a part of it. */
  rename(name: Uint8Array): void {
    const paxBlock = this.#extensions.get("x")?.block;
    for (const block of [this.block, paxBlock]) if (block && hasPrefix(block)) block.fill(0, ...FIELD.prefix);
    if (paxBlock) setText(paxBlock, FIELD.name, fromLatin1("PaxHeader"));
    this.#extensions.delete("L");
    this.#setText("path", FIELD.name, name);
  }

  relink(target: Uint8Array): void {
    this.#extensions.delete("K");
    this.#setText("linkpath", FIELD.link, target);
  }

  chown({ user, group, uid, gid }: Owner): void {
    const old = this.owner;
    if (user !== old.user) this.#setText("uname", FIELD.user, encodeText(user));
    if (group !== old.group) this.#setText("gname", FIELD.group, encodeText(group));
    if (uid !== old.uid) this.#setNumber("uid", FIELD.uid, uid);
    if (gid !== old.gid) this.#setNumber("gid", FIELD.gid, gid);
    // BSD tar repeats the owner in the headers of the extensions.
    for (const { block } of this.#extensions.values()) {
      for (const [start, end] of [FIELD.uid, FIELD.gid, FIELD.user, FIELD.group])
        block.set(this.block.subarray(start, end), start);
    }
  }

  labels(): Label[] {
    const labels = paxLabels(this.pax);
    if (this.type === TYPE.symlink) {
      labels.push({ what: "link target", names: "link", text: this.link, replace: (text) => this.relink(text) });
    } else if (this.type === TYPE.volume) {
      labels.push({ what: "volume label", text: encodeText(this.name), replace: (text) => this.rename(text) });
    }
    return labels;
  }

  /** All of its headers, for content of this size. */
  write(size: number, type?: string): Uint8Array {
    if (this.pax.has("size")) this.pax.set("size", fromLatin1(String(size)));
    const parts = [...this.#extensions].flatMap(([kind, { block, body }]) =>
      kind === "x" ? [] : [withSize(block, body.length), body, padding(body.length)],
    );
    if (this.pax.size > 0) parts.push(writeExtension(this.#extensions.get("x")?.block ?? this.block, this.pax, "x"));
    return concatBytes([...parts, withSize(this.block, size, type)]);
  }

  #long(type: string): Uint8Array | undefined {
    const body = this.#extensions.get(type)?.body;
    return body && untilNul(body);
  }

  #number(key: string, field: Field): number {
    const text = this.pax.get(key);
    return text ? Number(decodeText(text)) : numberAt(this.block, field);
  }

  #setText(key: string, field: Field, text: Uint8Array): void {
    if (setText(this.block, field, text) && !this.pax.has(key)) return;
    this.pax.set(key, text);
  }

  #setNumber(key: string, field: Field, value: number): void {
    this.pax.delete(key);
    setNumber(this.block, field, value);
  }
}

/** A pax header with these records. */
export function writeExtension(block: Uint8Array, pax: Pax, type: string): Uint8Array {
  const records = writePax(pax);
  return concatBytes([withSize(block, records.length, type), records, padding(records.length)]);
}
