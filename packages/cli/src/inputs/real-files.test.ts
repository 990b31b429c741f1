// What real programs write, through the built CLI.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { needs, zipOf } from "../../test/archives.ts";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const SECRET = "Tulip-77xQz";
const LOG = `[INFO] password=${SECRET}\n`;
const CLEANED = "[INFO] password=REDACTED-password\n";

/** A folder with a.log, after a script has run in it. */
function prepared(script, files = {}) {
  const cwd = folderWith({ "a.log": LOG, "ok.log": "[INFO] up\n", ...files });
  const env = { ...process.env, S: SECRET, LC_ALL: "C.UTF-8" };
  const sh = (command) => execFileSync("sh", ["-ec", command], { cwd, env, stdio: "pipe" }).toString();
  sh(script);
  return { cwd, sh, run: (...args) => logrinse(args, { cwd }), read: (name) => readFileSync(join(cwd, name)) };
}

it("leaves what is not text as it is, and says what it is", (context) => {
  needs(context, "cpio", "lz4", "brotli", "genisoimage", "zip", "iconv");
  const { cwd, run } = prepared(`mkdir in
    for form in newc odc crc bin; do echo a.log | cpio -o -H $form > in/cpio-$form; done
    genisoimage -quiet -o in/iso a.log
    lz4 -c a.log > in/lz4; lz4 -lc a.log > in/lz4-legacy
    brotli -c a.log > in/brotli; brotli -c < a.log > in/brotli-piped; cat a.log a.log a.log | brotli -c > in/brotli-packed
    zip -q0 z.zip a.log; { echo '#!/bin/sh'; seq -f '# line %g of the installer' 200; cat z.zip; } > in/installer
    { seq -f '[INFO] line %g' 200000; gzip -c a.log; } > in/late-gzip
    { cat a.log; echo 'INFO 日本語' | iconv -f utf-8 -t iso-2022-jp; } > in/jis
    { cat a.log; iconv -f utf-8 -t utf-32 a.log; } > in/utf32`);
  const before = filesIn(cwd);
  const { status, stderr } = run("clean", "in", "--in-place");
  const names = Object.keys(before).filter((name) => name.startsWith("in/"));
  expect(names.filter((name) => !stderr.includes(`${name}: not checked, since it is `))).toEqual([]);
  expect([status, filesIn(cwd)]).toEqual([2, before]);
  expect(run("clean", "in", "-o", "out", "--skip-binary").status).toBe(0);
  expect(Object.keys(filesIn(cwd))).toEqual(Object.keys(before));
});

describe("an archive's own text is checked and cleaned", () => {
  it.for([
    ["a zip's comment", "zip -q in.zip ok.log; zip -qz in.zip < a.log; mv in.zip in", "unzip -z out"],
    ["a member's comment", "zip -qc in.zip ok.log < a.log; mv in.zip in", "unzip -l out"],
    [
      "a global pax record",
      'tar --format=pax --pax-option="comment=password=$S" -cf in ok.log',
      "tar -tf out; cat out",
    ],
    ["a pax record", 'tar --format=pax --pax-option="comment:=password=$S" -cf in ok.log', "tar -tf out; cat out"],
    ["an attribute", 'tar --format=pax --pax-option="SCHILY.xattr.user.password:=$S" -cf in ok.log', "cat out"],
    ["a volume label", 'tar -V "password=$S" -cf in ok.log', "tar -tf out"],
    ["a link target", 'ln -s "https://ann:$S@example.com" link; tar -cf in link', "tar -tvf out"],
    ["a long link target", 'ln -s "https://ann:$S@example.com/$(seq -s/ 50)" link; tar -cf in link', "tar -tvf out"],
    [
      "the same from BSD tar",
      'ln -s "https://ann:$S@example.com/$(seq -s/ 50)" link; bsdtar -cf in link',
      "bsdtar -tvf out",
    ],
    ["a gzip name", 'cp ok.log "password=$S"; gzip -c "password=$S" > in', "gzip -t < out; cat out"],
  ])("%s", ([, script, show], context) => {
    needs(context, "zip", "unzip", "tar", "bsdtar");
    const { sh, run, read } = prepared(script);
    expect(run("check", "in").status).toBe(1);
    expect(run("clean", "in").stdout).not.toContain("REDACTED");
    expect(run("clean", "in", "-o", "out").status).toBe(0);
    expect(read("out").includes(SECRET)).toBe(false);
    expect(sh(show)).toContain("REDACTED-");
    run("clean", "in", "--in-place");
    expect(read("in")).toEqual(read("out"));
  });
});

it("keeps an empty tar, and empty folders in an archive", (context) => {
  needs(context, "tar", "zip", "unzip");
  const { sh, run, read } = prepared(
    "tar -cf e.tar -T /dev/null; mkdir d; tar -cf t.tar d a.log; zip -qr z.zip d a.log",
  );
  expect(run("clean", "e.tar", "t.tar", "z.zip", "-o", "out").status).toBe(0);
  expect(read("out/e.tar")).toEqual(read("e.tar"));
  expect(sh("tar -tf out/t.tar; unzip -Z1 out/z.zip")).toBe("d/\na.log\nd/\na.log\n");
});

it.for(["tar", "bsdtar"])("%s: hard links to excluded members keep their content", (tar, context) => {
  needs(context, tar);
  const { sh, run, read } = prepared(`cp a.log a.tmp; cp ok.log b.tmp; ln a.tmp a1.log; ln a.tmp a2.log; ln b.tmp b1.log
    ${tar} -czf t.tgz a.tmp b.tmp b1.log a1.log a2.log; tar -cf outer.tar ok.log t.tgz`);
  expect(run("check", "t.tgz", "--exclude", "*.tmp").stdout).toContain("t.tgz!a1.log:1:");
  expect(run("clean", "outer.tar", "--exclude", "*.tmp", "-o", "o.tar").status).toBe(0);
  const unpacked = sh(`mkdir x; tar -xOf o.tar t.tgz | ${tar} -xzf - -C x; cd x; ls; cat *`);
  expect(unpacked).toBe(`a1.log\na2.log\nb1.log\n${CLEANED}${CLEANED}[INFO] up\n`);
  const piped = logrinse(["check", "--exclude", "*.tmp"], { input: read("t.tgz") });
  expect([piped.status, piped.stderr]).toEqual([2, expect.stringContaining("a hard link to an excluded member")]);
});

it("keeps binary members in place with --skip-binary, also one that shows it late", (context) => {
  needs(context, "zip", "unzip", "tar");
  const resources = Buffer.from("\0\x05\x16\x07\0\x02\0\0Mac OS X        \0\x02\0\0\0\x09\0\0\0\x32", "latin1");
  const late = Buffer.concat([Buffer.from(LOG + "[INFO] up\n".repeat(200_000)), gzipSync(LOG)]);
  const script =
    "mkdir in; gzip -k ._a.log; zip -q in/m.zip ._a.log late a.log; tar -czf in/t.tgz ._a.log.gz late in/m.zip";
  const { sh, run } = prepared(script, { "._a.log": resources, late });
  expect(run("clean", "in", "--in-place").status).toBe(2);
  const { status, stderr } = run("clean", "in", "--in-place", "--skip-binary");
  expect([status, stderr]).toEqual([0, expect.stringContaining("m.zip!._a.log: binary, kept as it is")]);
  sh("mkdir x; tar -xf in/t.tgz -C x; cmp x/in/m.zip in/m.zip; unzip -qo in/m.zip -d x");
  expect(sh("for name in ._a.log ._a.log.gz late; do cmp $name x/$name; done; cat x/a.log")).toBe(CLEANED);
});

describe("a zip", () => {
  it("that was split into one part is read", (context) => {
    needs(context, "zip", "unzip");
    const { sh, run } = prepared("zip -q -s 1m in.zip a.log");
    expect(run("clean", "in.zip", "--in-place").status).toBe(0);
    expect(sh("unzip -p in.zip a.log")).toBe(CLEANED);
  });

  it("does not list again what its directory had dropped", (context) => {
    needs(context, "unzip");
    const old = zipOf({ "a.log": `old ${LOG}`, "gone.log": LOG }, { stored: true });
    const dead = old.subarray(0, old.indexOf("PK\x01\x02", 0, "latin1"));
    const live = zipOf({ "a.log": LOG });
    const directory = live.indexOf("PK\x01\x02", 0, "latin1");
    live.writeUInt32LE(dead.length, directory + 42);
    live.writeUInt32LE(dead.length + directory, live.length - 6);
    const { sh, run, read } = prepared("", { "in.zip": Buffer.concat([dead, live]) });
    expect(run("clean", "in.zip", "--in-place").stderr).toContain("its directory does not list");
    expect(sh("unzip -Z1 in.zip; unzip -p in.zip")).toBe(`a.log\n${CLEANED}`);
    expect(read("in.zip").includes(SECRET)).toBe(false);
  });

  it("keeps every member where its offsets are wrong, or where two were joined", (context) => {
    needs(context, "unzip");
    const wrong = zipOf({ "a.log": LOG, "b.log": LOG });
    wrong.writeUInt32LE(0, wrong.length - 6);
    const joined = Buffer.concat([zipOf({ "a.log": LOG }), zipOf({ "b.log": LOG })]);
    const { sh, run } = prepared("", { wrong, joined });
    expect(run("clean", "wrong", "joined", "-o", "out").status).toBe(0);
    expect(sh("unzip -p out/wrong; unzip -p out/joined")).toBe(CLEANED.repeat(4));
  });

  it("has its names read as CP437, and written as they were", () => {
    const bytes = Buffer.from(zipOf({ "caf?.log": LOG }).toString("latin1").replaceAll("caf?", "caf\x82"), "latin1");
    const { cwd, run, read } = prepared("");
    writeFileSync(join(cwd, "in.zip"), bytes);
    expect(run("check", "in.zip").stdout).toContain("in.zip!café.log:1:");
    run("clean", "in.zip", "--in-place");
    expect(read("in.zip").includes("caf\x82.log", 0, "latin1")).toBe(true);
  });
});

it("says when an xz dictionary is too large", (context) => {
  needs(context, "xz");
  const { run } = prepared("xz --lzma2=preset=0,dict=96MiB < a.log > in.xz");
  expect(run("check", "in.xz").stderr).toContain("its xz dictionary is over 64 MiB");
});
