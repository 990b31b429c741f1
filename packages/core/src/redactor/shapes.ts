/** How a value is written as JSON for the detectors, and made again from what they leave. */
export type Shape = Leaf | Branch;

export interface Leaf {
  /** What the detectors see: a string, or the JSON of anything else. */
  readonly text: string;
  readonly isString: boolean;
  /** Gives the copy. `text` is the leaf's own, or the string that has taken its place. */
  make(text: string): unknown;
}

export type Entry = readonly [key: unknown, value: unknown];

export interface Branch {
  /** A list's keys are not written. */
  readonly isList: boolean;
  /** Read only as far as the limits allow. */
  readonly entries: Iterable<Entry>;
  make(entries: Entry[]): unknown;
}

export const UNREADABLE: string = "[Unreadable]";
