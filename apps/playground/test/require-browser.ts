import { findChromium, findFirefox } from "./browser.ts";

export default function requireBrowser() {
  for (const [name, path] of Object.entries({ chromium: findChromium(), firefox: findFirefox() })) {
    if (path) continue;
    const advice = `put ${name} on the PATH, or name it in ${name.toUpperCase()}`;
    if (process.env.CI) throw new Error(`CI must run the playground's browser tests: ${advice}`);
    console.warn(`SKIPPED the playground's tests in ${name}, which is missing: ${advice}`);
  }
}
