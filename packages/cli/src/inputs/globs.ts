import type { Globs } from "./types.ts";

/** Decides by a path with `/`. */
export interface Filter {
  includes(path: string): boolean;
  excludes(path: string): boolean;
}

const filters = new Map<string, Promise<Filter>>();

/** A glob matches a path at any depth, and a glob that matches a folder matches all under it. */
export function filterFor({ include = [], exclude = [] }: Globs): Promise<Filter> {
  const key = JSON.stringify([include, exclude]);
  const filter = filters.get(key) ?? compile(include, exclude);
  filters.set(key, filter);
  return filter;
}

async function compile(include: readonly string[], exclude: readonly string[]): Promise<Filter> {
  return { includes: await matcher(include, true), excludes: await matcher(exclude, false) };
}

async function matcher(globs: readonly string[], whenNone: boolean): Promise<(path: string) => boolean> {
  if (globs.length === 0) return (): boolean => whenNone;
  const { default: picomatch } = await import("picomatch");
  const patterns = globs.flatMap((glob: string): string[] => {
    const bare = withSlashes(glob).replace(/^\.?\/|\/$/g, "");
    return [`**/${bare}`, `**/${bare}/**`];
  });
  const matches = picomatch(patterns, { dot: true });
  // `**` does not cross `.` or `..`, and a member's `!` counts as a folder's end.
  return (path: string): boolean =>
    [path, path.replaceAll("!", "/")].some((form: string): boolean =>
      matches(withSlashes(form).replace(/^(?:.*\/)?\.\.\/|(?<=^|\/)\.\/|^\//g, "")),
    );
}

/** A path with `/`, on Windows too. */
function withSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}
