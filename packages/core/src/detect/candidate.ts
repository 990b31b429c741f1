import type { Name } from "./names/names.ts";
import type { Span } from "./patterns.ts";

/** What the policy makes of a candidate: an edit, a place for a person to look at, or nothing. */
export type Outcome = "hide" | "suspect" | "keep";

/** How firmly a value is bound to what says that it is a secret: a name, a position in some syntax, or its own shape. */
export type Binding =
  /** The value says by itself what it is: a vendor's token, an address, a known value, a match of a user's rule. */
  | "shape"
  /** `name=value`, a JSON member, an XML element, the password of a URL. */
  | "firm"
  /** `name: value`, which may as well be a sentence. */
  | "loose"
  /** Only a space, a comma or "is". */
  | "faint"
  /** It stands a few words from the name. */
  | "near"
  /** Nothing says so. At most it is a suspect. */
  | "none";

/** What a detector says of a span of its view. */
export interface Proposal extends Span {
  /** The name in findings and reports, such as `password`, `github-token` or `email`. */
  readonly rule: string;
  readonly binding: Binding;
  readonly name?: Name | undefined;
  /** The value, if it is not simply the span's text. */
  readonly value?: string | undefined;
  /** What closes the value, if anything does: its quote, or the `<` of a closing tag. */
  readonly quote?: string | undefined;
  /** What would take its place, if not `REDACTED-<rule>`: a pseudonym. */
  readonly replacement?: string | undefined;
  /**
   * What would replace another value in this place, if only its digits differ and it is just as sure to be hidden. A detector
   * that ignores digits may give this, and is then not asked about each such line.
   */
  readonly replaceAlike?: ((value: string) => string | undefined) | undefined;
  /** True for the second and later lines of one value, which are not counted again. */
  readonly continued?: boolean | undefined;
  /** The names under which the user gave this value as a known secret. */
  readonly known?: readonly string[] | undefined;
  /** The span is a whole JSON value that is no string, so its replacement needs quotes. */
  readonly isJsonValue?: boolean | undefined;
  /** The value need not be a secret anywhere else, so the sweep does not learn it. */
  readonly unsure?: true | undefined;
  /** Signals that only this kind of value can have. If one holds, it is harmless, as a version is no address. */
  readonly against?: readonly Signal[] | undefined;
  /** With no binding, it is a suspect if one of these holds. */
  readonly support?: readonly Signal[] | undefined;
}

/** A proposal as signals see it. It does not say which detector made it. */
export interface Candidate extends Span {
  /** The decoded line that holds it. */
  readonly text: string;
  /** The decoded value, or the start of a very long one. */
  readonly value: string;
  readonly quote: string;
  readonly binding: Binding;
  readonly name: Name | undefined;
}

/** A named piece of evidence for or against a candidate. */
export interface Signal {
  /** As `explain` prints it, such as `looks-random`. */
  readonly name: string;
  readonly holds: (candidate: Candidate) => boolean;
  /** Lines in which it holds for the value between `«` and `»`. */
  readonly samples: readonly string[];
  /** Lines in which it does not. */
  readonly nearMisses: readonly string[];
}

/** The policy's answer, and the names of the signals that decided it, the weightiest first. */
export interface Verdict {
  readonly outcome: Outcome;
  readonly reasons: readonly string[];
}
