import { createHash } from "node:crypto";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { needs, readAll, run, tarOf } from "../../test/archives.ts";
import { folderWith } from "../../test/run-cli.ts";
import { findSources, isArchive, readLogs } from "./index.ts";

const emptyFiles = (names) => folderWith(Object.fromEntries(names.map((name) => [name, ""])));
const listed = async (paths, globs?) => (await findSources(paths, globs)).sources.map((source) => source.relative);

describe("a folder", () => {
  it.each([
    [["app.log.10.gz", "app.log.2.gz", "app.log.1", "app.log", "app.log2", "b/syslog.1", "b/syslog"]],
    [["messages-20241229.xz", "messages-20250105", "messages"]],
    [["app-2025-03-04.2.log.gz", "app-2025-03-04.10.log.gz", "app-2025-03-05.1.log", "app.log"]],
    [["app.log.2025-03-04_09", "app.log.2025-03-04_10", "app.log"]],
    [["app-2025-03-04T10-00-00.000.log", "app-2025-03-04T11-00-00.000.log", "app.log"]],
    [["Xorg.0.log.old", "Xorg.0.log", "app.10.log", "app.9.log", "app.log"]],
    [["0.log.20250304-100000.gz", "0.log.20250304-110000", "0.log"]],
  ])("gives rotations oldest first: %j", async (names) => {
    expect(await listed([emptyFiles(names)])).toEqual(names);
  });

  it("notes links and pipes, and follows neither", async (context) => {
    needs(context, "mkfifo");
    const folder = emptyFiles(["a.log"]);
    symlinkSync(folder, join(folder, "loop"));
    symlinkSync("a.log", join(folder, "current"));
    run("mkfifo pipe", { cwd: folder });
    const { sources, problems } = await findSources([folder]);
    expect(sources.map((source) => source.relative)).toEqual(["a.log"]);
    expect(problems.map(({ kind, reason }) => `${kind}: ${reason}`)).toEqual([
      "special: a symbolic link, not followed",
      "special: a symbolic link, not followed",
      "special: a pipe, not read",
    ]);
    expect(await listed([join(folder, "current")])).toEqual(["current"]);
  });

  it.each([
    [{ include: ["*.log"] }, [".hidden.log", "a.log", "old/b.log", "web/old/d.log"]],
    [{ exclude: ["old"] }, [".hidden.log", "a.log", "web/c.gz"]],
    [{ include: ["web/"], exclude: ["*.{gz,xz}"] }, ["web/old/d.log"]],
    [{ include: ["web/*.gz", "./a.log"] }, ["a.log", "web/c.gz"]],
    [{ exclude: ["tmp", "logrinse-test-*"] }, [".hidden.log", "a.log", "old/b.log", "web/c.gz", "web/old/d.log"]],
  ])("is filtered by %j", async (globs, expected) => {
    const folder = emptyFiles(
      [".hidden.log", "a.log", "old/b.log", "web/c.gz", "web/old/d.log"].map((name) => `logs/${name}`),
    );
    expect(await listed([join(folder, "logs")], globs)).toEqual(expected);
  });
});

it("keeps named files in order, but for rotations, and reads each once", async () => {
  const names = ["z.log", "app.log", "app.log.1", "app.log.10", "b.log", "z.log", "missing"];
  const folder = emptyFiles(names.slice(0, -1));
  const paths = names.map((name) => join(folder, name));
  expect(await listed(paths)).toEqual(["z.log", "app.log.10", "app.log.1", "app.log", "b.log"]);
  expect((await findSources(paths)).problems).toMatchObject([{ kind: "unreadable", reason: "no such file or folder" }]);
  expect(await listed(paths, { exclude: ["app.*"], include: ["*.log"] })).toEqual(["z.log", "b.log"]);
});

it("reads a log after any amount of NUL padding, or a little garbage", async () => {
  const log = "[INFO] the first line after rotation\n".repeat(2000);
  const garbage = createHash("shake256", { outputLength: 200_000 }).digest();
  const folder = folderWith({
    padded: Buffer.concat([Buffer.alloc(3_000_000), Buffer.from(log)]),
    garbled: Buffer.concat([garbage.subarray(0, 4000), Buffer.from(log)]),
    garbage,
  });
  expect((await readAll(join(folder, "padded"))).logs.padded === "\0".repeat(3_000_000) + log).toBe(true);
  expect((await readAll(join(folder, "garbled"))).logs.garbled.endsWith(log)).toBe(true);
  expect(await readAll(join(folder, "garbage"))).toEqual({
    logs: {},
    problems: [expect.stringMatching(/^binary garbage/)],
  });
});

it.skipIf(process.platform !== "linux")("closes each file, also one that is left unfinished", async () => {
  const big = "[INFO] line\n".repeat(200_000);
  const { sources } = await findSources([
    folderWith({ big, small: "a\n", binary: "\x7fELF", tar: tarOf({ a: big, b: "b\n" }) }),
  ]);
  const before = readdirSync("/proc/self/fd").length;
  for (const source of sources) for await (const _ of readLogs(source, { onProblem() {} })) break;
  expect(await Promise.all(sources.map(isArchive))).toEqual([false, false, false, true]);
  expect(readdirSync("/proc/self/fd")).toHaveLength(before);
});

it.each([
  ["Windows-1251", "\xcf\xf0\xe8\xe2\xe5\xf2", undefined, 1],
  ["Shift_JIS", "\x83\x44\x83\x50\x83\x45", undefined, 1],
  ["Shift_JIS, named", "\x83\x44\x83\x50\x83\x45", "shift_jis", 0],
  ["Windows-1252", "\x93Gr\xf6\xdfe\x94 \x80 \xe9t\xe9", undefined, 0],
  ["garbage", "\x01\xcf\xf0\xe8\xe2", undefined, 0],
  ["UTF-8", Buffer.from("Привет").toString("latin1"), undefined, 0],
])("hints at --encoding only where it may be needed: %s", async (_, word, encoding, count) => {
  const hints = [];
  const folder = folderWith({ a: Buffer.from(`[INFO] the first line is plain\n[INFO] ${word}\n`.repeat(3), "latin1") });
  await readAll(join(folder, "a"), { encoding, onHint: (hint) => hints.push(hint) });
  expect(hints).toHaveLength(count);
});
