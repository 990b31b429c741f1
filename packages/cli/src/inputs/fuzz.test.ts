// `npm run fuzz` runs this for longer. FUZZ_SEED and FUZZ_RUNS repeat a run.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "@logrinse/core";
import { createByteCleaner, createLocator, listFormats, resolveCleanOptions } from "@logrinse/core/engine";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readAll, rewriteAll, tarOf, zipOf } from "../../test/archives.ts";
import { folderWith } from "../../test/run-cli.ts";

const long = import.meta.env.MODE === "fuzz";
const settings = {
  seed: Number(process.env.FUZZ_SEED ?? (long ? Date.now() : 5)),
  numRuns: Number(process.env.FUZZ_RUNS ?? (long ? 20_000 : 200)),
};
const TIMEOUT = 120_000 + settings.numRuns * 200;
const OPTIONS = resolveCleanOptions({ pii: "all", tagUsers: true, key: "0f".repeat(32) });

const TEXTS = [
  '[INFO] User anna from 192.0.2.7 password=Tulip-9x<~>[WARN] {"token":"a\\"b"} end-of-line7\r\n\tat a.b(C.java:1)\n',
  ...listFormats().map((format) => format.samples.map((sample) => `${sample.text}\n`).join("")),
];
const SPLICES = [
  "\0",
  "\r",
  "\n",
  '"',
  "\\",
  "<=>",
  "\x1b[",
  "\xff\xfe",
  "\xed\xa0",
  "password=",
  "{",
  "[",
  "9".repeat(30),
  "\xff\xff\xff\xff",
];

const piped = (program) => (bytes) => spawnSync(program, ["-c"], { input: bytes }).stdout ?? bytes;
const WRAPPERS = {
  gzip: (bytes) => gzipSync(bytes),
  tar: (bytes) => tarOf({ "a.log": bytes, "b.log": TEXTS[0] }),
  zip: (bytes) => zipOf({ "a.log": bytes, "b.log": TEXTS[0] }),
  streamedZip: (bytes) => zipOf({ "a.log": bytes, "b.log": TEXTS[0] }, { described: true }),
  storedZip: (bytes) => zipOf({ "a.log": bytes, "b.log": TEXTS[0] }, { described: true, stored: true }),
  zstd: piped("zstd"),
  xz: piped("xz"),
  bzip2: piped("bzip2"),
};

const mutation = fc.record({
  kind: fc.constantFrom("flip", "flip", "cut", "drop", "splice", "overwrite", "repeat"),
  at: fc.nat(100_000),
  size: fc.integer({ min: 1, max: 255 }),
});

function mutate(bytes: Buffer, { kind, at, size }) {
  const [before, after] = [bytes.subarray(0, at % (bytes.length + 1)), bytes.subarray(at % (bytes.length + 1))];
  const splice = Buffer.from(SPLICES[size % SPLICES.length], "latin1");
  const rest = {
    flip: [Buffer.of(after[0] ^ size), after.subarray(1)],
    cut: [],
    drop: [after.subarray(size)],
    splice: [splice, after],
    overwrite: [splice, after.subarray(splice.length)],
    repeat: [after.subarray(0, size), after],
  };
  return Buffer.concat([before, ...rest[kind]]);
}

async function* cleaned(log) {
  const cleaner = createByteCleaner(OPTIONS);
  const locator = createLocator();
  const blocks = [];
  for await (const chunk of log.chunks) blocks.push(...cleaner.push(chunk));
  for (const block of [...blocks, ...cleaner.end()]) {
    expect(locator.locate(block)).toHaveLength(block.edits.length);
    yield block;
  }
}

/** Reads, parses and cleans a file. A fault may only show as a problem with a plain cause. */
async function exercise(path, bytes) {
  writeFileSync(path, bytes);
  const { logs, problems } = await readAll(path);
  for (const text of Object.values(logs)) expect(() => JSON.stringify(parse(text))).not.toThrow();
  const rewritten = await rewriteAll(path, cleaned);
  expect([...problems, ...rewritten.problems].filter((problem) => /: (unexpected|system error)/.test(problem))).toEqual(
    [],
  );
  return rewritten.bytes;
}

it("finds no crash in mutated samples", { timeout: TIMEOUT }, async () => {
  const path = join(folderWith(), "in");
  const sample = fc.tuple(fc.constantFrom(...TEXTS), fc.constantFrom("utf8", "utf8", "utf16le", "latin1"));
  const property = fc.asyncProperty(
    sample,
    fc.array(mutation, { maxLength: 8 }),
    async ([text, encoding], mutations) => {
      await exercise(path, mutations.reduce(mutate, Buffer.from(text, encoding)));
    },
  );
  await fc.assert(property, settings);
});

it("finds no crash in mutated containers, and what it writes is sound", { timeout: TIMEOUT }, async () => {
  const path = join(folderWith(), "in");
  const layers = fc.array(fc.constantFrom(...Object.keys(WRAPPERS)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(
    layers,
    fc.nat(2),
    fc.array(mutation, { minLength: 1, maxLength: 3 }),
    async (names, depth, mutations) => {
      let bytes = Buffer.from(TEXTS.slice(0, 3).join(""));
      for (const [at, name] of names.entries()) {
        bytes = WRAPPERS[name](bytes);
        if (at === depth % names.length) bytes = mutations.reduce(mutate, bytes);
      }
      writeFileSync(path, await exercise(path, bytes));
      expect((await readAll(path)).problems.filter((problem) => problem.startsWith("damaged"))).toEqual([]);
    },
  );
  await fc.assert(property, settings);
});
