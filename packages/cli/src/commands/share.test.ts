import { existsSync, linkSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { needs, run, zipOf } from "../../test/archives.ts";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const env = { LOGRINSE_KEY: "an-example-key-that-is-not-secret-at-all" };
const TELLING = /orion|globex|initech|nina|Tulip|10\.1\.2/i;
const OWN = ["--term", "Globex", "--domain", "initech.example"];
const BUNDLE = {
  "in/etc/hostname": "orion\n",
  "in/etc/app.json": '{"db":"db1.initech.example","password":"Tulip-77","customer":"Globex","net":"10.1.2.0/24"}\n',
  "in/globex/orion.log": "orion lost db1 at 10.1.2.3, user=nina\n",
  "in/globex/Orion.log": "another log\n",
  "in/globex/orion.log.1.gz": gzipSync("orion is up\n"),
};

test("nothing telling stays in a text, a name or the report, and sharing twice equals sharing once", () => {
  const cwd = folderWith(BUNDLE);
  const first = logrinse(["share", "in", "-o", "out", ...OWN, "--report", "report.json"], { cwd, env });
  expect(first.status).toBe(0);
  const files = filesIn(join(cwd, "out"));
  const older = Object.keys(files).find((name) => name.endsWith(".log.1.gz"));
  expect(Object.keys(files)).toHaveLength(5);
  expect(files[older.replace(".1.gz", "")]).toContain(" lost ");
  expect(JSON.stringify(files) + gunzipSync(Buffer.from(files[older], "latin1"))).not.toMatch(TELLING);
  expect(JSON.parse(files["etc/app.json"]).net).toMatch(/^240\.\d+\.\d+\.0\/24$/);
  const report = readFileSync(join(cwd, "report.json"), "utf8");
  expect(report).not.toMatch(TELLING);
  expect(
    JSON.parse(report)
      .files.map(({ file }) => file)
      .sort(),
  ).toEqual(Object.keys(files).sort());

  expect(logrinse(["share", "out", "-o", "again", ...OWN], { cwd, env }).stderr).toContain("Replaced: nothing.");
  expect(filesIn(join(cwd, "again"))).toEqual(files);
});

test("it ends with what was replaced, left out and left to review", () => {
  const suspect = `derived from ${"q7Zr2LmX9aB4cD8eF1gH".repeat(2).slice(3, 35)}\n`;
  const cwd = folderWith({
    ...BUNDLE,
    "in/core": Uint8Array.of(0x7f, 69, 76, 70, 2, 1, 1, 0, 0, 0, 0, 3),
    "in/a.log": suspect,
  });
  const { stderr } = logrinse(["share", "in", "-o", "out", ...OWN, "--skip-binary"], { cwd, env });
  expect(stderr).toContain("Replaced: 1 secret, 5 host names, 1 term, 2 IP addresses, 1 user name, 4 file names.");
  expect(stderr).toContain("Left out: 1 file that is not text.");
  expect(stderr).toContain("There will be no way back");
  const [, command] = stderr.match(/1 suspect remains.*: logrinse (review .*)/);
  expect(logrinse(command.split(" "), { cwd, env }).stderr).toContain("1 suspect in 1 group");
});

test("an archive's names, links and owners change, and tar and unzip accept it", (context) => {
  needs(context, "tar", "unzip");
  const cwd = folderWith({ ...BUNDLE, "in/globex.zip": zipOf({ "Globex/orion.txt": "for nina\n" }) });
  symlinkSync("globex/orion.log", join(cwd, "in/current"));
  linkSync(join(cwd, "in/globex/orion.log"), join(cwd, "in/orion-copy.log"));
  run("tar --owner=nina:1001 --group=nina:1001 -czf in.tgz in", { cwd });
  expect(logrinse(["share", "in.tgz", "-o", "out.tgz", ...OWN], { cwd, env }).status).toBe(0);
  expect(gunzipSync(readFileSync(join(cwd, "out.tgz"))).toString("latin1")).not.toMatch(TELLING);
  expect(`${run("tar -tvzf out.tgz", { cwd })}`).toMatch(/ user-[\da-f]{12}\/user-[\da-f]{12} /);
  const unpacked = folderWith();
  run(`tar -xzf out.tgz -C ${unpacked}`, { cwd });
  const files = filesIn(join(unpacked, "in"));
  const named = (ending) => Object.keys(files).find((name) => name.endsWith(ending));
  expect(files[named("-copy.log")]).toMatch(/^host-\w+ lost /);
  expect(readFileSync(join(unpacked, "in/current"), "utf8")).toBe(files[named("-copy.log")]);
  expect(`${run(`unzip -p in/${named(".zip")}`, { cwd: unpacked })}`).toMatch(/^for user-[\da-f]{12}\n$/);
});

test("a tar's owners change under --pii user alone, also in place", (context) => {
  needs(context, "tar");
  const cwd = folderWith({ "a.log": "fine\n" });
  run("tar --owner=nina:1001 --group=root:0 -cf a.tar a.log", { cwd });
  logrinse(["clean", "a.tar", "--in-place", "--pii", "user"], { cwd, env });
  expect(`${run("tar -tvf a.tar", { cwd })}`).toMatch(/ user-[\da-f]{12}\/root .* a\.log\n$/);
});

test("reveal restores the names of an answer, and no secret", () => {
  const cwd = folderWith(BUNDLE);
  const memory = ["--memory", "names.mem"];
  expect(logrinse(["share", "in", "-o", "out", ...OWN, ...memory], { cwd, env }).stderr).not.toContain("no way back");
  const files = filesIn(join(cwd, "out"));
  const input = `${Object.keys(files).find((name) => name.endsWith(".gz"))} ${files["etc/app.json"]}host-000000000000`;
  const { stdout, stderr, status } = logrinse(["reveal", ...memory], { cwd, env, input });
  expect(stdout).toMatch(/^Globex\/orion(~2)?\.log\.1\.gz /i);
  expect(stdout).toContain(BUNDLE["in/etc/app.json"].replace("Tulip-77", "REDACTED-password"));
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("lacks 1 pseudonym, left as written: host-000000000000"),
  ]);
});

test("--hosts reads twice without --sweep, and sweeps no secret", () => {
  const input = "orion uses Tulip-77\nhost=orion password=Tulip-77\n";
  expect(logrinse(["clean", "--hosts"], { input }).stdout).toMatch(
    /^(host-\w{12}) uses Tulip-77\nhost=\1 password=REDACTED/,
  );
});

test("--terms with --skip secrets erases one person and nothing else", () => {
  const cwd = folderWith({ "a.txt": "# people\nAnn Lee\n\n", "b.txt": "alee\n" });
  const input = "Ann%20Lee (alee) and Bob Lee, password=Tulip-77\n";
  const { stdout } = logrinse(["clean", "--terms", "a.txt", "--terms", "b.txt", "--skip", "secrets"], { cwd, input });
  expect(stdout).toMatch(/^term-\w{12} \(term-\w{12}\) and Bob Lee, password=Tulip-77\n$/);
});

test.each([
  ["share in", "give -o OUT"],
  ["share in -o out --memory out/sub/names.mem", "the memory would be sent along inside out"],
  ["share in -o link --key-file keys/team.key", "the key would be sent along inside link"],
  ["clean in --in-place --rename", "give -o instead of --in-place"],
  ["clean in -o out --terms keys/terms.txt", 'keys/terms.txt:2: the term "x" is too short'],
  ["clean in -o out --domain http://a", "is no domain"],
  ["reveal", "give the --memory FILE"],
  ["reveal --memory names.mem", "names.mem: no such file"],
])("%s is refused", (command, message) => {
  const cwd = folderWith({ ...BUNDLE, "keys/team.key": env.LOGRINSE_KEY, "keys/terms.txt": "Globex\nx\n" });
  symlinkSync("keys", join(cwd, "link"), "junction");
  const { status, stderr } = logrinse(command.split(" "), { cwd, env });
  expect([status, stderr, existsSync(join(cwd, "out"))]).toEqual([2, expect.stringContaining(message), false]);
});

test("the names of known values are renamed in the report", () => {
  const cwd = folderWith({
    "a.log": "saw Heron-58xQz\n",
    "a.env": "GLOBEX_DB=Heron-58xQz\n",
    globex: "plum-Kettle-42\n",
  });
  logrinse(["share", "a.log", "-o", "out", ...OWN, "--known", "a.env", "--known", "globex", "--report", "r.json"], {
    cwd,
    env,
  });
  const report = filesIn(cwd)["r.json"];
  expect(report).not.toMatch(TELLING);
  expect(JSON.parse(report).rotation.secrets[0].names).toEqual([expect.stringMatching(/^term-\w+_DB$/)]);
});

test("a hard link is renamed even if the tar lacks its target", (context) => {
  needs(context, "tar");
  const cwd = folderWith({ "globex.log": "hello\n" });
  linkSync(join(cwd, "globex.log"), join(cwd, "link.log"));
  run("tar -cf in.tar globex.log link.log", { cwd });
  run("tar --delete -f in.tar globex.log", { cwd });
  logrinse(["share", "in.tar", "-o", "out.tar", ...OWN], { cwd, env });
  expect(String(run("tar -tvf out.tar", { cwd }))).toMatch(/link\.log link to term-\w+\.log/);
});

test("a list of terms among the logs is not rewritten", () => {
  const cwd = folderWith({ "a.log": "for Globex\n", "terms.txt": "Globex\n" });
  logrinse(["clean", ".", "--in-place", "--terms", "terms.txt"], { cwd, env });
  expect(filesIn(cwd)).toEqual({ "a.log": expect.stringMatching(/^for term-/), "terms.txt": "Globex\n" });
});
