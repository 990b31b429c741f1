import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";
import { LAYERS, STARTERS, USES } from "./layers.ts";
import { ROOT } from "./workspace.ts";

/** A package's source files, by their paths from its `src`. */
export function sourcesOf(folder: string): [file: string, text: string][] {
  const src = join(ROOT, folder, "src");
  return readdirSync(src, { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => [file.replaceAll(sep, "/"), readFileSync(join(src, file), "utf8")]);
}

function importsIn(text: string): string[] {
  return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
}

function valueImportsIn(text: string): string[] {
  return importsIn(text.replace(/^(?:import|export) type [^;]*;/gm, ""));
}

function layerOf(folder: string, file: string): number {
  return file.includes("/")
    ? (LAYERS[folder] ?? []).findIndex((names) => names.includes(file.split("/")[0] ?? ""))
    : 99;
}

/** What is wrong with one source file's imports. */
export function faultsIn(folder: string, file: string, text: string): string[] {
  const faults: string[] = [];
  const isLayered = folder in LAYERS && !STARTERS.test(file);
  if (isLayered && layerOf(folder, file) < 0) return [`${file} is in a folder that layers.ts does not list`];
  const values = new Set(valueImportsIn(text));
  for (const name of importsIn(text)) {
    const target = posix.join(posix.dirname(file), name);
    if (name.startsWith("@logrinse/")) {
      if (!USES[folder]?.includes(name.split("/", 2).join("/"))) faults.push(`${file} imports ${name}`);
    } else if (!name.startsWith(".")) {
      if (folder === "packages/core" && name.startsWith("node:")) faults.push(`${file} imports ${name}`);
    } else if (target.startsWith("../")) {
      if (/^\.\.\/\.\.\/.*\.tsx?$/.test(target)) faults.push(`${file} reaches into another package: ${name}`);
    } else if (isLayered && values.has(name) && layerOf(folder, target) > layerOf(folder, file)) {
      faults.push(`${file} imports ${target}, which is in a higher layer`);
    }
  }
  return faults;
}

/** One circle for each import that closes one, as `a.ts -> b.ts -> a.ts`. Imports of types and on demand count too. */
export function circlesIn(sources: readonly [file: string, text: string][]): string[] {
  const texts = new Map(sources);
  const done = new Set<string>();
  const circles: string[] = [];
  function visit(file: string, path: readonly string[]): void {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    if (path.includes(file) || done.has(file)) return;
    for (const name of new Set(importsIn(texts.get(file) ?? ""))) {
      if (name.startsWith(".")) visit(posix.join(posix.dirname(file), name), [...path, file]);
    }
    done.add(file);
  }
  for (const file of texts.keys()) visit(file, []);
  return circles;
}

/** The names in each `compat` file, by the public entry point that exports them. */
function deprecatedNames(): Map<string, string[]> {
  const files = ["core", "stream"].flatMap((name) =>
    sourcesOf(`packages/${name}`).map(([file, text]) => ({ name, entry: /^compat\/(.*)\.ts$/.exec(file)?.[1], text })),
  );
  const namesIn = (text: string): string[] => [...text.matchAll(/^export const (\w+)/gm)].map(([, name = ""]) => name);
  return new Map(
    files.flatMap(({ name, entry, text }) => (entry ? [[`@logrinse/${name}/${entry}`, namesIn(text)]] : [])),
  );
}

/** Each import of a deprecated export. The same function is under `internal/`. */
export function deprecatedUsesIn(sources: readonly [file: string, text: string][]): string[] {
  const deprecated = deprecatedNames();
  return sources.flatMap(([file, text]) =>
    [...text.matchAll(/\{([^}]*)\} from "([^"]*)"/g)].flatMap(([, names = "", entry = ""]) =>
      (names.match(/\w+/g) ?? [])
        .filter((name) => deprecated.get(entry)?.includes(name))
        .map((name) => `${file} imports ${name} from ${entry}`),
    ),
  );
}
