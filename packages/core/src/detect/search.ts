import type { Mask } from "../redact/mask.ts";
import { scanText } from "../scan/scan-text.ts";
import type { Scanner } from "../scan/scanner.ts";
import type { Candidate, Outcome, Proposal, Verdict } from "./candidate.ts";
import { decide, JUDGED_LENGTH } from "./decide.ts";
import type { Detector } from "./detector.ts";
import { PERCENT_CODES } from "./views/codecs.ts";
import { hideFitted } from "./views/fit.ts";
import type { Fragment, Line } from "./views/line.ts";
import { View, type ViewHost } from "./views/view.ts";

/** What to search with. */
export interface SearchSettings {
  /** Of two that find the same text, the earlier names it. */
  readonly detectors: readonly Detector[];
  /** It reports the keywords of `detectors[index]` under the owner `firstOwner + index`. */
  readonly scanner: Scanner;
  readonly firstOwner: number;
  /** The indexes of the detectors without keywords. */
  readonly everyLine: readonly number[];
  /** Whether the user wants a value left alone. */
  readonly allow?: ((value: string) => boolean) | undefined;
  /** What replaces a secret, if not the default placeholder. */
  readonly mask?: Mask | undefined;
  /** Whether suspects are passed to `Line.hide` too, marked as such. */
  readonly suspects?: boolean | undefined;
}

/** A candidate and the verdict on it. It never holds the value. */
export interface Judged extends Verdict {
  readonly rule: string;
  readonly detector: string;
  /** The name that it is bound to, as it is written. */
  readonly name: string | undefined;
  /** The decodings on the way to it, the outermost first. */
  readonly decoded: readonly string[];
}

/** A structure that goes on in the next line, such as a table. Plain data, which one chunk hands to the next. */
export interface OpenStructure {
  readonly detector: number;
  readonly state: unknown;
}

export const NOTHING_OPEN: readonly OpenStructure[] = [];

/** In place of a detector: the state is what is open in the text that the records wrap, as Docker's do. */
const WRAPPED: number = -1;
/** Only a contrived log nests more. The outer ones go on. */
const MOST_OPEN: number = 8;
const MASKED: Verdict = { outcome: "keep", reasons: ["already-hidden"] };
const ALLOWED: Verdict = { outcome: "keep", reasons: ["allow-list"] };

/** Runs the detectors over the lines of one text, asks the policy about what they propose, and hides what it says. */
export class Search implements ViewHost {
  open: readonly OpenStructure[] = NOTHING_OPEN;
  /** Counts proposals and decodings, so that a caller can tell a line in which nothing happened. */
  activity: number = 0;
  private running: number = 0;
  /** The detectors that have run on the current line, and where each is next interested. */
  private readonly ran: number[] = [];
  private readonly offsets: number[] = [];
  private count: number = 0;

  constructor(
    private readonly settings: SearchSettings,
    private readonly onJudged?: (judged: Judged, where: Fragment) => void,
    /** The decodings that led to this text. */
    readonly decoded: readonly string[] = [],
  ) {}

  /** Starts on the next line. Its keywords follow, through `hit`. */
  begin(line: Line): View {
    const view = new View(line, this);
    this.count = 0;
    if (this.open.length > 0) this.resumeOpen(view);
    const { everyLine } = this.settings;
    if (everyLine.length === 0) return view;
    for (const index of everyLine) this.find(view, 0, index);
    for (const layer of view.layers.all()) view.searchLayer(layer);
    return view;
  }

  /** A keyword of a detector starts at `at`. */
  hit(view: View, at: number, index: number): void {
    const { ran, offsets } = this;
    let slot = 0;
    while (slot < this.count && ran[slot] !== index) slot++;
    if (slot === this.count) ran[this.count++] = index;
    else if (at < (offsets[slot] as number)) return;
    offsets[slot] = Math.max(at + 1, this.examine(view, at, index));
  }

  /** Searches the next line, whose keywords are not known yet. */
  scan(line: Line): void {
    const { scanner, firstOwner, detectors, suspects } = this.settings;
    const view = this.begin(line);
    const decoding = this.decoded.at(-1) ?? "";
    for (let index = 0; suspects && index < detectors.length; index++)
      if (detectors[index]?.onlyIn?.includes(decoding)) this.find(view, 0, index);
    scanText(scanner, line.text, (at, owner) => {
      if (owner >= firstOwner) this.hit(view, at, owner - firstOwner);
    });
  }

  /** Pushes a decoded text through every detector. This is the one way in for escapes, encodings and dumps alike. */
  searchDecoded(lines: Iterable<Line>, decoding: string, isWrapped: boolean = false): void {
    this.activity++;
    const inner = this.within(decoding);
    let last: Line | undefined;
    for (last of lines) inner.scan(last);
    if (inner.open.length === 0) return;
    if (isWrapped) this.keepOpen({ detector: WRAPPED, state: inner.open });
    // A line that was rejoined leads on to the log's next.
    else
      for (last = last?.next(); last && inner.open.length > 0; last = last.next())
        inner.resumeOpen(new View(last, inner));
  }

  follow(state: unknown): void {
    this.keepOpen({ detector: this.running, state });
  }

  private keepOpen(structure: OpenStructure): void {
    this.activity++;
    const lapsed = this.open.length < MOST_OPEN ? undefined : this.open.find(isLapsed);
    if (lapsed) this.open = this.open.filter((each) => each !== lapsed);
    if (this.open.length < MOST_OPEN) this.open = [...this.open, structure];
  }

  private within(decoding: string): Search {
    return new Search(this.settings, this.onJudged, [...this.decoded, decoding]);
  }

  propose(view: View, proposal: Proposal): Outcome {
    this.activity++;
    const { start, end, binding, name, quote = "" } = proposal;
    const { text } = view;
    const value = proposal.value ?? text.slice(start, end);
    const candidate: Candidate = { text, start, end, value: value.slice(0, JUDGED_LENGTH), quote, binding, name };
    const { mask } = this.settings;
    const isMask = mask?.isValue(text, proposal) === true;
    let verdict = isMask || mask?.isLead(text, proposal) ? MASKED : decide(candidate, proposal);
    if (verdict.outcome !== "keep" && this.settings.allow?.(value)) verdict = ALLOWED;
    if (start < end && (verdict.outcome !== "keep" || this.onJudged)) this.carryOut(view, proposal, value, verdict);
    if (!isMask) return verdict.outcome;
    // After a mask, the detector reads on as it did when it hid the value. After a word, as it would without the option.
    return mask?.isWord ? decide(candidate, proposal).outcome : "hide";
  }

  private carryOut(view: View, proposal: Proposal, value: string, { outcome, reasons }: Verdict): void {
    const { detectors, suspects, mask } = this.settings;
    const { kind, name: detector } = detectors[this.running] as Detector;
    const { start, end, replacement, continued, known, binding } = proposal;
    const name = proposal.name?.written;
    const { decoded } = this;
    this.onJudged?.({ rule: proposal.rule, detector, name, decoded, outcome, reasons }, view.line.locate(start, end));
    if (outcome === "keep" || (outcome === "suspect" && !suspects)) return;
    const suspect = outcome === "suspect" ? reasons[0] : undefined;
    const rule = suspect === undefined ? proposal.rule : "suspect";
    // Secrets name a span that is personal too, and decoded text knows better than the text as it is written.
    const rank = ((kind === "secret" ? 0 : 64) - decoded.length) * detectors.length + this.running;
    const unsure = binding === "faint" || binding === "near" || proposal.unsure;
    hideFitted(view, proposal, {
      kind,
      rule,
      value,
      rank,
      name,
      replacement,
      mask,
      quote: undefined,
      continued,
      known,
      unsure,
      suspect,
    });
  }

  private examine(view: View, at: number, index: number): number {
    const detector = this.settings.detectors[index] as Detector;
    if (this.settings.mask?.holdsKeyword(view.text, at)) return at;
    const dismissed = detector.dismiss?.(view.text, at);
    if (dismissed) return dismissed;
    const layer = view.layers.at(at);
    if (layer === undefined) return this.find(view, at, index);
    this.activity++;
    view.searchLayer(layer);
    // In `password=a%26b` the `=` is not encoded, so the value runs past its `%26`.
    const readsRaw = layer.codec === PERCENT_CODES || detector.readsEscaped === true || detector.isPlainAt?.(view, at);
    return readsRaw ? this.find(view, at, index) : layer.span.end;
  }

  private find(view: View, at: number, index: number): number {
    this.running = index;
    return (this.settings.detectors[index] as Detector).find(view, at);
  }

  private resumeOpen(view: View): void {
    const resumed = this.open;
    this.open = NOTHING_OPEN;
    for (const { detector, state } of resumed) {
      this.running = detector;
      const next =
        detector === WRAPPED
          ? this.resumeWrapped(view, state as OpenStructure[])
          : (this.settings.detectors[detector] as Detector).resume?.(view, state);
      if (next !== undefined) this.keepOpen({ detector, state: next });
    }
  }

  private resumeWrapped(view: View, open: readonly OpenStructure[]): readonly OpenStructure[] | undefined {
    for (const layer of view.layers.all()) {
      if (!layer.isWrapped) continue;
      const inner = this.within(layer.codec.name);
      inner.open = open;
      for (const line of layer.lines()) inner.resumeOpen(new View(line, inner));
      return inner.open.length > 0 ? inner.open : undefined;
    }
    return undefined;
  }
}

function isLapsed({ detector, state }: OpenStructure): boolean {
  if (detector === WRAPPED) return (state as OpenStructure[]).every(isLapsed);
  return (state as { readonly isLapsed?: boolean } | undefined)?.isLapsed === true;
}

/** The indexes of the detectors that run on every line. */
export function withoutKeywords(detectors: readonly Detector[]): number[] {
  return detectors.flatMap(({ keywords, literals, onlyIn }, index) =>
    keywords.length === 0 && !literals && !onlyIn ? [index] : [],
  );
}
