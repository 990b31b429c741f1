import { gunzipSync, gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { cleanAll } from "../../test/flow.ts";
import { crc32 } from "../gzip/crc32.ts";
import { FIELD, isTarHeader, setText, textAt, typeOf, withSize } from "./tar-header.ts";
import { readPax, writePax } from "./tar-pax.ts";
import { nameOf } from "./zip-text.ts";

const raw = (text) => Buffer.from(text, "latin1");

function entry(name, type, body, { link = "", prefix = "" } = {}) {
  const block = Buffer.alloc(512);
  for (const [at, text] of [
    [0, name],
    [108, "0001750"],
    [157, link],
    [257, "ustar\x0000ann"],
    [345, prefix],
  ]) {
    setText(block, [at, at + text.length], raw(text));
  }
  return Buffer.concat([withSize(block, body.length, type), body, Buffer.alloc(-body.length & 511)]);
}

const paxOf = (records) => writePax(new Map(Object.entries(records).map(([key, value]) => [key, raw(value)])));
const tarOf = (...entries) => Buffer.concat([...entries, Buffer.alloc(1024)]);

it("cleans an attribute in BSD tar's Base64, and leaves a binary one as it is", async () => {
  const records = (secret) => ({
    "LIBARCHIVE.xattr.user.origin": btoa(`https://ann:${secret}@example.com/`).replace(/=+$/, ""),
    "SCHILY.xattr.security.capability": "\0\0\0\x02\0\x20\0\0\x1b[0m\0\0",
  });
  const { bytes } = await cleanAll(tarOf(entry("x", "x", paxOf(records("Tulip-9x"))), entry("a", "0", raw("up\n"))));
  const values = [...readPax(bytes.subarray(512, 1024)).values()].map((value) => Buffer.from(value).toString("latin1"));
  expect(atob(values[0])).toMatch(/^https:\/\/ann:REDACTED-[a-z-]+@example.com\/$/);
  expect(values[1]).toBe(records("")["SCHILY.xattr.security.capability"]);
});

it("leaves no old name or owner in a tar's headers or a gzip's", async () => {
  const long = `acme/${"d/".repeat(60)}b.log`;
  const named = Buffer.concat([raw("\x1f\x8b\x08\x08\0\0\0\0\0\x03acme.log\0"), gzipSync("up\n").subarray(10)]);
  const stored = tarOf(
    entry("PaxHeaders/acme.gz", "x", paxOf({ path: "acme/acme.gz", uname: "ann", uid: "1000" }), { prefix: "acme" }),
    entry("acme.gz", "0", named, { prefix: "acme" }),
    entry("././@LongLink", "L", raw(`${long}\0`)),
    entry(long.slice(0, 100), "1", raw(""), { link: "acme/acme.gz" }),
    entry("current", "2", raw(""), { link: "acme/acme.gz" }),
  );
  const uses = [];
  function rename(path, use) {
    uses.push(use.kind + (use.link ?? ""));
    return path.replaceAll("acme", "term-1");
  }
  const mapOwner = (owner) => ({ ...owner, user: "user-1", uid: 0 });
  const { bytes, problems } = await cleanAll(stored, { rename, mapOwner });
  expect([problems, uses]).toEqual([[], ["member", "gzip", "member", "member", "member", "linkcurrent"]]);
  expect(bytes.toString("latin1")).not.toMatch(/acme|ann|1750|1000\n/);
  const blocks = Array.from({ length: bytes.length / 512 }, (_, at) => bytes.subarray(at * 512, at * 512 + 512));
  const [file, ...links] = blocks.filter((block) => isTarHeader(block) && typeOf(block) !== "x");
  const paths = [textAt(file, FIELD.name), ...links.map((block) => textAt(block, FIELD.link))];
  expect(paths.map(String)).toEqual(Array(3).fill("term-1/term-1.gz"));
  expect(bytes.includes(`path=${long.replace("acme", "term-1")}\n`)).toBe(true);
});

it("cleans a gzip comment, and counts the secrets in header fields that are not written again", async () => {
  const member = (flags, field) =>
    Buffer.concat([raw(`\x1f\x8b\x08${flags}\0\0\0\0\0\x03${field}`), gzipSync("up\n").subarray(10)]);
  const stored = Buffer.concat([
    member("\x10", "password=Tulip-9x\0"),
    member("\x04", "\x15\0Ab\x11\0password=Tulip-8y"),
  ]);
  const { bytes, tally } = await cleanAll(stored);
  expect([tally.secret, `${gunzipSync(bytes)}`]).toEqual([2, "up\nup\n"]);
  expect(bytes.toString("latin1", 10)).toMatch(/^password=REDACTED-password\0/);
});

it("takes a zip member's Unicode path only while it stands for the stored name", () => {
  const field = Buffer.concat([Buffer.alloc(5, 1), Buffer.from("журнал.log")]);
  field.writeUInt32LE(crc32(raw("______.log"), 0), 1);
  const read = (name) => nameOf({ name: raw(name), flags: 0, extras: new Map([[0x7075, field]]) });
  expect([read("______.log"), read("renamed.log")]).toEqual(["журнал.log", "renamed.log"]);
});
