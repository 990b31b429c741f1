import type { AuditOptions } from "./options.ts";

/** Somewhere outside the heap, such as a temporary file, to keep the bulk of a large report until it is written. */
export interface Shelf {
  /** Gives a number to get the text back by, or nothing if the text should stay in memory. */
  put(text: string): number | undefined;
  get(place: number): string;
}

/** What the CLI adds to an audit's options. */
export interface ShelvedAuditOptions extends AuditOptions {
  readonly shelf?: Shelf;
}

const PLACE: unique symbol = Symbol("place");

type Shelved = { readonly [PLACE]: number };

/**
 * Makes a function that joins two objects, and puts the second on the shelf. The result has all their keys, but each
 * use of the second's reads the shelf.
 */
export function createShelving(
  shelf: Shelf | undefined,
): <Kept extends object, Bulk extends object>(kept: Kept, bulk: Bulk) => Kept & Bulk {
  // A getter of its own for each object would cost more than the shelf saves.
  const getters = new Map<string, PropertyDescriptor>();
  const getterOf = (key: string): PropertyDescriptor => ({
    enumerable: true,
    get(this: Shelved): unknown {
      return read(this[PLACE])[key];
    },
  });
  let last = { place: -1, bulk: {} as Record<string, unknown> };

  function read(place: number): Record<string, unknown> {
    if (place !== last.place) last = { place, bulk: JSON.parse((shelf as Shelf).get(place)) };
    return last.bulk;
  }

  return <Kept extends object, Bulk extends object>(kept: Kept, bulk: Bulk): Kept & Bulk => {
    const place = shelf?.put(JSON.stringify(bulk));
    if (place === undefined) return { ...kept, ...bulk };
    for (const key of Object.keys(bulk)) {
      if (!getters.has(key)) getters.set(key, getterOf(key));
      Object.defineProperty(kept, key, getters.get(key) as PropertyDescriptor);
    }
    return Object.defineProperty(kept, PLACE, { value: place }) as Kept & Bulk;
  };
}
