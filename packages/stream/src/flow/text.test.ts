import { createHash } from "node:crypto";
import { brotliCompressSync, deflateRawSync, deflateSync, gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { logOf } from "../../test/chunks.ts";
import { cleanAll } from "../../test/flow.ts";

const raw = (text) => Buffer.from(text, "latin1");
const join = (...parts) => Buffer.concat(parts.map((part) => (typeof part === "string" ? raw(part) : part)));
const noise = (size, seed = 0) => createHash("shake256", { outputLength: size }).update(String(seed)).digest();
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const SECRET = "[INFO] login password=Tulip-9x ok\n";
const CLEANED = "[INFO] login password=REDACTED-password ok\n";
const REFUSED = [expect.stringMatching(/^binary in: not checked, since it is /)];

describe("a generated binary file", () => {
  const seed = fc.nat();
  const text = fc.integer({ min: 1, max: 300 }).map((lines) => join(logOf(lines), SECRET));
  const random = (min, max) => fc.tuple(fc.integer({ min, max }), seed).map(([size, n]) => noise(size, n));
  const number = fc.tuple(fc.constantFrom(2, 4, 8), fc.nat(2000)).map(([width, value]) => {
    const bytes = Buffer.alloc(width);
    bytes.writeUInt16LE(value);
    return bytes;
  });
  const word = fc.constantFrom("pts/0", "deploy", "gateway.example.com", "password=Tulip-9x");
  const field = fc.tuple(word, fc.constantFrom(32, 64, 256)).map(([value, width]) => raw(value.padEnd(width, "\0")));
  const record = fc.tuple(number, random(4, 4), field, number, field).map((fields) => join(...fields));
  const table = fc.array(record, { minLength: 2, maxLength: 30 }).map((records) => join(...records));
  const packed = fc.tuple(fc.constantFrom(deflateSync, deflateRawSync, brotliCompressSync), text);
  const followedBy = (rest) => fc.tuple(text, rest).map((parts) => join(...parts));

  it.each([
    ["random bytes", random(200, 20_000)],
    ["zeros", fc.integer({ min: 1, max: 20_000 }).map((size) => Buffer.alloc(size))],
    ["fixed-size records", table],
    ["records in a sparse file", fc.tuple(fc.nat(30_000), record).map(([size, one]) => join(Buffer.alloc(size), one))],
    ["a header of numbers before text", fc.tuple(table, text).map((parts) => join(...parts))],
    ["compressed text with no signature", packed.map(([pack, bytes]) => pack(bytes))],
    ["text and then gzip", followedBy(text.map((bytes) => gzipSync(bytes)))],
    ["text and then data", followedBy(random(5000, 100_000))],
    ["text and then UTF-32", followedBy(fc.constant(utf32(SECRET)))],
    [
      "UTF-16 and then data",
      fc.tuple(text, random(30_000, 60_000)).map(([a, b]) => join(Buffer.from(`${a}`, "utf16le"), b)),
    ],
  ])("is never rewritten: %s", async (_, files) => {
    const property = fc.asyncProperty(files, fc.constantFrom(97, 4096, 1 << 20), async (bytes, size) => {
      expect((await cleanAll(bytes, { sizes: [size] })).problems).toEqual(REFUSED);
    });
    await fc.assert(property, { seed: 11, numRuns: 60 });
  });

  it("is refused or left as it is, however short", async () => {
    const property = fc.asyncProperty(random(1, 200), async (stored) => {
      const { bytes, problems } = await cleanAll(stored);
      if (problems.length === 0) expect(bytes).toEqual(stored);
    });
    await fc.assert(property, { seed: 11, numRuns: 1000 });
  });
});

it.each([
  ["ISO-2022", join(logOf(50), "INFO \x1b$BF|K\\8l\x1b(B ok\n")],
  ["UTF-32", join("\xff\xfe\0\0", utf32(SECRET))],
  ["a journal export", join("__CURSOR=s=1\n", "_PID=4\n".repeat(50), "MESSAGE\n\x07\0\0\0\0\0\0\0one\ntwo\n\n")],
  ["mostly NULs", join(SECRET, Buffer.alloc(4096))],
  ["Brotli", join("\x8f\x10\x80", SECRET, "\x03")],
])("says that a file is %s, however it is cut", async (kind, bytes) => {
  for (const size of [1, 7, 1 << 20]) {
    expect((await cleanAll(bytes, { sizes: [size] })).problems).toEqual([expect.stringContaining(`it is ${kind}`)]);
  }
});

it("finds binary data past the look-ahead, counts nothing, and gives no unfinished line", async () => {
  const start = join(logOf(100), SECRET, "https://ann:Tulip");
  const stored = join(start, "@example.com\n", gzipSync(SECRET));
  const { bytes, problems, tally } = await cleanAll(stored, { sizes: [start.length], lookahead: 100 });
  expect([problems, tally.secret, `${bytes}`]).toEqual([REFUSED, 0, logOf(100) + CLEANED]);
});

it.each([
  ["padding before it", (line) => join(Buffer.alloc(3_000_000), line), true],
  ["padding between its lines", (line) => join(logOf(1), Buffer.alloc(100_000), line), true],
  ["a little padding after it", (line) => join(logOf(100), line, Buffer.alloc(1000)), true],
  ["a garbled line", (line) => join(logOf(2), noise(60), "\n", line)],
  ["a garbled start", (line) => join(noise(2000), "\n", logOf(600), line)],
  [
    "many short garbled lines",
    (line) => join(...Array.from({ length: 99 }, (_, n) => join(logOf(3), noise(30, n), "\n")), line),
  ],
  ["FIX's separator", (line) => join("8=FIX.4.2\x019=65\x0135=A\x0149=SERVER\x01\n".repeat(99), line)],
  ["a journal export of text alone", (line) => join("__CURSOR=s=1\n_PID=4\nMESSAGE=", line, "\n")],
  ["Windows-1251", (line) => join("\xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0\n".repeat(9), line)],
  [
    "GBK that looks like UTF-8's surrogates",
    (line) => join("\xd6\xd0\xed\xa1\xb7\xce \xc4\xed\xa8\xb0\xa1\n".repeat(20), line),
  ],
  ["NULs between words", (line) => join("app\0--user\0ann\0-m\0", line.trim(), "\0")],
])("cleans a log with %s", async (_, logWith, losesNuls) => {
  for (const size of [61, 1 << 20]) {
    const { bytes, problems, tally } = await cleanAll(logWith(SECRET), { sizes: [losesNuls ? size * 99 : size] });
    expect([problems, tally.secret, bytes.includes(CLEANED.trim())]).toEqual([[], 1, true]);
    expect(losesNuls && bytes.includes(0)).toBeFalsy();
  }
});

describe("text that damage leaves unfinished", () => {
  const cutShort = gzipSync(`${SECRET}[INFO] pulling https://ann:Tulip`).subarray(0, -8);

  it("is not written", async () => {
    const { bytes, problems } = await cleanAll(cutShort);
    expect([`${gunzipSync(bytes)}`, problems]).toEqual([CLEANED, ["damaged in: the compressed data is cut short"]]);
  });

  it("is not joined to a member that a later writer added", async () => {
    for (const size of [1, 1 << 20]) {
      const { bytes } = await cleanAll(join(cutShort, gzipSync(SECRET)), { sizes: [size] });
      expect(`${gunzipSync(bytes)}`).toBe(CLEANED + CLEANED);
    }
  });
});
