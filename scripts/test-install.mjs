// Installs logrinse outside the checkout in each way that the docs give, and runs the main job from there.
// The installs from git take the last commit. Needs git, tar, gzip, zstd, xz, bzip2, zip and unzip.
// An argument picks the installs whose name holds it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildPublished, packageIn } from "./packages.mjs";
import { environment, install, pnpm, root } from "./pnpm.mjs";

/** @type {string} */
const scratch = mkdtempSync(join(tmpdir(), "logrinse-install-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** For each file, the commands that pack `app.log` into it and that print it again. @type {Record<string, string[]>} */
const CONTAINERS = {
  "a.gz": ["gzip -c app.log > a.gz", "gzip -dc a.gz"],
  "a.zst": ["zstd -qc app.log > a.zst", "zstd -dc a.zst"],
  "a.xz": ["xz -0c app.log > a.xz", "xz -dc a.xz"],
  "a.bz2": ["bzip2 -c app.log > a.bz2", "bzip2 -dc a.bz2"],
  "a.tgz": ["tar -czf a.tgz app.log", "tar -xzOf a.tgz"],
  "a.zip": ["zip -q a.zip app.log", "unzip -p a.zip"],
  "app.log": ["true", "cat app.log"],
};

/**
 * @param {string} command
 * @param {string} cwd Made if it is missing.
 * @returns {string} Its stdout.
 */
function sh(command, cwd) {
  mkdirSync(cwd, { recursive: true });
  const env = { ...environment(), npm_config_audit: "false", npm_config_fund: "false" };
  return execFileSync("sh", ["-ec", command], { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26 });
}

/**
 * @param {string} password
 * @param {string} ticket
 * @returns {string} Over 2 MiB, which is enough to start the worker threads.
 */
function logWith(password, ticket) {
  return Array.from({ length: 50_000 }, (_, n) => `[INFO] job ${n} password=${password} ${ticket}\n`).join("");
}

/**
 * @param {string} bin The installed command.
 * @param {string} installed The folder with the CLI's `dist`.
 * @returns {void}
 */
function checkMainJob(bin, installed) {
  const cwd = mkdtempSync(join(scratch, "job-"));
  // A user's rule loads the regex library, which is a file of its own.
  writeFileSync(join(cwd, "logrinse.config.json"), '{ "rules": [{ "name": "ticket", "pattern": "TKT-[0-9]+" }] }');
  writeFileSync(
    join(cwd, "spy.cjs"),
    'if (!require("node:worker_threads").isMainThread) require("node:fs").writeFileSync("worker-ran", "");',
  );
  sh(`NODE_OPTIONS="-r ./spy.cjs" "${bin}" clean ../logs -o clean --jobs 2 --report report.json`, cwd);
  assert.ok(existsSync(join(cwd, "worker-ran")), "no worker thread started");
  const cleaned = logWith("REDACTED-password", "REDACTED-ticket");
  for (const [name, [, print = ""]] of Object.entries(CONTAINERS)) {
    assert.ok(sh(print, join(cwd, "clean")) === cleaned, `${name} was not cleaned`);
  }
  assert.equal(JSON.parse(readFileSync(join(cwd, "report.json"), "utf8")).totals.files, Object.keys(CONTAINERS).length);
  for (const file of ["logrinse.schema.json", "dist/THIRD-PARTY-NOTICES.txt"]) {
    assert.ok(existsSync(join(installed, file)), `${file} is missing`);
  }
}

/**
 * @param {string} name
 * @returns {string} The tarball.
 */
function pack(name) {
  const tarball = join(scratch, `${name}.tgz`);
  if (!existsSync(tarball)) pnpm(["--silent", "--filter", `@logrinse/${name}`, "pack", "--out", tarball], "ignore");
  return tarball;
}

/**
 * Installs an adapter beside the version of its host that its tests use, and runs the examples of its README.
 * @param {import("./packages.mjs").Package} adapter
 * @param {string} folder
 * @returns {void}
 */
function checkAdapter(adapter, folder) {
  const own = [adapter.name, ...Object.keys(adapter.dependencies ?? {})].filter((name) =>
    name.startsWith("@logrinse/"),
  );
  const tarballs = [...new Set(["@logrinse/core", ...own])].map((name) => pack(name.replace("@logrinse/", "")));
  const hosts = Object.keys(adapter.peerDependencies ?? {}).map(
    (name) => `${name}@${packageIn(join(adapter.folder, "node_modules", name)).version}`,
  );
  sh(`npm init -y && npm install "${[...tarballs, ...hosts].join('" "')}"`, folder);
  const examples = [...readFileSync(join(adapter.folder, "README.md"), "utf8").matchAll(/^```js\n(.*?)^```$/gms)];
  assert.ok(examples.length > 0, `the README of ${adapter.name} has no example`);
  for (const [, source = ""] of examples) {
    const expected = [...source.matchAll(/\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join("");
    writeFileSync(join(folder, "example.mjs"), source);
    writeFileSync(join(folder, "example.cjs"), asCommonJs(source));
    for (const file of ["example.mjs", "example.cjs"]) assert.equal(sh(`node ${file}`, folder), expected);
  }
}

/**
 * @param {string} source An ES module.
 * @returns {string}
 */
function asCommonJs(source) {
  return `(async () => {\n${source.replace(/^import (.*) from (".*");$/gm, "const $1 = require($2);")}})();`;
}

/** @type {string} */
const gitUrl = `git+${pathToFileURL(join(scratch, "logrinse.git"))}`;

/** @type {Record<string, (folder: string) => void>} */
const INSTALLS = {
  "the CLI's tarball"(folder) {
    sh(`npm install --global --prefix . "${pack("cli")}"`, folder);
    checkMainJob(join(folder, "bin/logrinse"), join(folder, "lib/node_modules/@logrinse/cli"));
  },
  "the libraries' tarballs"(folder) {
    sh(`npm init -y && npm install "${pack("core")}" "${pack("stream")}"`, folder);
    for (const load of ["require", "await import"]) {
      const script = `(async () => {
        const { clean } = ${load}("@logrinse/core");
        const { createCleanStream } = ${load}("@logrinse/stream");
        const { CleanStream } = ${load}("@logrinse/stream/web");
        console.log(clean("pin=4821").text);
        console.log(await new Response(new Blob(["pin=4821"]).stream().pipeThrough(new CleanStream())).text());
        createCleanStream().end("pin=4821").pipe(process.stdout);
      })()`;
      assert.match(sh(`node -e '${script}'`, folder), /^(pin=REDACTED-\w+)\n\1\n\1$/);
    }
  },
  "a git URL, in a project"(folder) {
    sh(`npm init -y && npm install "${gitUrl}"`, folder);
    checkMainJob(join(folder, "node_modules/.bin/logrinse"), join(folder, "node_modules/logrinse/packages/cli"));
  },
  "a git URL, globally: as the README says, and again without its flag"(folder) {
    for (const flag of ["--install-links", ""]) {
      sh(`npm install --global ${flag} --prefix "${folder}" "${gitUrl}"`, folder);
      const installed = join(folder, "lib/node_modules/logrinse");
      assert.ok(lstatSync(installed).isDirectory(), "the install is a link to npm's temporary clone");
      checkMainJob(join(folder, "bin/logrinse"), join(installed, "packages/cli"));
    }
  },
  "a git URL, with scripts forbidden: it says why it cannot run"(folder) {
    sh(`npm install --global --install-links --ignore-scripts --prefix "${folder}" "${gitUrl}"`, folder);
    // Some versions of npm build a git dependency all the same.
    assert.match(sh("bin/logrinse --version 2>&1 || true", folder), /^\d+\.\d+|npm ran no install scripts/);
  },
};

install();
for (const each of buildPublished()) {
  if (/^@logrinse\/(?:core|stream|cli)$/.test(each.name)) continue;
  INSTALLS[`the tarball of ${each.name}`] = (folder) => checkAdapter(each, folder);
}
// A CI checkout may be shallow and on no branch, and npm can clone neither.
sh("git init -q --bare --initial-branch=main", join(scratch, "logrinse.git"));
sh(`git fetch -q --update-shallow "${root}" HEAD:refs/heads/main`, join(scratch, "logrinse.git"));
mkdirSync(join(scratch, "logs"));
writeFileSync(join(scratch, "logs/app.log"), logWith("Tulip-9x", "TKT-1042"));
for (const [make = ""] of Object.values(CONTAINERS)) sh(make, join(scratch, "logs"));

for (const [name, check] of Object.entries(INSTALLS)) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  check(mkdtempSync(join(scratch, "install-")));
  console.log(`ok: installs from ${name}`);
}
