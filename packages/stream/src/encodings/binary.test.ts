import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { logOf } from "../../test/chunks.ts";
import { binaryKind, looksLikeText } from "./binary.ts";

const raw = (text) => Buffer.from(text, "latin1");
const noise = (size, seed = "") => createHash("shake256", { outputLength: size }).update(seed).digest();

function loginRecord(n) {
  const record = Buffer.alloc(384);
  record.writeUInt32LE(7);
  record.writeUInt32LE(2570 + n, 4);
  for (const [at, text] of [
    [8, "pts/0"],
    [40, "ts/0"],
    [44, "deploy"],
    [76, "gateway.example.com"],
  ])
    record.write(text, at);
  record.writeUInt32LE(1741082400 + n * 977, 340);
  return record;
}

it.each([
  ["nothing", raw("")],
  ["one word", raw("ok")],
  ["NUL padding around and between lines", raw("\0\0\0[INFO] one\n\0\0\0\0\0[INFO] two\n\0\0")],
  ["NULs inside its only line", raw("[INFO] pass\0\0word is wrong")],
  ["colour codes and backspaces", raw("\x1b[31mE\x1b[0m 1%\b\b2%\x07\n")],
  ["Windows-1252", raw("caf\xe9 \x93\x80\x94")],
  ["fields parted by control characters", raw("8=FIX.4.2\x019=65\x0135=A\x0149=SERVER\x0156=CLIENT\x01\n")],
  ["Docker's frame headers", raw("\x01\0\0\0\0\0\0\x12listening on :8080\n")],
  ["garbage after its first lines", Buffer.concat([logOf(2), noise(50_000)])],
  ["garbage before its lines", Buffer.concat([noise(4000), logOf(20)])],
])("takes a log with %s for text", (_, bytes) => expect(looksLikeText(bytes)).toBe(true));

it.each([1, 2, 100])("takes %i login records for binary", (count) => {
  expect(looksLikeText(Buffer.concat(Array.from({ length: count }, (_, n) => loginRecord(n))))).toBe(false);
});

it("takes a small binary file with one short line for binary", () => {
  expect(looksLikeText(raw("TZif2\0\0\x01\0\0\x04\0UTC\0TZif2\0\0\x01\0\0\x04\0UTC\0\nUTC0\n"))).toBe(false);
});

it("takes random bytes for binary", () => {
  const passed = Array.from({ length: 300 }, (_, n) => noise(512 + n * 16, String(n))).filter(looksLikeText);
  expect(passed).toHaveLength(0);
});

it("knows binary files that hold much text by their signatures", () => {
  expect(binaryKind(raw("LPKSHHRH MESSAGE=started\n"))).toBe("a systemd journal");
  expect(binaryKind(raw("%PDF-1.7\n1 0 obj\n"))).toBe("a PDF");
  expect(binaryKind(raw("PK\x03\x04 stored text\n"))).toBe("a zip archive");
  expect(binaryKind(raw(`${"app.log".padEnd(257, "\0")}ustar  \0`))).toBe("a tar archive");
  expect(binaryKind(raw("MZ is a country code\n"))).toBeUndefined();
});
