#!/usr/bin/env node
// The command of an install from git. It is committed, so that it exists even if npm was not allowed to build.
const { existsSync } = require("node:fs");
const { join } = require("node:path");

/** @type {string} */
const cli = join(__dirname, "../packages/cli/dist/cli.js");
if (existsSync(cli)) require(cli);
else {
  console.error(
    "logrinse: not built, since npm ran no install scripts; allow them, or install a tarball from `npm run pack`",
  );
  process.exitCode = 2;
}
