import type { View } from "./views/view.ts";

/** A text and exactly what cleaning makes of it. */
export interface Example {
  readonly text: string;
  readonly cleaned: string;
}

export interface Samples {
  readonly examples: readonly Example[];
  readonly nearMisses: readonly string[];
}

/**
 * Finds one family of candidates, and proposes them with `view.propose`. It reads plain text, since escapes are undone
 * before it sees them, and it remembers nothing from one line to the next but what it gives to `view.follow`.
 */
export interface Detector<State = unknown> {
  readonly name: string;
  readonly kind: "secret" | "personal";
  readonly description: string;
  /**
   * It runs only where one of these occurs, or once on every line if there are none. ASCII case is ignored, and 0
   * stands for any digit. Rare keywords of four bytes or more are the fastest.
   */
  readonly keywords: readonly string[];
  /** With no keywords, it runs only when suspects are wanted, on each line that one of these decodings gives. */
  readonly onlyIn?: readonly string[];
  /** Any number of exact strings. It also runs wherever one of them may start, and checks that for itself. */
  readonly literals?: readonly string[];
  /**
   * `digits`: what it proposes, and whether it reads another line or follows a structure, does not depend on which digits
   * the line's numbers have; nor does the verdict on a value without a number. It may count digits, and may read those
   * inside a word, as in `2fa`. It is then not run again on lines that differ in nothing else.
   */
  readonly ignores?: "digits" | undefined;
  /** It reads escaped text as it is written too, and not only decoded. */
  readonly readsEscaped?: boolean;
  /** Whether its syntax stands here with no escape, so that the escapes on the line may be only a value's own. */
  isPlainAt?(view: View, at: number): boolean;
  /** A quick look at text that may be escaped: the offset to go on from if no decoding could make this a hit, or else 0. */
  dismiss?(text: string, at: number): number;
  /**
   * Looks around a keyword that starts at `view.text[at]`. Calls come left to right. Returns the offset up to which
   * further keywords on this line can be ignored, which keeps long lines linear.
   */
  find(view: View, at: number): number;
  /**
   * Reads the next line of a structure that it follows. Returns the state for the line after, or nothing at the end.
   * A state with `isLapsed` makes way for a new structure when too many are open.
   */
  resume?(view: View, state: State): State | undefined;
  /** A function, so that token-shaped values are built only when a test or the docs ask for them. */
  samples?(): Samples;
}
