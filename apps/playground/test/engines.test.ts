// Copying and downloading differ most between browsers, so these tests run in two. Playwright cannot drive a stock
// Firefox; Puppeteer can, over WebDriver BiDi.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import puppeteer, { type Browser, type LaunchOptions, type Page } from "puppeteer-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findChromium, findFirefox } from "./browser.ts";
import { LOG } from "./sample.ts";
import { cli, root } from "./visit.ts";

/** The page's own server is the proxy, so that nothing a browser asks for on its own leaves the machine. */
const ENGINES: Record<string, (folder: string, port: number) => LaunchOptions> = {
  Chromium: (downloadPath, port) => ({
    executablePath: findChromium(),
    // As Playwright starts it, since a container's root user can have no sandbox.
    args: ["--no-sandbox", "--disable-gpu", `--proxy-server=127.0.0.1:${port}`],
    downloadBehavior: { policy: "allow", downloadPath },
  }),
  Firefox: (folder, port) => ({
    browser: "firefox",
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": port,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": port,
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "browser.download.alwaysOpenPanel": false,
    },
  }),
};

describe.for(Object.keys(ENGINES))("In %s", (engine) => {
  const check = test.skipIf(!ENGINES[engine]("", 0).executablePath);
  let folder: string;
  let server: PreviewServer;
  let browser: Browser;
  let page: Page;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "logrinse-playground-"));
    server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
    const { port } = new URL(server.resolvedUrls?.local[0] as string);
    browser = await puppeteer.launch({ ...ENGINES[engine](folder, Number(port)), timeout: 120_000 });
    page = await browser.newPage();
    page.setDefaultTimeout(60_000);
  });

  afterAll(async () => {
    await browser?.close();
    await server.close();
    rmSync(folder, { recursive: true });
  });

  const run = (...words: string[]) => execFileSync(process.execPath, [cli, ...words, "-q"], { cwd: folder });
  const press = (name: string) => page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();
  const sees = (text: string) => page.waitForFunction((text) => document.body.textContent.includes(text), {}, text);

  async function open(files: Record<string, string | Uint8Array>, width = 1400) {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    await page.setViewport({ width, height: 1600 });
    await page.goto(server.resolvedUrls?.local[0] as string);
    const picker = await page.waitForSelector(".inputs input[type=file]");
    await picker?.uploadFile(...Object.keys(files).map((name) => join(folder, name)));
    await sees("Still using REDACTED");
  }

  async function control(key: "a" | "c" | "v") {
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  /** What a paste into another field gets, in every type. */
  async function pasted() {
    const field = await page.evaluateHandle(() => {
      const field = document.body.appendChild(document.createElement("textarea"));
      field.onpaste = (event) => {
        event.stopPropagation();
        field.title = event.clipboardData?.getData("text/html") ?? "";
      };
      field.focus();
      return field;
    });
    await control("v");
    return field.evaluate((field) => {
      field.remove();
      return field.value + field.title;
    });
  }

  /** Drags from the start of the first row on one side to the end of the last. */
  async function drag(side: string) {
    const boxes = await page.$$eval(`.text.${side}`, (cells) =>
      cells.map((cell) => cell.getBoundingClientRect().toJSON()),
    );
    await page.mouse.move(boxes[0].left + 2, boxes[0].top + 10);
    await page.mouse.down();
    await page.mouse.move(boxes.at(-1).right - 3, boxes.at(-1).bottom - 10, { steps: 4 });
    await page.mouse.up();
  }

  async function dragAndCopy(side: string) {
    await drag(side);
    await control("c");
    return `${await pasted()}\n`;
  }

  async function saved(name: string) {
    const path = join(folder, name);
    await expect.poll(() => existsSync(path) && statSync(path).size > 0 && !existsSync(`${path}.part`)).toBe(true);
    return readFileSync(path);
  }

  check.for([1400, 400])("a drag over the cleaned text copies only that, at %i pixels", async (width) => {
    await open({ "app.log": LOG }, width);
    expect(await dragAndCopy("after")).toBe(run("clean", "app.log", "--sweep").toString());
  });

  check("a drag over the original copies that, but selecting all copies the cleaned text", async () => {
    await open({ "app.log": LOG });
    expect(await dragAndCopy("before")).toBe(LOG);
    await control("a");
    await control("c");
    expect(`${await pasted()}\n`).toBe(run("clean", "app.log", "--sweep").toString());
  });

  check("a selection over a mark can be hidden everywhere", async () => {
    await open({ "app.log": "Still using Fig-Lamp-12 as password=Fig-Lamp-12 north\n" });
    await drag("before");
    await press("Hide everywhere");
    await sees("REDACTED-selected");
    expect(await page.$eval(".text.after", (cell) => cell.textContent)).toBe("REDACTED-selected");
  });

  check("a selection keeps the rows that scroll out of view", async () => {
    const lines = Array.from({ length: 900 }, (_, at) => `[INFO] step ${at}\n`);
    await open({ "long.log": LOG + lines.join("") });
    await page.click(".text.after", { offset: { x: 2, y: 10 } });
    await page.$eval(".text.after", (cell) => getSelection()?.selectAllChildren(cell));
    await page.$eval(".scroller", (box) => box.scrollTo(0, box.scrollHeight / 2));
    const end = await page.waitForSelector('[data-index="480"] .text.after');
    await end?.evaluate((cell) => getSelection()?.extend(cell, cell.childNodes.length));
    await control("c");
    const cleaned = run("clean", "long.log", "--sweep").toString().split("\n");
    expect(await pasted()).toBe(cleaned.slice(0, 481).join("\n"));
  });

  check("Copy gives the command line's result", async () => {
    await open({ "app.log": LOG });
    await press("Copy");
    await sees("Copied the result");
    expect(await pasted()).toBe(run("clean", "app.log", "--sweep").toString());
  });

  check("downloads equal the command line's files", async () => {
    const wide = Buffer.from(`\ufeff${LOG.replaceAll("\n", "\r\n")}`, "utf16le");
    await open({ "app.log.gz": gzipSync(LOG), "wide.log": wide });
    run("clean", "app.log.gz", "wide.log", "--sweep", "-o", "clean/", "--report", "report.json");
    await press("Download all");
    expect(gunzipSync(await saved("app.clean.log.gz"))).toEqual(gunzipSync(await saved("clean/app.log.gz")));
    expect(await saved("wide.clean.log")).toEqual(await saved("clean/wide.log"));
    await press("Report");
    await press("JSON");
    const totalsOf = async (name: string) => JSON.parse((await saved(name)).toString()).totals;
    expect(await totalsOf("logrinse-report.json")).toEqual(await totalsOf("report.json"));
  });
});
