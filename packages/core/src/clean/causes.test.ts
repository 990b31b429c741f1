import { expect, test } from "vitest";
import { encodeText } from "../text/utf8.ts";
import { createByteCleaner } from "./byte-cleaner.ts";
import { causesOf } from "./causes.ts";
import { explaining } from "./explain.ts";

test("gives each edit the causes at its own place", () => {
  const options = explaining({ strict: true, pii: ["email"] });
  const cleaner = createByteCleaner(options);
  const text = "é DB_PASSWORD=Tulip-77 for ann@example.com\nderived from Zk3v9Qw1Lr8Tb5Xn\n";
  const blocks = [...cleaner.push(encodeText(text)), ...cleaner.end()];
  expect(blocks.flatMap((block) => block.edits.map((edit) => causesOf(block, edit, options)))).toMatchObject([
    [{ detector: "key-value", name: "DB_PASSWORD", reasons: ["sure-name", "firm-binding"] }],
    [{ description: "An email address" }],
    [{ detector: "nameless", reasons: ["strict", expect.any(String)] }],
  ]);
});
