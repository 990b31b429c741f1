import { parseJson } from "../../repair/json-span.ts";
import type { Outcome, Proposal } from "../candidate.ts";
import { matchesAt, sticky } from "../patterns.ts";
import type { Layer } from "./layer.ts";
import { Layers } from "./layers.ts";
import type { Line } from "./line.ts";
import { Strings } from "./strings.ts";

/** What a view asks of the search that it belongs to. */
export interface ViewHost {
  readonly decoded: readonly string[];
  propose(view: View, proposal: Proposal): Outcome;
  follow(state: unknown): void;
  searchDecoded(lines: Iterable<Line>, decoding: string, isWrapped?: boolean): void;
}

const INDENTED_KEY = sticky(String.raw`[ \t]{1,200}"`);

/** A line as a detector sees it: plain text that knows its own quoting. */
export class View {
  readonly text: string;
  private foundStrings: Strings | undefined = undefined;
  private foundLayers: Layers | undefined = undefined;
  private json: boolean | undefined = undefined;
  private following: View | undefined = undefined;

  constructor(
    /** For the search and for decoders. A detector proposes instead. */
    readonly line: Line,
    private readonly host: ViewHost,
  ) {
    this.text = line.text;
  }

  /** The decodings that led to this text, the outermost first. */
  get decoded(): readonly string[] {
    return this.host.decoded;
  }

  get strings(): Strings {
    this.foundStrings ??= new Strings(this.text);
    return this.foundStrings;
  }

  get layers(): Layers {
    this.foundLayers ??= new Layers(this);
    return this.foundLayers;
  }

  /** Whether the line is JSON, or one member of an indented object. */
  get isJson(): boolean {
    const { text } = this;
    this.json ??= parseJson(matchesAt(INDENTED_KEY, text, 0) ? `{${asMember(text)}}` : text) !== undefined;
    return this.json;
  }

  /** How far a value that starts here can reach: to the end of the string that holds it, or of the line. */
  limit(at: number): number {
    return this.strings.around(at)?.end ?? this.text.length;
  }

  /**
   * The following line, for a value that comes after its name. What is proposed on a line must not depend on what this
   * shows, because a live stream has already passed that line on.
   */
  next(): View | undefined {
    this.following ??= this.wrap(this.line.next());
    return this.following;
  }

  /** Like `next`, for a line that cannot be judged without what follows. A live stream holds this line back. */
  lookAhead(): View | undefined {
    return this.wrap(this.line.lookAhead());
  }

  /** Puts a span before the policy. The outcome tells the detector where to read on. */
  propose(proposal: Proposal): Outcome {
    return this.host.propose(this, proposal);
  }

  /**
   * Says that a structure goes on below the line that is being searched. The detector's `resume` then gets each further
   * line, however many there are. The state is small, plain data, and is never changed.
   */
  follow(state: unknown): void {
    this.host.follow(state);
  }

  /** Pushes text that was decoded from this line through every detector. */
  searchDecoded(lines: Iterable<Line>, decoding: string): void {
    this.host.searchDecoded(lines, decoding);
  }

  /** The same for an escaped stretch of it, once. */
  searchLayer(layer: Layer): void {
    if (layer.searched) return;
    layer.searched = true;
    this.host.searchDecoded(layer.lines(), layer.codec.name, layer.isWrapped);
  }

  private wrap(line: Line | undefined): View | undefined {
    return line && new View(line, this.host);
  }
}

function asMember(line: string): string {
  const member = line.trimEnd();
  if (member.endsWith(",")) return member.slice(0, -1);
  return member.endsWith("{") || member.endsWith("[") ? `${member.slice(0, -1)}0` : member;
}
