/** One value for each record, with each distinct value sent once. Plain data, so that it can come from a worker. */
export interface Column {
  readonly values: readonly string[];
  /** For each record, its value's place in `values`. */
  readonly picks: Uint32Array;
}

/**
 * Builds a column, a record at a time.
 * @example
 * const users = new ColumnBuilder();
 * for (const name of ["ada", "bob", "ada"]) users.add(name);
 * users.build().values; // ["ada", "bob"]
 */
export class ColumnBuilder {
  readonly #places: Map<string, number> = new Map();
  readonly #picks: number[] = [];

  /** Gives the value's place. */
  add(value: string): number {
    let place = this.#places.get(value);
    if (place === undefined) {
      place = this.#places.size;
      this.#places.set(value, place);
    }
    this.#picks.push(place);
    return place;
  }

  /** Adds again the value at this place. */
  repeat(place: number): void {
    this.#picks.push(place);
  }

  build(): Column {
    return { values: [...this.#places.keys()], picks: new Uint32Array(this.#picks) };
  }
}
