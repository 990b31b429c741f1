import { inspect } from "node:util";
import { expect, test } from "vitest";
import { clean } from "../../clean/cleaner.ts";

const cleaned = (text) => clean(text).text;

test.each([
  String.raw`send: b'{"note": "it\'s", "password": "«Tu\\"lip\xc3\xa977»", "ok": 1}'`,
  String.raw`send: b'POST / HTTP/1.1\r\nX-Api-Key: «q7Zk2Lw9Xv4Tn1Rb»\r\nHost: example.com\r\n'`,
  String.raw`CEF:0|Ex|Wall|1|100|Login|7|request=https://example.com/?user\=ann&password\=«Tulip\=77» act=blocked`,
  String.raw`DEBUG wire - out-3 >> "X-Auth-Token: «q7Zk2Lw9Xv4Tn1Rb»[\r][\n]"`,
  String.raw`DEBUG wire - out-3 << "{"password":"«Tulip[0xc3][0xa9] 77»","ok":1}[\n]"`,
  String.raw`sendto(5, "\x70\x61\x73\x73\x77\x6f\x72\x64\x3d«\x54\x75\x6c\x69\x70\x37\x37»\x0a", 20)`,
  "{'password': '«blue otter »'\n             '«lamp»',\n 'user': 'ann'}",
])("only the value goes from %s", (sample) => {
  const parts = sample.split(/«[^»]*»/);
  expect(cleaned(sample.replace(/[«»]/g, "")).replace(/REDACTED-[a-z-]+/g, "")).toBe(parts.join(""));
});

const ROWS = Array.from({ length: 500 }, (_, row) => btoa(`made-up row ${row} of a key `.padEnd(48, "\xfe")));
const keyOf = (rows) => `-----BEGIN PRIVATE ${"KEY"}-----\n${rows.join("\n")}\n-----END PRIVATE ${"KEY"}-----\n`;
const KEY = keyOf([...ROWS.slice(0, 4), "Zm9v"]);

test.each([
  ["console.log", inspect({ signer: KEY })],
  ["console.log under a prefix", inspect({ signer: KEY }).replace(/^/gm, "web_1  | ")],
  [
    "pprint",
    `{'tls': ${KEY.trim()
      .split("\n")
      .map((row) => `'${row}\\n'`)
      .join("\n        ")}}`,
  ],
  [
    "pprint, as bytes",
    `{'tls': ${KEY.match(/.{1,50}/gs)
      .map((piece) => `b'${piece.replaceAll("\n", "\\n")}'`)
      .join("\n        ")}}`,
  ],
  ["YAML", `tls: '${KEY.replaceAll("\n", "\n\n  ")}'`],
  ["a file of 500 lines", keyOf(ROWS)],
])("nothing is left of a private key that is printed by %s", (_, log) => {
  const text = cleaned(log);
  expect(text.replace(/REDACTED-private-key|PRIVATE|signer|BEGIN|web_1/g, "")).not.toMatch(/[A-Za-z\d+/]{5}|Zm9v/);
  expect(text.split("\n")).toHaveLength(log.split("\n").length);
  expect(cleaned(text)).toBe(text);
});

test("socat's rows, which have no offsets, lose a secret in both columns", () => {
  const rows = (text) =>
    text
      .match(/.{1,16}/g)
      .map(
        (row) =>
          ` ${[...Buffer.from(row)]
            .map((byte) => byte.toString(16))
            .join(" ")
            .padEnd(47)}  ${row}\n`,
      )
      .join("");
  const log = (secret) =>
    `> 2025/03/04 10:00:00.000120  length=33 from=0 to=32\n${rows(`user=ann&password=${secret}&a=1`)}--\n`;
  expect(cleaned(log("Tulip-77xQz"))).toBe(log("***********"));
});
