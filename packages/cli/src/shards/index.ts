import { LogrinseError } from "@logrinse/core";
import type { Options } from "../flags/options.ts";
import type { Found, Source } from "../inputs/index.ts";
import type { Shard } from "./shard.ts";
import { shareByName, shareBySize } from "./share.ts";

export { parseShard, type Shard } from "./shard.ts";

/** One shard's part of what was found. */
export function shareOf(found: Found, shard: Shard, { inPlace }: Pick<Options, "inPlace">): Found {
  const pipe = found.sources.find((source) => source.path === undefined || source.size === undefined);
  if (pipe) throw new LogrinseError(`--shard deals out files, and '${pipe.name}' is not one; name files or folders`);
  const files = found.sources as (Source & { size: number })[];
  // A path that one machine cannot list gives it another deal than the rest, so every shard must say so.
  const problems = found.problems.filter((problem) => shard.index === 1 || problem.kind !== "special");
  return { sources: inPlace ? shareByName(files, shard) : shareBySize(files, shard), problems };
}
