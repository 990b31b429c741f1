import { LogrinseError } from "@logrinse/core";
import type { Member } from "../archives/container.ts";
import type { Input, Problem, ReadOptions } from "./types.ts";

/** An input or a member of one. */
export interface Place {
  readonly input: Input;
  readonly name: string;
  readonly newName: string;
  /** What globs are tried on. */
  readonly path: string;
  readonly mtime: number | undefined;
  /** Its number in each archive around it, outermost first. Names can repeat, but this cannot. */
  readonly route: readonly number[];
  /** True if more bytes may be slow to come. */
  readonly live: boolean;
  readonly options: ReadOptions;
  /** True if what is left out is missing from a result. */
  readonly rewriting: boolean;
  /** Set once its bytes are known to be one log, in no container. */
  isPlain: boolean;
  report(kind: Problem["kind"], reason: string, error?: unknown): void;
  /** Reports an error of reading, unless it was reported further in. */
  fail(error: unknown, kind: "damaged" | "unreadable"): void;
  inside(member: Member, index: number, newName: string): Place;
}

type Position = Pick<Place, "name" | "newName" | "path" | "mtime" | "route" | "live">;

function causeOf(error: unknown): string {
  return error instanceof LogrinseError ? error.message : "it cannot be read";
}

export function placeOf(input: Input, options: ReadOptions, rewriting: boolean): Place {
  const reported = new Set<unknown>();

  function at(position: Position): Place {
    const { name, newName, path, route } = position;
    const report = (kind: Problem["kind"], reason: string, error?: unknown): void =>
      options.onProblem({ name, newName, kind, reason, member: route.length > 0, error });
    return {
      ...position,
      input,
      options,
      rewriting,
      isPlain: false,
      report,
      fail(error: unknown, kind: "damaged" | "unreadable"): void {
        if (reported.size < reported.add(error).size) report(kind, (options.platform.causeOf ?? causeOf)(error), error);
      },
      inside: (member: Member, index: number, renamed: string): Place =>
        at({
          name: `${name}!${member.name}`,
          newName: `${newName}!${renamed}`,
          path: `${path}!${member.name}`,
          mtime: member.mtime,
          route: [...route, index],
          live: false,
        }),
    };
  }

  const { name, newName = name, path = name, mtime, live = false } = input;
  return at({ name, newName, path, mtime, route: [], live });
}
