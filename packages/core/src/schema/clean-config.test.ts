import { expect, test } from "vitest";
import { readCleanConfig } from "./clean-config.ts";

const read = (json) => readCleanConfig(JSON.stringify(json), "team.json");

test("lays commands.clean over the top level, and names the keys that it does not use", () => {
  const commands = { clean: { pii: ["all"], output: "out" }, check: { strict: true } };
  expect(read({ $schema: "x", pii: "ip", skip: "split", term: "Lee, Ann", keyFile: "a.key", commands })).toEqual({
    config: { pii: "all", skip: ["split"], term: ["Lee, Ann"] },
    unused: ["keyFile", "output"],
  });
});

test("gives switches and definitions as they are", () => {
  const config = { sweep: false, domain: ["example.com"], allow: ["a"], rules: [{ name: "id", pattern: "ID-\\d+" }] };
  expect(read(config)).toEqual({ config, unused: [] });
});

test.each([
  [[], "team.json: must be an object"],
  [{ commands: { clean: 1 } }, "team.json: commands: clean: must be an object"],
  [{ hosts: "yes" }, "team.json: hosts: must be true or false"],
  [{ rules: [{ name: "id", pattern: "(" }] }, "team.json: rules[0]: "],
  [{ domain: "no domain" }, 'team.json: "no domain" is no domain'],
])("says what is wrong with %j", (json, message) => expect(() => read(json)).toThrow(message));
