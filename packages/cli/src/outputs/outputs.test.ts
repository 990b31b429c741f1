import { expect, test } from "vitest";
import { filesIn, folderWith } from "../../test/run-cli.ts";
import { removeDebris, unfinishedName } from "./debris.ts";
import { modeOfCopy } from "./metadata.ts";

test("debris goes, and what other live runs are writing stays", () => {
  const dead = (name) => unfinishedName(name).replace(/\d+\.tmp$/, "99999999.tmp");
  const elsewhere = (name) => unfinishedName(name).replace(/\w+-\d+\.tmp$/, "other-7.tmp");
  const stay = [unfinishedName("theirs"), elsewhere("theirs"), ".logrinse-notes.tmp"];
  const folder = folderWith(Object.fromEntries([...stay, dead("theirs"), elsewhere("ours")].map((name) => [name, ""])));
  removeDebris(folder, ["ours"]);
  expect(Object.keys(filesIn(folder)).sort()).toEqual(stay.sort());
});

test("a copy that cannot keep its group opens to nobody new", () => {
  expect([0o640, 0o664, 0o604].map((mode) => modeOfCopy(mode, false))).toEqual([0o600, 0o644, 0o600]);
  expect(modeOfCopy(0o4750, true)).toBe(0o750);
});
