import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Browser, Page } from "playwright-core";
import { preview } from "vite";
import { test as base, expect } from "vitest";
import { findChromium, launch } from "./browser.ts";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const cli = join(root, "../../packages/cli/dist/cli.js");

/** One person at the page, with a folder for their files. */
export class Visit {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  flip(name: string) {
    return this.page.getByRole("switch", { name, exact: true }).click();
  }

  tab(name: string) {
    return this.page.getByRole("tab", { name }).click();
  }

  unfold(summary: string) {
    return this.page.locator("summary", { hasText: summary }).click();
  }

  async add(label: string, text: string) {
    await this.page.getByLabel(label).fill(text);
    await this.page.keyboard.press("Enter");
  }

  /** Presses a button that asks for files, and gives it some from the folder. */
  async load(button: string, ...names: string[]) {
    const asked = this.page.waitForEvent("filechooser");
    await this.button(button).click();
    await (await asked).setFiles(names.map((name) => join(this.folder, name)));
  }

  /** Waits until the page shows this text. */
  sees(text: string | RegExp) {
    return this.page.getByText(text).first().waitFor();
  }

  /** Waits until an element is on the screen, with nothing over it. */
  seesOnScreen(selector: string) {
    const isOnTop = (element: Element) => {
      const { x, y } = element.getClientRects()[0];
      return element.contains(document.elementFromPoint(x + 3, y + 5));
    };
    return expect.poll(() => this.page.locator(selector).first().evaluate(isOnTop)).toBe(true);
  }

  texts(selector: string) {
    return this.page.locator(selector).allTextContents();
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async paste(text: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** Writes files to the folder, and drags them from there onto the page. */
  async drop(files: Record<string, string | Uint8Array>) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
    const data = { items: [], files: Object.keys(files).map((name) => join(this.folder, name)), dragOperationsMask: 1 };
    const session = await this.page.context().newCDPSession(this.page);
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await session.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
    }
    await this.page.locator(".file-name", { hasText: Object.keys(files)[0] }).waitFor();
  }

  /** Presses buttons in turn, and gives the download that the last one starts. */
  async download(...buttons: string[]) {
    const started = this.page.waitForEvent("download");
    for (const name of buttons) await this.button(name).click();
    const download = await started;
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** The same, into the folder. */
  async save(...buttons: string[]) {
    const { name, bytes } = await this.download(...buttons);
    this.write(name, bytes);
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  read(name: string) {
    return readFileSync(join(this.folder, name));
  }

  /** Runs a shell command in the folder, and gives its output. */
  run(command: string) {
    const script = `logrinse() { "$NODE" "$CLI" "$@"; }\n${command}`;
    const env = { ...process.env, NODE: process.execPath, CLI: cli };
    return execFileSync("sh", ["-c", script], { cwd: this.folder, env, stdio: "pipe" }).toString();
  }

  /** Runs the command or the code that the page shows, and gives its output. */
  async runShown(kind: "Command" | "Code") {
    await this.button(kind).click();
    const text = await this.page.locator(".snippets pre").innerText();
    if (kind === "Command") return this.run(text);
    writeFileSync(join(this.folder, "shown.mjs"), text);
    return this.run('"$NODE" shown.mjs');
  }

  /** Exports the records, checks that the command and the code on show write the same, and gives it. */
  async expectShownToExport(format: "JSON Lines" | "CSV") {
    const exported = (await this.download("Export", format)).bytes.toString();
    expect(await this.runShown("Command")).toBe(exported);
    expect(await this.runShown("Code")).toBe(exported);
    return exported;
  }
}

/** Each test gets the built page, served from a sub-path, and fails if the page asks for anything else or throws. */
export const test = base
  .extend<{ site: { browser: Browser; url: string }; visit: Visit }>({
    site: [
      // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
      async ({}, use) => {
        const server = await preview({ root, base: "/tools/logs/", preview: { host: "127.0.0.1", port: 0 } });
        const browser = await launch();
        await use({ browser, url: server.resolvedUrls?.local[0] as string });
        await browser.close();
        await server.close();
      },
      { scope: "file" },
    ],
    async visit({ site: { browser, url } }, use) {
      const folder = mkdtempSync(join(tmpdir(), "logrinse-playground-"));
      symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
      const context = await browser.newContext({
        viewport: { width: 1400, height: 1100 },
        permissions: ["clipboard-read", "clipboard-write"],
      });
      context.setDefaultTimeout(60_000);
      const requests: string[] = [];
      const errors: Error[] = [];
      context.on("request", (request) => requests.push(request.url()));
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(url);
      await page.locator(".pair").first().waitFor();
      await use(new Visit(page, folder));
      await context.close();
      rmSync(folder, { recursive: true });
      const own = /^(?:|icon\.svg|assets\/index-[\w-]+\.(?:js|css))$/;
      const others = requests.filter((asked) => !asked.startsWith("blob:") && !own.test(asked.replace(url, "")));
      expect(requests).toContain(url);
      expect(others).toEqual([]);
      expect(errors).toEqual([]);
    },
  })
  .skipIf(!findChromium());
