import { toLatin1 } from "../chunks/bytes.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { readMembers } from "../gzip/gunzip.ts";
import { gzip } from "../gzip/gzip.ts";
import { type GzipHeader, writeHeader } from "../gzip/header.ts";
import type { Compressed, Label } from "./container.ts";
import { type Codecs, widthOf } from "./platform.ts";

/** BGZF and its like put a few bytes of sizes into every member's extra field, which is too short for a secret. */
const SHORTEST_EXTRA = 8;

/** The first member's time, name and comment are written again. Other header fields are only checked. */
export function openGzip(reader: ByteReader, codecs: Codecs): Compressed {
  const labels: Label[] = [];
  const gaps: number[] = [];
  let firstHeader: (() => Uint8Array) | undefined;
  let lastTexts = "";

  function onHeader(header: GzipHeader): void {
    const name: Label = { what: "gzip name", names: "gzip", text: header.name };
    const comment: Label = { what: "gzip comment", text: header.comment };
    const all = [name, comment];
    if (header.extra.length >= SHORTEST_EXTRA) all.push({ what: "gzip extra field", text: header.extra.subarray(4) });
    firstHeader ??= (): Uint8Array => writeHeader({ ...header, name: name.text, comment: comment.text });
    const texts = all.map(({ text }) => toLatin1(text)).join("\0");
    if (texts !== lastTexts) labels.push(...all);
    lastTexts = texts;
  }

  return {
    content: readMembers(reader, codecs.deflate, onHeader, (at) => gaps.push(at)),
    labels,
    gaps,
    pack: (content) => gzip(content, codecs.deflate, widthOf(codecs), firstHeader?.()),
  };
}
