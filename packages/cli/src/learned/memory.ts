import { existsSync, readFileSync, realpathSync } from "node:fs";
import { LogrinseError, type SweptValue } from "@logrinse/core";
import { updateSharedFile } from "../outputs/shared-file.ts";
import { causeOf } from "../terminal/causes.ts";
import { seal, unseal } from "./sealed.ts";

/** What `--memory` holds. These are hidden values: they go to no other file. */
export interface Memory {
  /** In an order that does not depend on who learned what first. */
  swept(): SweptValue[];
  /** What each pseudonym stands for: one name, or several spellings of it. */
  readonly names: ReadonlyMap<string, ReadonlySet<string>>;
  addSwept(values: Iterable<SweptValue>): void;
  addName(pseudonym: string, name: string): void;
  /** Adds what is new to the file, and takes in what other runs have added to it. It makes a file that is missing. */
  save(): void;
}

/** The file's text. Other keys, which a later release may add, are kept as they are. */
interface Stored {
  readonly swept: readonly SweptValue[];
  readonly names: Readonly<Record<string, readonly string[]>>;
}

/**
 * Reads a memory, or starts an empty one where there is no file. Nothing is written before `save`.
 * @throws LogrinseError for a wrong key or a damaged file, which is left as it is.
 */
export function openMemory(path: string, key: Uint8Array): Memory {
  const swept = new Map<string, SweptValue>();
  const names = new Map<string, Set<string>>();
  let unsaved = true;

  function addSwept(values: Iterable<SweptValue>): void {
    for (const given of values) {
      const id = `${given.kind === "secret" ? "" : given.rule}:${given.value}`;
      const known = swept.get(id);
      // As in a sweep, a secret's first rule by name wins, so that the order of runs cannot change the result.
      if (known && known.rule <= given.rule) continue;
      swept.set(id, given);
      unsaved = true;
    }
  }

  function addName(pseudonym: string, name: string): void {
    if (names.get(pseudonym)?.has(name)) return;
    names.set(pseudonym, (names.get(pseudonym) ?? new Set<string>()).add(name));
    unsaved = true;
  }

  function load(): Stored | undefined {
    const stored = read(path, key);
    addSwept(stored?.swept ?? []);
    for (const [pseudonym, all] of Object.entries(stored?.names ?? {}))
      for (const name of all) addName(pseudonym, name);
    return stored;
  }

  const sorted = (): SweptValue[] => [...swept.keys()].sort().map((id) => swept.get(id) as SweptValue);

  function merged(): Uint8Array {
    const earlier = load();
    const spellings = Object.fromEntries([...names].map(([pseudonym, all]) => [pseudonym, [...all]]));
    return seal(JSON.stringify({ ...earlier, swept: sorted(), names: spellings } satisfies Stored), key);
  }

  unsaved = load() === undefined;
  return {
    swept: sorted,
    names,
    addSwept,
    addName,
    save(): void {
      // A link stays a link, so that all who share the file still do.
      if (unsaved) updateSharedFile(existsSync(path) ? realpathSync(path) : path, merged);
      else load();
      unsaved = false;
    },
  };
}

function read(path: string, key: Uint8Array): Stored | undefined {
  try {
    return JSON.parse(unseal(readFileSync(path), key));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new LogrinseError(`${path}: ${causeOf(error)}`);
  }
}
