import { expect, test } from "vitest";
import { clean } from "../../../clean/cleaner.ts";
import { sampleOf } from "./shape.ts";

const cleaned = (text) => clean(text).text;

test("what goes on where a token's shape ends goes with it, but a file's ending stays", () => {
  const token = sampleOf("ghp_{a36}");
  const tails = ["_x9-Zq", ".q7Zk2Lw9Xv4T", "=="];
  expect(tails.map((tail) => cleaned(`got ${token}${tail} here`))).toEqual(
    Array(3).fill("got REDACTED-github-token here"),
  );
  expect(cleaned(`wrote ${token}.json`)).toBe("wrote REDACTED-github-token.json");
});

test.each([
  `sha256 ${sampleOf("4b1d{h52}")}`,
  "panic in s.handleIncomingConnections(conn)",
  `blob ${sampleOf("{a120}+ASt{a120}")}`,
])("%s only has a token's shape", (line) => expect(cleaned(line)).toBe(line));

test.each(["s.{a24}", "fc-{h32}", "ico-{a32}", "A3-{u6}-{u6}-{u5}-{u5}-{u5}"])("%s goes at a line's start", (shape) => {
  const token = sampleOf(shape);
  expect(cleaned(`${token}\nok\r\n${token}\n${token}`)).toMatch(/^(REDACTED-[\w-]+)\nok\r\n\1\n\1$/);
});
