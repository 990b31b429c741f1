import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { afterAll, expect, test, vi } from "vitest";
import { superLinearCause } from "./ambiguity.ts";

const root = fileURLToPath(new URL("../../src/", import.meta.url));
const files = readdirSync(root, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"))
  .map((file) => file.replaceAll("\\", "/"));

/** Rules compile a pattern on first use, so each is noted here as it is declared. */
const declared = vi.hoisted(() => []);
const noting = vi.hoisted(() => (names) => async (original) => {
  const module = await original();
  const noted = (name) => [name, (...parts) => declared[declared.push(module[name](...parts)) - 1]];
  return { ...module, ...Object.fromEntries(names.map(noted)) };
});
vi.mock("../../src/detect/patterns.ts", noting(["lazy", "sticky", "before"]));

afterAll(() => vi.unstubAllGlobals());

function causes(regexes) {
  const distinct = new Map(regexes.map((regex) => [`/${regex.source}/${regex.flags}`, regex]));
  return [...distinct].flatMap(([written, { source, flags, file }]) => {
    const cause = superLinearCause(source, flags);
    return cause ? [`${file}: ${written.slice(0, 160)} is ${cause}`] : [];
  });
}

test.each([
  /^(a+)+$/,
  /^(?:a|\w){1,99}!/,
  /\s+$/,
  /a.*b/,
  /^\d+\d+x/,
  /^(?:a(?:a*b)?)*/,
  /(?=\w+=)/,
  /\b[\w.]+@/,
  /(?<=y[a-x]*)x/,
  /^(?:は+)+!/,
  /a(?:.*b)?/g,
])("the analysis finds that %s is slow", ({ source, flags }) => expect(superLinearCause(source, flags)).toBeDefined());

test.each([/\d+/, /\s+$/y, /^\w+=.*$/, /\b\w+=/, /(?<!\d)\d+x/, /"(?:[^"\\]|\\.)*"/y, /\w{1,40}=/, /^ *(.*)$/s])(
  "the analysis finds that %s is linear",
  ({ source, flags }) => expect(superLinearCause(source, flags)).toBeUndefined(),
);

test("no regex literal in core takes more than linear time", () => {
  const literals = [];
  for (const file of files) {
    const visit = (node) => {
      if (ts.isRegularExpressionLiteral(node)) {
        const close = node.text.lastIndexOf("/");
        literals.push({ file, source: node.text.slice(1, close), flags: node.text.slice(close + 1) });
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(root + file, "utf8"), ts.ScriptTarget.Latest));
  }
  expect(literals.length).toBeGreaterThan(100);
  expect(causes(literals)).toEqual([]);
});

test("no regex that core builds from fragments takes more than linear time", async () => {
  const built = [];
  const construct = (Original, parts) => {
    const regex = new Original(...parts);
    const caller = new Error().stack.split("\n")[2].replaceAll("\\", "/");
    const file = files.find((each) => caller.includes(`/src/${each}:`));
    if (file) built.push({ file, source: regex.source, flags: regex.flags });
    return regex;
  };
  vi.stubGlobal("RegExp", new Proxy(RegExp, { construct }));
  await (await import("./workload.ts")).useEveryRegex();
  for (const compile of declared) compile();
  vi.unstubAllGlobals();

  const builders = files.filter((file) => readFileSync(root + file, "utf8").includes("new RegExp("));
  const unreached = builders.filter((file) => !built.some((regex) => regex.file === file));
  expect.soft(unreached, "add a use of these to workload.ts").toEqual([]);
  expect(causes(built)).toEqual([]);
});
