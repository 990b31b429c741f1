import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { LogrinseError } from "@logrinse/core";
import { isDevice } from "./atomic-file.ts";
import { statsAt } from "./own-input.ts";
import { writing } from "./write-failure.ts";

/** What earlier runs left in a quarantine that is to be added to. */
export interface EarlierEntries {
  /** What to write before the next entry: whatever makes one of a last line that a kill cut short. */
  readonly ending: string;
  /** One log's entries, without their line ends, each byte as one character. */
  of(name: string): ReadonlySet<string>;
}

/** `file:line: text`. */
const ENTRY: RegExp = /^([^\0-\x1f]+?):[1-9]\d*: /;
/** `2025-03-04 10:00:17: started` only looks like one. */
const ENDS_IN_CLOCK: RegExp = /(?:^|[ T[])\d\d?:\d\d$/;
const STEP_BYTES: number = 1 << 20;
const LONGEST_NAME: number = 1 << 16;
const LF: number = 10;

/** Throws if the file holds anything but entries. Only their places are kept, so a large quarantine takes little memory. */
export function earlierEntries(path: string): EarlierEntries {
  const stretches = new Map<string, [start: number, end: number][]>();
  let ending = "";
  const refusal = new LogrinseError(`${path}: is not a quarantine, so no lines are added to it; choose another name`);
  if (!isDevice(path) && statsAt(path)) {
    withFile(path, (fd) => {
      for (const { head, start, end, whole } of linesIn(fd)) {
        const name = ENTRY.exec(head)?.[1];
        if (!whole) ending = name === undefined ? ":1: (cut short)\n" : "\n";
        if (name === undefined && !whole && start > 0) break;
        if (name === undefined || ENDS_IN_CLOCK.test(name)) throw refusal;
        const last = stretches.get(name)?.at(-1);
        if (last?.[1] === start) last[1] = end;
        else if (!stretches.get(name)?.push([start, end])) stretches.set(name, [[start, end]]);
      }
    });
  }

  function of(name: string): Set<string> {
    const entries = new Set<string>();
    const key = ENTRY.exec(Buffer.from(`${name}:1: `).toString("latin1"))?.[1];
    for (const [start, end] of stretches.get(key as string) ?? []) {
      const bytes = Buffer.alloc(end - start);
      withFile(path, (fd) => readSync(fd, bytes, 0, bytes.length, start));
      for (const entry of bytes.toString("latin1").split("\n")) entries.add(entry);
    }
    return entries;
  }

  return { ending, of };
}

function withFile(path: string, use: (fd: number) => unknown): void {
  writing(path, () => {
    const fd = openSync(path, "r");
    try {
      use(fd);
    } finally {
      closeSync(fd);
    }
  });
}

function* linesIn(fd: number): Generator<{ head: string; start: number; end: number; whole: boolean }> {
  const { size } = fstatSync(fd);
  const buffer = Buffer.allocUnsafe(STEP_BYTES);
  let [head, start] = ["", 0];
  for (let at = 0; at < size; at += STEP_BYTES) {
    const bytes = buffer.subarray(0, readSync(fd, buffer, 0, Math.min(STEP_BYTES, size - at), at));
    for (let from = 0; from < bytes.length; ) {
      const found = bytes.indexOf(LF, from);
      const stop = found < 0 ? bytes.length : found;
      if (head.length < LONGEST_NAME) head += bytes.toString("latin1", from, Math.min(stop, from + LONGEST_NAME));
      from = stop + 1;
      if (found < 0) break;
      yield { head, start, end: at + from, whole: true };
      [head, start] = ["", at + from];
    }
  }
  if (start < size) yield { head, start, end: size, whole: false };
}
