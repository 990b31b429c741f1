import { constants, deflateRawSync, gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { cut, drain, logOf } from "../../test/chunks.ts";
import { DAMAGE } from "../chunks/damage.ts";
import { ByteReader } from "../chunks/reader.ts";
import { gunzip } from "./gunzip.ts";
import { gzip } from "./gzip.ts";
import { portableDeflate } from "./portable.ts";
import { zlibDeflate } from "./zlib.ts";

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

describe.each([
  ["zlib", zlibDeflate],
  ["JavaScript", portableDeflate],
])("gzip in %s", (_, deflate) => {
  async function read(bytes, steps?) {
    const { bytes: text, error } = await drain(gunzip(new ByteReader(cut(bytes, steps)), deflate));
    return [text.toString(), error?.message];
  }

  it("reads every member, past zero padding, however it is cut", async () => {
    const bytes = join(
      gzipSync("one\n"),
      gzipSync(""),
      gzipSync("two\n"),
      Buffer.alloc(30),
      gzipSync("three\n"),
      Buffer.alloc(9),
    );
    for (const size of [1, 2, 7, 16, 1000]) expect(await read(bytes, [size])).toEqual(["one\ntwo\nthree\n", undefined]);
  });

  it("reads content that fills its buffers exactly", async () => {
    for (const size of [65_536, 262_144, 3 * 262_144 + 1]) {
      const text = "x".repeat(size);
      expect(await read(gzipSync(text))).toEqual([text, undefined]);
    }
  });

  it("gives all that a cut stream holds", async () => {
    const whole = gzipSync(logOf(5000));
    for (const length of [5, 11, 900, 40_000, whole.length - 8, whole.length - 1]) {
      const part = whole.subarray(0, length);
      const readable = gunzipSync(part, { finishFlush: constants.Z_SYNC_FLUSH }).toString();
      expect(await read(part, [10_000])).toEqual([readable, DAMAGE.cut]);
    }
  });

  it("gives all before corruption, and the members after it", async () => {
    const log = logOf(9000);
    const start = deflateRawSync(log, { finishFlush: constants.Z_SYNC_FLUSH });
    const bytes = join(gzipSync("").subarray(0, 10), start, [0xff, 0xff, 0xff], gzipSync("after\n"));
    expect(await read(bytes, [30_000])).toEqual([`${log}after\n`, DAMAGE.corrupt]);
  });

  it("notices a wrong checksum", async () => {
    const bytes = gzipSync("one\n");
    bytes[bytes.length - 6] ^= 1;
    expect(await read(bytes)).toEqual(["one\n", DAMAGE.checksum]);
  });

  it("gives text that was appended, and not garbage, and reports both", async () => {
    expect(await read(join(gzipSync("one\n"), "two\n"))).toEqual(["one\ntwo\n", DAMAGE.trailing]);
    expect(await read(join(gzipSync("one\n"), [1, 2, 0x1f, 3]))).toEqual(["one\n", DAMAGE.trailing]);
  });

  it("writes the same bytes at any width and chunking", async () => {
    const log = logOf(12_000);
    const { bytes } = await drain(gzip(cut(log), deflate, 0));
    expect(gunzipSync(bytes).equals(log)).toBe(true);
    expect((await drain(gzip(cut(log, [70_001]), deflate, 5))).bytes.equals(bytes)).toBe(true);
    expect(gunzipSync((await drain(gzip(cut(join()), deflate))).bytes)).toHaveLength(0);
  });

  it("keeps a header's name and time, and drops what describes the old bytes", async () => {
    const start = [0x1f, 0x8b, 8];
    const bytes = join(
      start,
      [4 | 8 | 16, 1, 2, 3, 4, 2, 3],
      [2, 0, 9, 9],
      "app.log\0note\0",
      gzipSync("one\n").subarray(10),
    );
    const headers = [];
    const content = await drain(
      gunzip(new ByteReader(cut(bytes, [3])), deflate, (header) => headers.push(join(header))),
    );
    expect([content.bytes.toString(), headers]).toEqual(["one\n", [join(start, [8, 1, 2, 3, 4, 0, 3], "app.log\0")]]);
  });
});
