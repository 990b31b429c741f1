import { basename } from "node:path";
import type { Member } from "../archives/container.ts";
import { causeOf } from "../terminal/causes.ts";
import type { Problem, ReadOptions, Source } from "./types.ts";

/** A source or a member of one, as messages and globs name it. */
export interface Place {
  readonly name: string;
  /** What globs are tried on. */
  readonly path: string;
  readonly mtime: number | undefined;
  /** How many archives are around it. */
  readonly depth: number;
  /** True if more bytes may be slow to come. */
  readonly live: boolean;
  readonly options: ReadOptions;
  /** Set once its bytes are known to be one log, in no container. */
  isBareLog: boolean;
  report(kind: Problem["kind"], reason: string): void;
  /** Reports an error of reading, unless it was reported further in. */
  fail(error: unknown, kind: "damaged" | "unreadable"): void;
  /** Notes that the globs leave it out. */
  leaveOut(): void;
  inside(member: Member): Place;
}

type Position = Pick<Place, "name" | "path" | "mtime" | "depth" | "live">;

/** A source's place. Members that are left out are a problem only when `rewriting`. */
export function placeOf(source: Source, options: ReadOptions, rewriting: boolean): Place {
  const reported = new Set<unknown>();

  function at(position: Position): Place {
    const { name, path, depth } = position;
    const report = (kind: Problem["kind"], reason: string): void =>
      options.onProblem({ name, kind, reason, member: depth > 0 });
    return {
      ...position,
      options,
      isBareLog: false,
      report,
      fail(error: unknown, kind: "damaged" | "unreadable"): void {
        if (reported.size < reported.add(error).size) report(kind, causeOf(error));
      },
      leaveOut(): void {
        if (rewriting) report("excluded", "left out by --include or --exclude");
      },
      inside: (member: Member): Place =>
        at({
          name: `${name}!${member.name}`,
          path: `${path}!${member.name}`,
          mtime: member.mtime,
          depth: depth + 1,
          live: false,
        }),
    };
  }

  const { name, operand, relative, mtime, size } = source;
  const path = name === operand ? name : `${basename(operand)}/${relative}`;
  return at({ name, path, mtime, depth: 0, live: size === undefined });
}
