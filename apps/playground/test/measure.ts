// Cleans and downloads one file in the built page, and prints how long that took and how long the page ever stalled.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { launch } from "./browser.ts";

const [given] = process.argv.slice(2);
if (!given) throw new Error("name an uncompressed log to measure");
const file = resolve(process.env.INIT_CWD ?? ".", given);
const root = fileURLToPath(new URL("..", import.meta.url));
const server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
page.setDefaultTimeout(300_000);
await page.goto(server.resolvedUrls?.local[0] as string);
await page.locator(".pair").first().waitFor();
const watch = await page.evaluateHandle(() => {
  const watch = { last: performance.now(), longest: 0 };
  setInterval(() => {
    watch.longest = Math.max(watch.longest, performance.now() - watch.last);
    watch.last = performance.now();
  }, 10);
  return watch;
});

async function timed<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  await watch.evaluate((watch) => Object.assign(watch, { last: performance.now(), longest: 0 }));
  const start = performance.now();
  const result = await work();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${name}: ${seconds} s, longest stall ${Math.round(await watch.evaluate(({ longest }) => longest))} ms`);
  return result;
}

async function download(...buttons: string[]): Promise<string> {
  const started = page.waitForEvent("download");
  for (const name of buttons) await page.getByRole("button", { name, exact: true }).click();
  return (await started).path();
}

await timed("clean", async () => {
  await page.locator(".inputs input[type=file]").setInputFiles(file);
  await page.locator(".pager").waitFor();
});
console.log(await page.locator(".toolbar .grow").first().innerText());
const saved = await timed("download", () => download("Download"));
await timed("report", () => download("Report", "JSON"));
await timed("records", async () => {
  await page.getByRole("tab", { name: "Records" }).click();
  await page.locator(".level").first().waitFor();
});
await timed("export", () => download("Export", "JSON Lines"));

const cli = resolve(root, "../../packages/cli/dist/cli.js");
const wanted = execFileSync(process.execPath, [cli, "clean", "--sweep", "-q", file], {
  maxBuffer: Number.POSITIVE_INFINITY,
});
const same = wanted.equals(readFileSync(saved));
console.log(`the download ${same ? "equals" : "DIFFERS FROM"} the command line's output`);
process.exitCode = same ? 0 : 1;
await browser.close();
await server.close();
