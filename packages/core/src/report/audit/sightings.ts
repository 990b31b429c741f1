import type { Edit } from "../../clean/block.ts";
import { digestToHex } from "../../keys/hex.ts";
import type { Hmac } from "../../keys/hmac.ts";
import { addFiles, addTime, type Rotation, type Tally } from "../rotation.ts";

/** One log's secrets, each waiting for its last piece and for the time of its record. */
export interface Sightings {
  /** `line` is counted in the cleaned text. */
  add(edit: Edit, line: number): void;
  /** Gives the time of each line, in order. */
  time(line: number, time: string | undefined): void;
  end(): void;
}

type Sighting = { readonly rule: string; readonly line: number; value: string; time?: string };

/** Enough to tell any two private keys apart. */
const MAX_JOINED: number = 16 * 1024;

export function createSightings(file: string, rotation: Rotation, hmac: Hmac): Sightings {
  const files = [file];
  const inThisFile = new WeakSet<Tally>();
  let waiting: Sighting[] = [];
  let timed = 0;

  function settle(upTo: number): void {
    for (const { rule, value, time } of waiting.slice(0, upTo)) {
      const tally = rotation.count(digestToHex(hmac(comparable(value, rule)), 16), rule, 1);
      if (!tally) continue;
      addTime(tally, time);
      if (!inThisFile.has(tally)) addFiles(tally, files, 1);
      inThisFile.add(tally);
    }
    waiting = waiting.slice(upTo);
    timed -= upTo;
  }

  return {
    add({ rule, value, continued }: Edit, line: number): void {
      if (continued) {
        const last = waiting.at(-1);
        // Each piece of a line that was cut up carries the whole value.
        if (last && last.value !== value && last.value.length < MAX_JOINED) last.value += `\n${value}`;
        return;
      }
      if (timed > 0) settle(timed);
      waiting.push({ rule, line, value });
    },
    time(line: number, time: string | undefined): void {
      for (let next = waiting[timed]; next && next.line <= line; next = waiting[++timed]) next.time = time;
    },
    end: (): void => settle(waiting.length),
  };
}

/** A key is the same key on many lines or on one, with or without its armour. */
function comparable(value: string, rule: string): string {
  return rule === "private-key" ? value.replace(/-----[A-Z0-9 ]{1,64}-----|\\{1,8}[nr]|[\s\\]/g, "") : value;
}
