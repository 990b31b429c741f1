import { expect, test } from "vitest";
import { clean, createCleaner } from "../../clean/cleaner.ts";

const cri = (tag, text, stream = "stdout") => `2025-03-04T10:00:00.000000001Z ${stream} ${tag} ${text}\n`;
const docker = (log) => `${JSON.stringify({ log, stream: "stdout", time: "2025-03-04T10:00:00Z" })}\n`;
const message = "login password=hunter2 ok";

test.each([
  ["CRI", (a, b) => cri("P", a) + cri("F", "other", "stderr") + cri("F", b)],
  ["Docker", (a, b) => docker(a) + docker(`${b}\n`)],
])("a secret is hidden wherever %s cuts its line", (_, wrap) => {
  const [start, end] = [message.indexOf("hunter2"), message.indexOf(" ok")];
  const hidden = message.replace("hunter2", "REDACTED-password");
  for (let cut = 1; cut < message.length; cut++) {
    const newCut = cut <= start ? cut : Math.max(cut, end) + hidden.length - message.length;
    const { text, findings } = clean(wrap(message.slice(0, cut), message.slice(cut)));
    expect(text).toBe(wrap(hidden.slice(0, newCut), hidden.slice(newCut)));
    expect(findings.filter((finding) => !finding.continued)).toHaveLength(1);
    expect(clean(text).findings).toEqual([]);
  }
});

test("a live stream holds a partial line, and no other", () => {
  const cleaner = createCleaner();
  expect(cleaner.push(cri("F", "up") + cri("P", "password=hun")).text).toBe(cri("F", "up"));
  expect(cleaner.push(cri("F", "ter2")).text).toBe(cri("P", "password=REDACTED-password") + cri("F", ""));
});

test("a line that never ends is held only up to the bound, and hides nothing at the bound", () => {
  const cleaner = createCleaner();
  const part = cri("P", `word=hunter2 ${"x".repeat(16_000)} pass`);
  const given = cleaner.push(cri("P", "pass") + part.repeat(200)).text;
  expect(given.length).toBeGreaterThan(part.length * 200 - 2 ** 20 - 2 * part.length);
  expect(given + cleaner.end().text).not.toContain("hunter2");
});
