import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { cut, drain, logOf } from "../../test/chunks.ts";
import { createCleanStream, createParseStream, DamageError, readRecords } from "../index.ts";
import { CleanStream, ParseStream } from "../web.ts";

function nodeEnds(stream) {
  const write = (chunk) => new Promise((resolve) => stream.write(chunk, resolve));
  return { write, end: () => void stream.end(), output: stream[Symbol.asyncIterator]() };
}

function webEnds(stream) {
  const writer = stream.writable.getWriter();
  const write = (chunk) => writer.write(chunk).catch(() => {});
  return { write, end: () => void writer.close().catch(() => {}), output: stream.readable.values() };
}

describe.each([
  ["Node", (options?) => nodeEnds(createCleanStream(options)), (options?) => nodeEnds(createParseStream(options))],
  ["Web", (options?) => webEnds(new CleanStream(options)), (options?) => webEnds(new ParseStream(options))],
])("%s streams", (_, cleaning, parsing) => {
  function run(chunks, options?) {
    const { write, end, output } = cleaning(options);
    for (const chunk of chunks) write(chunk);
    end();
    return drain(output);
  }

  it.each(["utf8", "utf16le"])("pass a live line of %s on at once", async (encoding) => {
    const { write, output } = cleaning();
    for (const job of ["a", "b"]) {
      write(Buffer.from(`[INFO] ${job} password=Tulip-9x ok\n`, encoding));
      expect(Buffer.from((await output.next()).value).toString(encoding)).toBe(
        `[INFO] ${job} password=REDACTED-password ok\n`,
      );
    }
  });

  it("pass a live record on when the input pauses", async () => {
    const { write, output } = parsing({ idleMs: 1 });
    write("2025-03-04T10:00:00Z ERROR disk full\n");
    expect((await output.next()).value).toMatchObject({ level: "error", message: "disk full", line: 1 });
  });

  it("stop taking input while nobody reads", async () => {
    let taken = 0;
    const { write, output } = cleaning({ onProgress: (bytes) => (taken = bytes) });
    const chunk = logOf(1000);
    for (let count = 0; count < 100; count++) write(chunk);
    await output.next();
    await sleep(30);
    expect(taken).toBeGreaterThan(0);
    expect(taken).toBeLessThan(chunk.length * 6);
  });

  it("inflate no further than is read", async () => {
    let cleaned = 0;
    const { write, output } = cleaning({ decompress: true, onBlock: (block) => (cleaned += block.input.length) });
    write(gzipSync(Buffer.alloc(30_000_000, "[INFO] the same line again\n"), { level: 1 }));
    await output.next();
    await sleep(30);
    expect(cleaned).toBeLessThan(4_000_000);
  });

  it("fail on abort, also while they wait for input", async () => {
    for (const open of [cleaning, parsing]) {
      const controller = new AbortController();
      const next = open({ signal: controller.signal }).output.next();
      controller.abort();
      await expect(next).rejects.toMatchObject({ name: "AbortError" });
      await expect(open({ signal: controller.signal }).output.next()).rejects.toMatchObject({ name: "AbortError" });
    }
  });

  it("write the whole lines of a cut gzip as whole gzip, and then fail", async () => {
    const { bytes, error } = await run([gzipSync("[INFO] password=Tulip-9x\nhttps://ann:Tulip").subarray(0, -8)]);
    expect(gunzipSync(bytes).toString()).toBe("[INFO] password=REDACTED-password\n");
    expect(error).toBeInstanceOf(DamageError);
  });

  it("tell of findings, without their values", async () => {
    const findings = [];
    await run(["[INFO] ok\n[INFO] é pass", "word=Tulip-9x\n"], { onFinding: (finding) => findings.push(finding) });
    expect(findings).toEqual([
      { kind: "secret", rule: "password", line: 2, column: 19, length: 8, replacement: "REDACTED-password" },
    ]);
  });

  it("let a writer use its buffer again", async () => {
    const { write, end, output } = cleaning();
    const result = drain(output);
    const buffer = Buffer.alloc(4);
    for (const text of ["[INF", "O] a", "bcd\n"]) {
      buffer.write(text);
      await write(buffer);
    }
    end();
    expect((await result).bytes.toString()).toBe("[INFO] abcd\n");
  });

  it("let a writer use a buffer of several megabytes again", async () => {
    const { write, end, output } = cleaning();
    const result = drain(output);
    const log = "[INFO] all is well\n".repeat(120_000);
    const buffer = Buffer.from(log);
    await write(buffer);
    buffer.fill("x");
    end();
    expect((await result).bytes.toString() === log).toBe(true);
  });

  it("refuse bad options at once", () => {
    expect(() => cleaning({ encoding: "klingon" })).toThrow(/klingon/);
    expect(() => cleaning({ pii: "all", key: "short" })).toThrow(/key/);
    expect(() => parsing({ timezone: "Mars/Olympus" })).toThrow(/Mars/);
  });
});

it.each([DataView, Uint16Array])("a Web stream refuses a chunk of the kind %o", async (View) => {
  const { write, end, output } = webEnds(new CleanStream());
  write(new View(new TextEncoder().encode("[INFO] abcd\n").buffer));
  end();
  await expect(output.next()).rejects.toThrow("must be a string or a Uint8Array");
});

describe("readRecords", () => {
  const log = Buffer.from("Mar  4 10:00:00 web1 cron[7]: one\nMar  4 10:00:01 web1 cron[7]: two\n");

  async function collect(records, into = []) {
    for await (const record of records) into.push(record);
    return into;
  }

  function fileWith(bytes) {
    const folder = mkdtempSync(join(tmpdir(), "logrinse-test-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "cron.gz"), bytes);
    utimesSync(join(folder, "cron.gz"), new Date("2019-06-01"), new Date("2019-06-01"));
    return join(folder, "cron.gz");
  }

  it("takes a file's name and year from the file", async () => {
    const file = fileWith(gzipSync(log));
    expect((await collect(readRecords(file)))[1]).toMatchObject({ file, time: "2019-03-04T10:00:01Z", message: "two" });
  });

  it("reads streams, chunks and bytes", async () => {
    for (const source of [Readable.from([log]), new Blob([log]).stream(), cut(log, [3]), [log.toString()], log]) {
      expect((await collect(readRecords(source))).map((record) => record.message)).toEqual(["one", "two"]);
    }
  });

  it("gives a damaged file's records, and then names it", async () => {
    const file = fileWith(gzipSync(log).subarray(0, -8));
    const records = [];
    await expect(collect(readRecords(file), records)).rejects.toThrow(`${file}: the compressed data is cut short`);
    expect(records).toHaveLength(2);
  });

  it("closes its source when the loop is left or aborted", async () => {
    const [left, aborted] = [new PassThrough(), new PassThrough()];
    left.write(log);
    for await (const _ of readRecords(left, { idleMs: 1 })) break;
    await expect(collect(readRecords(aborted, { signal: AbortSignal.timeout(5) }))).rejects.toMatchObject({
      name: "TimeoutError",
    });
    expect([left.destroyed, aborted.destroyed]).toEqual([true, true]);
  });
});
