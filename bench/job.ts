import { linesOf } from "./measure.ts";

/** Another tool doing the same job, and how many times its speed we must reach, if there is a floor. */
export interface Peer {
  readonly program: string;
  readonly floor?: number;
  command(input: string): string;
}

export interface Job {
  readonly name: string;
  readonly peers: readonly Peer[];
  /** The input's paths. */
  input(megabytes: number): readonly string[];
  command(input: string): string;
  /** Throws unless the command's output is right. */
  check(command: string, megabytes: number): Promise<void>;
}

export const OURS = "--quiet --jobs 2";

/** Compares each line of output with the entry that it should come from. */
export async function compare<Entry>(
  command: string,
  entries: Iterable<Entry>,
  isRight: (line: string, entry: Entry) => boolean,
): Promise<void> {
  const expected = entries[Symbol.iterator]();
  for await (const line of linesOf(command)) {
    const entry = expected.next();
    if (entry.done || !isRight(line, entry.value)) throw new Error(`wrong output from ${command}: ${line}`);
  }
  if (!expected.next().done) throw new Error(`lines are missing from the output of ${command}`);
}
