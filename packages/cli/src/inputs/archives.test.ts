import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { collect, needs, readAll, rewriteAll, run, tarOf, zipOf } from "../../test/archives.ts";
import { folderWith } from "../../test/run-cli.ts";

const PNG = Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1");
const LOG = Array.from({ length: 9000 }, (_, n) => `[INFO] job ${n} is ${(n * 2654435761).toString(36)}\n`).join("");

function fileWith(bytes) {
  return join(folderWith({ in: bytes }), "in");
}

async function* doubled(log) {
  const input = await collect(log.chunks);
  yield { input, output: Buffer.concat([input, input]) };
}

async function* unchanged(log) {
  for await (const input of log.chunks) yield { input, output: input };
}

describe.each([
  ["tar", tarOf],
  ["zip", zipOf],
  ["stored zip", (files) => zipOf(files, { stored: true })],
  ["streamed zip", (files) => zipOf(files, { described: true })],
  ["stored and streamed zip", (files) => zipOf(files, { described: true, stored: true })],
])("a %s archive", (_, pack) => {
  it("is read and rewritten three deep, with compressed members, however it is cut", async () => {
    const wide = Buffer.from("\ufeffwide\n", "utf16le");
    const path = fileWith(
      gzipSync(pack({ "a.log": "a\n", empty: "", b: pack({ c: pack({ "d.gz": gzipSync(wide) }) }), z: "z\n" })),
    );
    const logs = (times) => ({
      "in!a.log": "a\n".repeat(times),
      "in!empty": "",
      "in!b!c!d.gz": "wide\n".repeat(times),
      "in!z": "z\n".repeat(times),
    });
    expect(await readAll(path)).toEqual({ logs: logs(1), problems: [] });
    writeFileSync(path, (await rewriteAll(path, doubled)).bytes);
    expect(await readAll(path)).toEqual({ logs: logs(2), problems: [] });
    expect(await readAll(fileWith(pack({ a: LOG, b: LOG })), { readSize: 999 })).toEqual({
      logs: { "in!a": LOG, "in!b": LOG },
      problems: [],
    });
  });

  it("is refused four deep", async () => {
    expect(await readAll(fileWith(pack({ a: pack({ b: pack({ c: pack({ d: "d\n" }) }) }), e: "e\n" })))).toEqual({
      logs: { "in!e": "e\n" },
      problems: [expect.stringMatching(/^unreadable in!a!b!c: archives are nested more than 3 deep/)],
    });
  });

  it("loses its binary and excluded members, and says so", async () => {
    const path = fileWith(pack({ "a.png": PNG, "b.log": "b\n", "old/c.log": "c\n" }));
    const { bytes, problems } = await rewriteAll(path, unchanged, { exclude: ["old"] });
    expect(problems).toEqual([
      expect.stringMatching(/^binary in!a.png: .*an image/),
      expect.stringMatching(/^excluded in!old\/c.log/),
    ]);
    expect(await readAll(fileWith(bytes))).toEqual({ logs: { "in!b.log": "b\n" }, problems: [] });
    expect(await readAll(path, { include: ["*.log"], exclude: ["c.*"] })).toEqual({
      logs: { "in!b.log": "b\n" },
      problems: [],
    });
  });

  it("gives what it holds when it is cut, names the member once, and is rewritten whole", async () => {
    const whole = pack({ a: "a\n", b: LOG });
    for (const bytes of [whole, gzipSync(whole)]) {
      const path = fileWith(bytes.subarray(0, bytes.length >> 1));
      const { logs, problems } = await readAll(path);
      expect(problems).toEqual([expect.stringMatching(/^damaged in!b: .* cut short/)]);
      expect(logs["in!b"].length).toBeGreaterThan(LOG.length * 0.4);
      expect(logs).toEqual({ "in!a": "a\n", "in!b": LOG.slice(0, logs["in!b"].length) });
      expect(await readAll(fileWith((await rewriteAll(path, unchanged)).bytes))).toEqual({ logs, problems: [] });
    }
  });

  it("goes on after a corrupt header", async () => {
    const bytes = pack({ a: "a\n", "second.log": "b\n", c: "c\n" });
    bytes[bytes.indexOf("second.log") - (pack === tarOf ? 0 : 30)] ^= 1;
    expect(await readAll(fileWith(bytes))).toEqual({
      logs: { "in!a": "a\n", "in!c": "c\n" },
      problems: [expect.stringMatching(/^damaged in: .*corrupt/)],
    });
  });
});

it("notices a zip member that fails its checksum", async () => {
  const bytes = zipOf({ a: "one\n", b: "two\n" }, { stored: true });
  bytes.write("n", bytes.indexOf("one"));
  expect(await readAll(fileWith(bytes))).toEqual({
    logs: { "in!a": "nne\n", "in!b": "two\n" },
    problems: ["damaged in!a: the data fails its checksum"],
  });
});

it("reads tar archives that were joined", async () => {
  expect((await readAll(fileWith(Buffer.concat([tarOf({ a: "a\n" }), tarOf({ b: "b\n" })])))).logs).toEqual({
    "in!a": "a\n",
    "in!b": "b\n",
  });
});

it("keeps a member that is too large for memory", async () => {
  const bytes = tarOf({ big: LOG.repeat(40), after: "after\n" });
  const rewritten = (await rewriteAll(fileWith(bytes), unchanged)).bytes;
  expect(rewritten.subarray(0, bytes.length).equals(bytes)).toBe(true);
});

it("refuses endless compression", async () => {
  const bytes = gzipSync(gzipSync(gzipSync("a\n")));
  expect((await readAll(fileWith(bytes))).logs).toEqual({ in: "a\n" });
  expect((await readAll(fileWith(gzipSync(bytes)))).problems).toEqual([
    expect.stringMatching(/^unreadable in: compressed more than 3/),
  ]);
});

describe.for([
  ["zstd", "zstd"],
  ["xz", "xz --block-size=65536"],
  ["bzip2", "bzip2 -1"],
])("%s", ([program, command]) => {
  const compress = (input) => run(`${command} -c`, { input });

  it("is read in several streams, and inside itself", async (context) => {
    needs(context, program);
    const joined = Buffer.concat([compress(LOG), compress(""), compress("end\n"), Buffer.alloc(8)]);
    expect(await readAll(fileWith(joined), { readSize: 999 })).toEqual({ logs: { in: `${LOG}end\n` }, problems: [] });
    expect(await readAll(fileWith(compress(tarOf({ a: joined, b: compress("") }))))).toEqual({
      logs: { "in!a": `${LOG}end\n`, "in!b": "" },
      problems: [],
    });
  });

  it("gives what it can when it is cut, and notices any changed byte", async (context) => {
    needs(context, program);
    const bytes = compress(LOG);
    const { logs, problems } = await readAll(fileWith(bytes.subarray(0, -30)));
    expect(problems).toEqual(["damaged in: the compressed data is cut short"]);
    expect(logs.in.length > LOG.length / 2 && LOG.startsWith(logs.in)).toBe(true);
    for (const share of [0.3, 0.6, 0.9]) {
      const changed = Buffer.from(bytes);
      changed[Math.floor(bytes.length * share)] ^= 16;
      expect((await readAll(fileWith(changed))).problems).toEqual([
        expect.stringMatching(/^(damaged|unreadable) in: .*(corrupt|checksum)/),
      ]);
    }
  });
});

it("reads xz with its usual options, and says which it cannot read", async (context) => {
  needs(context, "xz");
  for (const options of ["--check=none", "--check=crc32", "-9"]) {
    expect(await readAll(fileWith(run(`xz -c ${options}`, { input: "a\n" })))).toEqual({
      logs: { in: "a\n" },
      problems: [],
    });
  }
  expect((await readAll(fileWith(run("xz -c --check=sha256", { input: "a\n" })))).problems).toEqual([
    expect.stringMatching(/^unreadable in: .*SHA-256/),
  ]);
});
