import { existsSync, readdirSync } from "node:fs";

/** Matches a name as Windows does, in any case. Each piece takes its first place, so there is no backtracking. */
export function matcherFor(pattern: string): RegExp {
  const [first, ...rest] = pattern
    .split("*")
    .map((piece) => piece.replace(/[$()+.[\]^{|}]/g, "\\$&").replaceAll("?", "."));
  const last = rest.pop();
  const middle = rest.map((piece, at) => `(?=(.*?${piece}))(?:\\${at + 1})`).join("");
  return new RegExp(`^${first}${middle}${last === undefined ? "" : `.*${last}`}$`, "iu");
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || ".").sort();
  } catch {
    return [];
  }
}

function matchesOf(done: string, pattern: string): string[] {
  const parts = /^((?:[\\/]{2}\?[\\/])?(?:[^*?]*[\\/])?)([^\\/]*)(.*)$/s.exec(pattern);
  const [, folder = "", name = "", rest = ""] = parts ?? [];
  if (!/[*?]/.test(name)) return existsSync(done + pattern) ? [done + pattern] : [];
  const matcher = matcherFor(name);
  return namesIn(done + folder)
    .filter((each) => matcher.test(each))
    .flatMap((each) => matchesOf(done + folder + each, rest));
}

/** Windows' shells leave `*` and `?` to the program. A path that matches nothing stays, to be reported as missing. */
export function expandWildcards(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const matches = matchesOf("", path);
    return matches.length > 0 ? matches : [path];
  });
}
