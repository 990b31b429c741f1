// What clean writes, as the usual programs see it.
import { chmodSync, linkSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { needs, run, tarOf, zipOf } from "../../test/archives.ts";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const line = (n, value) => `[INFO] job ${n} is ${(n * 2654435761).toString(36)} password=${value}\n`;
const logOf = (lines, value) => Array.from({ length: lines }, (_, n) => line(n, value)).join("");
const [DIRTY, CLEAN] = ["Tulip-9x", "REDACTED-password"];

function clean(cwd, name, ...flags) {
  const { status, stderr } = logrinse(["clean", name, "-o", `out-${name}`, "-q", "--force", ...flags], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return readFileSync(join(cwd, `out-${name}`));
}

it.for(["gzip", "zstd", "xz", "bzip2"])("%s accepts it, and it is the same with any --jobs", (program, context) => {
  needs(context, program);
  const lines = program === "gzip" || program === "zstd" ? 50_000 : 500;
  const cwd = folderWith({
    log: run(`${program} -c`, { input: logOf(lines, DIRTY) }),
    empty: run(`${program} -c`, { input: "" }),
  });
  const bytes = clean(cwd, "log", "--jobs", "1");
  run(`${program} -t out-log`, { cwd });
  expect(run(`${program} -dc`, { input: bytes }).toString() === logOf(lines, CLEAN)).toBe(true);
  expect(clean(cwd, "log", "--jobs", "5").equals(bytes)).toBe(true);
  expect(run(`${program} -dc`, { input: clean(cwd, "empty") })).toHaveLength(0);
});

const LONG = `logs/${"deep-é/".repeat(16)}app.log`;

/** The same tree with dirty or clean values. */
function tree(value) {
  const cwd = folderWith({ "logs/z.log": logOf(50, value), [LONG]: logOf(3, value), "logs/empty.log": "" });
  chmodSync(join(cwd, "logs/z.log"), 0o640);
  linkSync(join(cwd, "logs/z.log"), join(cwd, "logs/hard.log"));
  symlinkSync("z.log", join(cwd, "logs/current"));
  utimesSync(join(cwd, "logs/z.log"), 1e9, 1e9 + 0.5);
  return cwd;
}

function expectUnpacked(cwd, command) {
  rmSync(join(cwd, "logs"), { recursive: true });
  run(command, { cwd });
  expect(filesIn(join(cwd, "logs"))).toEqual(filesIn(join(tree(CLEAN), "logs")));
}

it.for(["gnu", "pax", "ustar"])("tar finds the same names, order, modes and times in %s format", (format, context) => {
  needs(context, "tar", "gzip");
  if (!run("tar --version").includes("GNU")) context.skip("not GNU tar");
  const cwd = tree(DIRTY);
  run(`tar --format=${format} -czf a.tgz logs`, { cwd });
  clean(cwd, "a.tgz");
  const list = (name) =>
    run(`tar --full-time -tvf ${name}`, { cwd })
      .toString()
      .replace(/ +\d+ (?=\d{4}-)/g, " ");
  expect(list("out-a.tgz")).toBe(list("a.tgz"));
  expectUnpacked(cwd, "tar -xf out-a.tgz");
});

it.for([["-y a.zip"], ["-y -0 a.zip"], ["-y -fz a.zip"], ["-y -Z bzip2 a.zip"], ["-y -"]])(
  "unzip finds the same names, order, modes and times after zip %s",
  ([args], context) => {
    needs(context, "zip", "unzip");
    const cwd = tree(DIRTY);
    const piped = run(`zip -qr ${args} logs`, { cwd });
    if (piped.length > 0) writeFileSync(join(cwd, "a.zip"), piped);
    clean(cwd, "a.zip");
    run("unzip -t out-a.zip", { cwd });
    const rows = (name) => run(`unzip -ZT ${name}`, { cwd }).toString().split("\n").slice(2, -2);
    const list = (name) => rows(name).map((row) => row.split(/ +/).toSpliced(3, 3));
    expect(list("out-a.zip")).toEqual(list("a.zip"));
    expectUnpacked(cwd, "unzip -q out-a.zip");
  },
);

it("names an encrypted member, and leaves it out", (context) => {
  needs(context, "zip", "unzip");
  const cwd = folderWith({ "a.log": line(1, DIRTY), "b.log": line(2, DIRTY) });
  run("zip -q -P example a.zip a.log", { cwd });
  run("zip -q a.zip b.log", { cwd });
  const { status, stdout, stderr } = logrinse(["clean", "a.zip"], { cwd });
  expect([status, stdout]).toEqual([2, line(2, CLEAN)]);
  expect(stderr).toContain("a.zip!a.log: it is encrypted");
});

it("writes gzip where xz is not installed, says so, and refuses in place", (context) => {
  needs(context, "xz", "tar", "unzip");
  const xz = run("xz -c", { input: line(1, DIRTY) });
  const cwd = folderWith({
    "in/a.log.xz": xz,
    "in/b.tar": tarOf({ "b.log.xz": xz }),
    "in/c.zip": zipOf({ "c.log.xz": xz }),
  });
  const before = filesIn(join(cwd, "in"));
  const env = { PATH: cwd };
  const copied = logrinse(["clean", "in", "-o", "out"], { cwd, env });
  expect([copied.status, copied.stderr]).toEqual([0, expect.stringContaining("xz is not installed")]);
  for (const bytes of [
    readFileSync(join(cwd, "out/a.log.gz")),
    run("tar -xOf out/b.tar b.log.gz", { cwd }),
    run("unzip -p out/c.zip c.log.gz", { cwd }),
  ]) {
    expect(gunzipSync(bytes).toString()).toBe(line(1, CLEAN));
  }
  expect(logrinse(["clean", "in", "--in-place"], { cwd, env }).status).toBe(2);
  expect(filesIn(join(cwd, "in"))).toEqual(before);
});
