import { expect, test } from "vitest";
import { folderWith } from "../../test/run-cli.ts";
import { expandWildcards } from "./wildcards.ts";

test.each([
  ["*.log", ["APP.LOG", "b (1)[x].log"]],
  ["app.log.?", ["app.log.1"]],
  ["*p*.*1", ["app.log.1"]],
  ["b (1)[x]*", ["b (1)[x].log"]],
  ["web?/access.log", ["web1/access.log"]],
  ["*/*.log", ["web1/access.log", "web2/error.log"]],
  ["*.gz", ["*.gz"]],
  ["missing/*", ["missing/*"]],
  ["web1", ["web1"]],
])("%s is expanded as a Windows user expects", (pattern, names) => {
  const files = ["APP.LOG", "app.log.1", "applog", "b (1)[x].log", "web1/access.log", "web2/error.log"];
  const folder = folderWith(Object.fromEntries(files.map((name) => [name, ""])));
  expect(expandWildcards([`${folder}/${pattern}`, "-"])).toEqual([...names.map((name) => `${folder}/${name}`), "-"]);
});
