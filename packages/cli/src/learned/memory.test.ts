import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../test/run-cli.ts";
import { unfinishedName } from "../outputs/debris.ts";
import { updateSharedFile } from "../outputs/shared-file.ts";
import { openMemory } from "./memory.ts";
import { seal, unseal } from "./sealed.ts";

const KEY = new Uint8Array(32).fill(7);
const secret = (value, rule = "password") => ({ rule, kind: "secret", value });

function saved(...values) {
  const path = join(folderWith(), "memory");
  const memory = openMemory(path, KEY);
  memory.addSwept(values);
  memory.save();
  return path;
}

test("a memory of version 1 opens", () => {
  // Never make this again: it stands for the files that users hold.
  const stored =
    "bG9ncmluc2UgbWVtb3J5IDEKFnVc3O2Q6kumIm7jJfVxHnS2LprNFkPsZYy14aLBl7n2oNgCtb3iGChCOuW9bjU2hRmd7uPiOfou7Us/ipQesQ1OArQjRaAtC7buRXrfnZKB0aEzXVFoiPCEKPKgRstkYldu6A7FfF6EgANJKNNo+XPc1RhjP8Gzv1/cdeOSy/Iywzi1P6jPWbLpOll+Zh5ta+Mhi79Rnzg7YWtDWg==";
  const memory = openMemory(join(folderWith({ memory: Buffer.from(stored, "base64") }), "memory"), KEY);
  expect([memory.swept(), memory.names]).toEqual([[secret("Tulip-77")], new Map([["host-1", new Set(["db1"])]])]);
});

test("the file is private, shows no value, and leaves nothing beside it", () => {
  const path = saved(secret("Tulip-77"));
  expect(readFileSync(path, "latin1")).not.toContain("Tulip");
  if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(readdirSync(join(path, ".."))).toEqual(["memory"]);
});

test("two runs that opened the same file keep each other's entries, and a later release's keys", () => {
  const path = join(folderWith({ memory: seal('{"swept":[],"names":{},"later":1}', KEY) }), "memory");
  const [first, second] = [openMemory(path, KEY), openMemory(path, KEY)];
  first.addSwept([secret("Tulip-77", "token")]);
  first.addName("host-1", "db1");
  second.addSwept([secret("Aster-12"), secret("Tulip-77")]);
  second.addName("host-1", "DB1");
  second.save();
  first.save();
  expect(JSON.parse(unseal(readFileSync(path), KEY))).toEqual({
    swept: [secret("Aster-12"), secret("Tulip-77")],
    names: { "host-1": ["db1", "DB1"] },
    later: 1,
  });
});

test("every changed byte and every cut is refused", () => {
  const bytes = readFileSync(saved(secret("Tulip-77")));
  for (let at = 0; at < bytes.length; at++) {
    const changed = Buffer.from(bytes);
    changed[at] ^= 1;
    for (const bad of [changed, bytes.subarray(0, at)]) expect(() => unseal(bad, KEY)).toThrow(/memory/);
  }
  expect(() => unseal(bytes, new Uint8Array(32))).toThrow("another key");
  expect(() => unseal(Buffer.from("logrinse memory 2\n"), KEY)).toThrow("upgrade logrinse");
});

test("a file that is damaged after it was opened is not saved over", () => {
  const path = saved(secret("Tulip-77"));
  const memory = openMemory(path, KEY);
  const cut = readFileSync(path).subarray(0, -1);
  writeFileSync(path, cut);
  memory.addSwept([secret("Aster-12")]);
  expect(() => memory.save()).toThrow("damaged");
  expect([readFileSync(path), readdirSync(join(path, ".."))]).toEqual([cut, ["memory"]]);
});

test("a killed run's lock is broken", () => {
  const folder = folderWith({ [`file.lock/${unfinishedName("x").replace(/\d+\.tmp$/, "99999999.tmp")}`]: "half" });
  updateSharedFile(join(folder, "file"), () => Buffer.from("new"));
  expect(readdirSync(folder)).toEqual(["file"]);
});

test("a run whose lock was broken starts over from what the other run saved", () => {
  const path = join(folderWith({ file: "a" }), "file");
  let calls = 0;
  updateSharedFile(path, () => {
    const earlier = readFileSync(path, "utf8");
    if (++calls === 1) {
      rmSync(`${path}.lock`, { recursive: true });
      updateSharedFile(path, () => Buffer.from(`${earlier}b`));
    }
    return Buffer.from(`${earlier}c`);
  });
  expect(readFileSync(path, "utf8")).toBe("abc");
});
