import { join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";
import { folderWith, logrinse } from "../../test/run-cli.ts";
import { COMMANDS } from "../flags/commands.ts";
import { readConfig } from "./read.ts";
import { configSchema } from "./schema.ts";

const read = (text, name = "clean") =>
  readConfig(
    join(folderWith({ "c.json": text }), "c.json"),
    COMMANDS.find((command) => command.name === name),
  );

test("the published schema is the one that the CLI checks against", async () => {
  const schema = { title: "logrinse.config.json", ...toJsonSchema(configSchema(), { typeMode: "output" }) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot("../../logrinse.schema.json");
});

test("the file in the working folder is read, flags win over it, and --no-config passes it by", () => {
  const config = {
    split: "all",
    rules: [{ name: "order", pattern: "ORD-\\d+" }],
    secretKeys: ["magicword"],
    allow: ["changeme-1"],
  };
  const cwd = folderWith({ "logrinse.config.json": `\ufeff${JSON.stringify(config)}\r\n` });
  const input = "ORD-77 magicword=Tulip-77 password=changeme-1 a<>b\n";
  const clean = (...flags) => logrinse(["clean", ...flags], { cwd, input }).stdout;
  expect(clean()).toMatch(/^REDACTED-order magicword=REDACTED-\S+ password=changeme-1 a\nb\n$/);
  expect(clean("--split", "heads")).toMatch(/^REDACTED-order .* a<>b\n$/);
  expect(clean("--no-config")).toBe("ORD-77 magicword=Tulip-77 password=REDACTED-password a<>b\n");
});

test("the schema library loads only for a config", () => {
  const cwd = folderWith({
    "c.json": "{}",
    "tell.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join()));',
  });
  const loads = (...flags) =>
    logrinse(["check", ...flags], { cwd, env: { NODE_OPTIONS: "--require ./tell.cjs" } }).stderr;
  expect([loads(), loads("--config", "c.json")].map((files) => files.includes("valibot"))).toEqual([false, true]);
});

test("a command gets its own section, lists in either spelling, and paths from the file's folder", async () => {
  const text = JSON.stringify({ jobs: 2, pii: "ip", keyFile: "k", level: "error", commands: { check: { jobs: 3 } } });
  const options = await read(text, "check");
  expect(options).toEqual({ config: options.config, jobs: 3, pii: ["ip"], keyFile: join(options.config, "../k") });
});

test.each([
  ['{"pii":["ip","mail"]}', /c.json: pii\[1\]: must be one of all, email/],
  ['{"tagUser":true}', /tagUser: unknown key \(did you mean tagUsers\?\)/],
  ['{"tag-users":true}', /did you mean tagUsers/],
  ['{"jobs":0}', /jobs: must be from 1 to/],
  ['{"inPlace":true}', /inPlace: cannot be set here/],
  ['{"format":"json"}', /belongs in commands.NAME.format/],
  ['{"commands":{"check":{"diff":true}}}', /commands.check.diff: this command has no --diff/],
  ['{"rules":[{"name":"a"}]}', /rules\[0\]: needs "pattern"/],
  ['{"rules":[{"name":"a","pattern":"(x"}]}', /rules\[0\]: .*not a valid regex/],
  ['{"allow":["a",{"pattern":"(?=x)"}]}', /allow\[1\]: .*lookaround/],
  ['{"formats":[{"name":"a","pattern":"%{NOPE:x}"}]}', /formats\[0\]: .*NOPE/],
  ['{"__proto__":{}}', /__proto__: unknown key/],
  ["[]", /c.json: must be an object/],
  ['{\r\n  "jobs": 2,\r\n}', /c.json:3:1: not valid JSON; drop the last comma/],
  ['{"keyFile": "C:\\keys"}', /c.json:1:17: .*backslash twice/],
  ['{"allow": [Tulip]}', /c.json:1:12: not valid JSON$/],
  ["", /c.json:1:1: the JSON ends too soon/],
])("a wrong config gets its place and cause: %s", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
