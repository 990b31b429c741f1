import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { withExamplesRun } from "./examples.ts";
import { GENERATORS, regenerated } from "./generated.ts";
import { brokenLinksIn } from "./links.ts";
import { readPages } from "./pages.ts";

const pages = readPages();
const block = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

describe.each(pages)("$name", (page) => {
  // After a change that you mean, `npm run regenerate` writes the pages again.
  test("matches the code and the output of its examples", async () => {
    const folder = page.name.startsWith("packages/") ? dirname(page.path) : undefined;
    await expect(withExamplesRun(regenerated(page.text), folder)).toMatchFileSnapshot(page.path);
  });

  test("has no broken link", () => expect(brokenLinksIn(page)).toEqual([]));
});

test("the README lists every page, and every generator has a place", () => {
  for (const { name } of pages) if (name.startsWith("docs/")) expect(pages[0].text).toContain(`](${name})`);
  const all = pages.map(({ text }) => text).join("");
  for (const name of Object.keys(GENERATORS)) expect(all.includes(`<!-- generated: ${name} -->`), name).toBe(true);
});

test.skipIf(process.platform === "win32")("a wrong example, a failing command and a dead link are noticed", () => {
  expect(withExamplesRun(block("console", "$ echo new\nold"))).toBe(block("console", "$ echo new\nnew"));
  expect(() => withExamplesRun(block("console", "$ logrinse clean nowhere"))).toThrow(/status 2/);
  expect(() => withExamplesRun(block("js", "console.log(1 + 1); // 3"))).toThrow(/does not print 3/);
  expect(brokenLinksIn({ ...pages[0], text: "[a](no.md) [b](#no) [c](LICENSE)" })).toEqual(["no.md", "#no"]);
});
