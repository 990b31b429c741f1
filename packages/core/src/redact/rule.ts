/** One line of repaired text, as a rule sees it: decoded, and without its line end. */
export interface Line {
  readonly text: string;
  /**
   * The following line, for a value that comes after its name. What a rule hides on a line must not depend on what
   * `next` shows after that line, because a live stream has already passed it on. Undefined at the end of the input
   * and past the rules' reach.
   */
  next(): Line | undefined;
  /** Like `next`, for a line that cannot be judged without what follows. A live stream holds this line back. */
  lookAhead(): Line | undefined;
  /** Marks `text.slice(start, end)` for replacement. Overlapping marks merge, and the earlier rule names them. */
  hide(start: number, end: number, mark: Mark): void;
}

/** What a hidden span is, and what takes its place. */
export interface Mark {
  /** The name in findings and reports, such as `password`, `github-token` or `email`. */
  readonly rule: string;
  /** By default `REDACTED-<rule>`. */
  readonly replacement?: string;
  /** The quote to put around the replacement, where it stands for a bare JSON value: `"`, or `\"` inside a string. */
  readonly quote?: string;
  /** True for the second and later lines of one value, which are not counted again. */
  readonly continued?: boolean;
  /** The value with its escapes undone, if it has any. The allow-list, fingerprints and the sweep use it. */
  readonly value?: string;
}

/** A text and exactly what cleaning makes of it. */
export interface RuleExample {
  readonly text: string;
  readonly cleaned: string;
}

/** Finds one family of secrets or personal data. A rule sees only its own line and later ones. */
export interface Rule {
  readonly name: string;
  readonly kind: "secret" | "personal";
  readonly description: string;
  /**
   * The rule runs only where one of these occurs, or on every line if there are none. ASCII case is ignored, and 0
   * stands for any digit. Rare keywords of four bytes or more are the fastest.
   */
  readonly keywords: readonly string[];
  /**
   * Looks around a keyword that starts at `line.text[at]`, and calls `hide` on what it finds. Calls come left to right.
   * Returns the offset up to which further keywords on this line can be ignored, which keeps long lines linear.
   */
  readonly find: (line: Line, at: number) => number;
  /** A function, so that token-shaped values are built only when a test or the docs ask for them. */
  samples?(): { readonly examples: readonly RuleExample[]; readonly nearMisses: readonly string[] };
}
