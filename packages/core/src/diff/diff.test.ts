import { expect, test } from "vitest";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import { encodeText } from "../text/utf8.ts";
import { createDiff } from "./diff.ts";

function diffOf(pieces, options = {}) {
  const [cleaner, diff] = [createByteCleaner(options), createDiff()];
  const blocks = [...pieces.flatMap((piece) => cleaner.push(encodeText(piece))), ...cleaner.end()];
  return blocks.flatMap((block) => diff.push(block));
}

test("only changed lines show, numbered on both sides, wherever the input is cut", () => {
  const text = "[INFO] a<>[INFO] b\r\n[INFO] same\r\n[INFO] password=Tulip-Harbor-77 é";
  const expected = [
    ...["@@ -1 +1,2 @@", "-[INFO] a<>[INFO] b", "+[INFO] a", "+[INFO] b"],
    ...["@@ -3 +4 @@", "-[INFO] password=******** é", "+[INFO] password=REDACTED-password é"],
  ];
  expect(diffOf([text])).toEqual(expected);
  expect(diffOf([...text])).toEqual(expected);
});

test.each([
  ["password=Tulend-of-line7ip-Harbor-77\n", {}],
  ["[INFO] User Tulip left\n", { pii: ["user"], tagUsers: true }],
  ["\x1b]0;mysql -pTulip\x07[INFO] a\n", {}],
])("no part of a hidden value shows: %j", (text, options) => {
  const shown = diffOf([text], options).join("\n");
  expect(shown).toContain("********");
  expect(shown).not.toMatch(/Tul|Harbor/);
});
