import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** Bundles for a browser, where an import of a Node module is an error. */
async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const options = { bundle: true, minify: true, write: false, platform: "browser", logLevel: "silent" };
  return (await build({ stdin, ...options })).outputFiles[0].text;
}

test("a bundle that imports only isValidLine is under 2 kB", async () => {
  const code = await bundle('import { isValidLine } from "@logrinse/core"; give(isValidLine("[INFO] up"));');
  expect(Buffer.byteLength(code)).toBeLessThan(2000);
  const results = [];
  runInNewContext(code, { give: (result) => results.push(result) });
  expect(results).toEqual([true]);
});

test("a bundle that imports only clean has no schema library", async () => {
  const marker = '"~standard"';
  expect(await bundle('import { readReport } from "@logrinse/core/report"; give(readReport);')).toContain(marker);
  expect(await bundle('import { clean } from "@logrinse/core"; give(clean);')).not.toContain(marker);
});

test("a bundle that imports only createRedactor has no regex engine, no formats, and keeps to its size", async () => {
  const code = await bundle(
    'import { createRedactor } from "@logrinse/core"; give(createRedactor().text("pin=4821"));',
  );
  const whole = await bundle('import * as all from "@logrinse/core"; give(all);');
  for (const marker of ["RE2JS", "Spring Boot"])
    expect([whole.includes(marker), code.includes(marker)]).toEqual([true, false]);
  expect(gzipSync(code).length).toBeLessThan(130_000);
  const results = [];
  runInNewContext(code, { TextEncoder, TextDecoder, atob, btoa, give: (result) => results.push(result) });
  expect(results).toEqual(["pin=REDACTED-pin"]);
});

test("core cleans and parses with none of Node's globals", async () => {
  const code = await bundle(`import { clean, parse } from "@logrinse/core";
    give(parse(clean("[WARN] password=Tulip-9x").text)[0].message);`);
  const results = [];
  runInNewContext(code, { TextEncoder, TextDecoder, atob, btoa, crypto, give: (result) => results.push(result) });
  expect(results).toEqual(["password=REDACTED-password"]);
});

test.each(["core/engine", "core/query", "core/report", "stream/web"])("%s needs no Node module", async (entry) => {
  await expect(bundle(`import * as all from "@logrinse/${entry}"; give(all);`)).resolves.toContain("give(");
});
