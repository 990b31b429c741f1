import fc from "fast-check";
import { expect, it } from "vitest";
import { createBlockSplitter, parseBlock } from "../engine.ts";
import { parse } from "../parse/index.ts";
import { decodeText, encodeText } from "../text/utf8.ts";
import { transcribeAccessLog } from "./access-json.ts";
import { formatRecord } from "./formatter.ts";

const mostly = (usual: string, ...others: string[]) =>
  fc.oneof({ weight: 6, arbitrary: fc.constant(usual) }, fc.constantFrom(...others));
const line = fc
  .tuple(
    mostly("192.0.2.7", "::1", "-", "12", "example.com:80 ::1", "[USER] ann ::1"),
    mostly(" - -", " - ann", " - 7", " - -x", " id -"),
    mostly(
      " [04/Mar/2025:11:00:00 +0100]",
      " [31/Feb/2025:11:00:00 +0100]",
      " [04/Mar/2025:11:00:60 +0100]",
      " [04/Mar/2025:11:00:07 +0100]",
      " [04/Mar/2025:11:00:00 +0130]",
      " [01/Jan/2025:00:00:59 -0800]",
    ),
    mostly(' "GET /a HTTP/1.1"', ' "POST /?a=[1] HTTP/2.0"', ' "-"', ' "GET /\\x22 HTTP/1.1"', ' "GET - HTTP/1.1"'),
    mostly(" 200 5", " 404 -", " 200 0", " 099 007", " - 9007199254740993"),
    mostly(
      ' "-" "curl/8"',
      "",
      ' "" ""',
      ' "7" "a [b] c"',
      ' "r" "-" "-"',
      ' "-" "-" ""',
      ' "-" "-" 0.1',
      ' "-" "a\tb"',
    ),
    mostly("\n", "\r\n", "\r", "\n\n", "\n  more\n", " \n", "\0\n"),
  )
  .map((parts) => parts.join(""));

it("writes what the parser and the formatter would", () => {
  const options = { file: 'a "é".log' };
  const json = (record) => `${formatRecord(record)}\n`;
  const usual = '192.0.2.7 - - [04/Mar/2025:11:00:00 +0100] "GET /a HTTP/1.1" 200 5\n';
  let transcribed = 0;
  const property = fc.property(fc.array(line, { minLength: 60, maxLength: 60 }), (lines) => {
    const text = `${usual.repeat(1100)}${lines.join("").repeat(20)}${usual.replace("/a", "/é")}${lines.join("")}`;
    const splitter = createBlockSplitter(options, 100_000);
    let got = "";
    const onRecord = (record) => {
      got += json(record);
    };
    const onBytes = (bytes) => {
      got += decodeText(bytes);
      transcribed += bytes.length;
    };
    for (const block of [...splitter.push(encodeText(text)), ...splitter.end()]) {
      if (!transcribeAccessLog(block, options, onBytes, onRecord)) parseBlock(block, options, onRecord);
    }
    const wanted = parse(text, options).map(json).join("").split("\n");
    expect(got.split("\n").find((each, at) => each !== wanted[at])).toBeUndefined();
  });
  fc.assert(property, { seed: 7, numRuns: 10, endOnFailure: true });
  expect(transcribed).toBeGreaterThan(300_000);
});
