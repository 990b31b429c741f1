import type { Edit } from "../../clean/block.ts";
import type { SweptValue } from "../../clean/options.ts";
import { detach } from "../../text/detach.ts";
import { isStandIn } from "../pseudonyms/stand-ins.ts";
import { isCommonWord, isNamesake } from "./common-words.ts";
import { SHORTEST } from "./dictionary.ts";

/** The first reading of a sweep. */
export interface Sweep {
  /** Takes a block's edits. The order of blocks and files does not matter. */
  learn(edits: readonly Edit[]): void;
  /** What to pass as the `swept` option of the second reading. These are the hidden values: never show or save them. */
  values(): SweptValue[];
}

const SHORTEST_SECRET: number = 6;
/** Fewer digits are as likely a port, a size or a process id. */
const SHORTEST_NUMBER: number = 9;
/** A piece of a value that spans lines, such as a private key's last line. */
const SHORTEST_PIECE: number = 16;
const LONGEST: number = 8192;

/**
 * Learns secrets and user names from where their context shows them, so that a second reading can remove them everywhere.
 * @example
 * const sweep = createSweep();
 * for (const block of blocks) sweep.learn(block.edits);
 * const cleaner = createByteCleaner({ ...options, swept: sweep.values() });
 */
export function createSweep(): Sweep {
  const secrets = new Map<string, string>();
  const names = new Set<string>();

  function learnSecret({ rule, value, continued }: Edit): void {
    const text = value.trim();
    const known = secrets.get(text);
    // The first rule by name wins, so that the order of reading cannot change the result.
    if (known !== undefined) secrets.set(text, rule < known ? rule : known);
    else if (isTelling(text, continued ? SHORTEST_PIECE : SHORTEST_SECRET)) secrets.set(detach(text), rule);
  }

  return {
    learn(edits: readonly Edit[]): void {
      for (const edit of edits) {
        if (edit.kind === "secret") learnSecret(edit);
        if (edit.kind !== "personal" || edit.rule !== "user") continue;
        const name = edit.value.toLowerCase();
        if (!names.has(name) && isTelling(name, SHORTEST)) names.add(detach(name));
      }
    },
    values: (): SweptValue[] => [
      ...[...secrets.keys()]
        .sort()
        .map((value: string): SweptValue => ({ rule: secrets.get(value) as string, kind: "secret", value })),
      ...[...names].sort().map((value: string): SweptValue => ({ rule: "user", kind: "personal", value })),
    ],
  };
}

/** Whether a text that equals this value is, in all likelihood, this value. */
function isTelling(value: string, shortest: number): boolean {
  if (value.length < shortest || value.length > LONGEST || isStandIn(value)) return false;
  if (/^\d+$/.test(value)) return value.length >= SHORTEST_NUMBER && !/^(\d)\1+$/.test(value);
  if (/^(?:-----[A-Z ]+-----|[\d.:/TZ+-]{1,10}|\d{4}-\d\d-\d\d[\d.:TZ+ -]{0,24}|\d{1,3}(?:\.\d{1,3}){3})$/.test(value))
    return false;
  if (new Set(value.slice(0, 64)).size < 3) return false;
  // A passphrase of three everyday words is still unlikely to occur by chance.
  const words = value.split(/[ _-]/);
  return words.length > 2 || !words.every((word: string): boolean => isCommonWord(word) || isNamesake(word));
}
