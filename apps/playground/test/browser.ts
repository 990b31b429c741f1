import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

function onPath(names: string[]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser that `CHROMIUM` names, or else the first on the PATH. */
export function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM ||
    onPath(["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"])
  );
}

/** The browser that `FIREFOX` names, or else the first on the PATH. */
export function findFirefox(): string | undefined {
  return process.env.FIREFOX || onPath(["firefox-esr", "firefox", "firefox.exe"]);
}

export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
}
