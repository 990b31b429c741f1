import fc from "fast-check";
import { expect, test } from "vitest";
import { clean, createCleaner } from "../../clean/cleaner.ts";

const hex = (number, width) => number.toString(16).padStart(width, "0");
const pairs = (row) => [...row].map((byte) => hex(byte.charCodeAt(0), 2));
const dots = (row) => row.replace(/[^ -~]/g, ".");
const halves = (row, gap) =>
  [pairs(row).slice(0, 8).join(" "), pairs(row).slice(8).join(" ")].join(gap).replace(/-$/, "");
const grouped = (row) =>
  pairs(row)
    .join("")
    .replace(/(....)(?=.)/g, "$1 ");
const netty = (at, row) => `|${hex(at, 8)}| ${pairs(row).join(" ").padEnd(47)} |${dots(row).padEnd(16)}|`;

const LAYOUTS = {
  hexdump: (at, row) => `${hex(at, 8)}  ${halves(row, "  ").padEnd(48)}  |${dots(row)}|`,
  xxd: (at, row) => `${hex(at, 8)}: ${grouped(row).padEnd(39)}  ${dots(row)}`,
  tcpdump: (at, row) => `\t0x${hex(at, 4)}:  ${grouped(row).padEnd(39)}  ${dots(row).replaceAll(" ", ".")}`,
  curl: (at, row) => `${hex(at, 4)}: ${pairs(row).join(" ").padEnd(47)} ${dots(row)}`,
  openssl: (at, row) => `${hex(at, 4)} - ${halves(row, "-").padEnd(47)}   ${dots(row)}`,
  java: (at, row) => `  ${`${hex(at, 4)}: ${halves(row, "   ").padEnd(49)}`.toUpperCase()}  ${dots(row)}`,
  samba: (at, row) =>
    `  ${`[${hex(at, 4)}] ${halves(row, "   ").padEnd(49)}`.toUpperCase()}   ${dots(row.slice(0, 8))} ${dots(row.slice(8))}`,
  netty,
  "no text column": (at, row) => `${hex(at, 4)}   ${pairs(row).join(" ")}`,
  "a head on each row": (at, row) => `2025-03-04T10:00:00.0000Z DEBUG wire ${netty(at, row)}`,
  docker: (at, row) => JSON.stringify({ log: `${netty(at, row)}\n`, stream: "stdout" }),
};

const dump = (layout, text) =>
  `${text
    .match(/.{1,16}/gs)
    .map((row, index) => `${layout(index * 16, row)}\n`)
    .join("")}done\n`;
const request = (shift, token, password) =>
  `POST /${"a".repeat(shift)} HTTP/1.1\r\nAuthorization: Bearer ${token}\r\n\r\n{"password":"${password}","n":1}`;
const [token, password] = ["q7Zr2LmXw4Tn8Kd3Vb6Y", "Tulip<77"];

test.each(Object.entries(LAYOUTS))("both columns of a dump are masked, wherever its rows end: %s", (_, layout) => {
  for (let shift = 0; shift < 16; shift++) {
    const { text, findings } = clean(dump(layout, request(shift, token, password)));
    expect(text).toBe(dump(layout, request(shift, "*".repeat(token.length), "*".repeat(password.length))));
    expect(findings.filter((each) => !each.continued).map((each) => each.rule)).toEqual(["authorization", "password"]);
    expect(clean(text).findings).toEqual([]);
  }
});

test("a dump with no secret stays, whatever its rows look like alone", () => {
  const texts = ["0123456789abcdefmin_length_of_a_password=12 chars", "\x40\x12\x88\x88\x88\x88\x18\x81"];
  for (const text of texts) expect(clean(dump(LAYOUTS.xxd, text)).findings).toEqual([]);
});

test("personal data in a dump is masked too", () => {
  const cleaned = clean(dump(netty, "sent to pat@example.com at noon"), { pii: ["email"] }).text;
  expect(cleaned).toBe(dump(netty, "sent to *************** at noon"));
});

test("a dump of more than 64 KiB is read to its end", () => {
  const text = (value) => `${"x\n".repeat(40_003)}password=${value}\n`;
  expect(clean(dump(netty, text("Tulip77"))).text).toBe(dump(netty, text("*******")));
});

function curlTrace(text) {
  let offset = 0;
  const rows = text.split("\r\n").flatMap((line) => {
    const start = offset;
    offset += line.length + 2;
    return (line.match(/.{1,64}/g) ?? [""]).map((row, index) => `${hex(start + index * 64, 4)}: ${row}\n`);
  });
  return `=> Send data, ${text.length} bytes (0x${hex(text.length, 1)})\n${rows.join("")}== Info: sent\n`;
}

test("a secret is hidden wherever curl's trace wraps its line", () => {
  for (let shift = 30; shift < 70; shift++) {
    const form = (value) => `a=${"b".repeat(shift)}&password=${value}`;
    const { text } = clean(curlTrace(`${form("Tulip77")}\r\nHost: example.com`));
    const joined = text
      .split("\n")
      .slice(1, -2)
      .map((row) => row.slice(6));
    expect(joined.join("")).toBe(`${form("REDACTED-password")}Host: example.com`);
    expect(clean(text).findings).toEqual([]);
  }
});

test("the rows of curl's trace are read without their offsets", () => {
  const part = (value) => curlTrace(`Content-Disposition: form-data; name="password"\r\n\r\n${value}\r\n--x--`);
  expect(clean(part("Tulip77")).text).toBe(part("Tulip77").replace("Tulip77", "REDACTED-password"));
});

test("a live stream holds a dump only while it can go on", () => {
  const cleaner = createCleaner();
  const [full, short] = dump(netty, "xxxxx password=Tulip77").split(/(?<=\n)/);
  expect(cleaner.push(full).text).toBe("");
  expect(`${cleaner.push(short).text}done\n`).toBe(dump(netty, "xxxxx password=*******"));
});

test("any chunking gives the same result", () => {
  const text = request(3, token, password);
  const log =
    dump(netty, text) + curlTrace(text.replace("Bearer ", `Bearer ${token}${token}`)) + dump(LAYOUTS.docker, text);
  const property = fc.property(fc.integer({ min: 1, max: 300 }), (size) => {
    const cleaner = createCleaner();
    const parts = log.match(new RegExp(`[^]{1,${size}}`, "g")).map((part) => cleaner.push(part).text);
    expect(parts.join("") + cleaner.end().text).toBe(clean(log).text);
  });
  fc.assert(property, { seed: 7, numRuns: 30 });
});

test.each([6, 10, 13, 48, 200])("a protobuf map's value of %i bytes goes, and the next field stays", (length) => {
  const size = length < 128 ? String.fromCharCode(length) : String.fromCharCode(128 + (length % 128), length >> 7);
  const next = length === 10 || length === 13 ? "\x1a\0" : '"\x04shop';
  const entry = (value) => `\x0a\x08password\x12${size}${value}${next}`;
  const value = "Tulip-heron7".repeat(20).slice(0, length);
  expect(clean(dump(LAYOUTS.hexdump, entry(value))).text).toBe(dump(LAYOUTS.hexdump, entry("*".repeat(length))));
});
