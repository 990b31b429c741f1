import { findChromium } from "./browser.ts";

export default function requireBrowser() {
  if (findChromium()) return;
  const advice = "put chromium on the PATH, or name it in CHROMIUM";
  if (process.env.CI) throw new Error(`CI must run the playground's browser tests: ${advice}`);
  console.warn(`SKIPPED the playground's browser tests, since there is no browser: ${advice}`);
}
