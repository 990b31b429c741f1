import { knownFormat, knownFormats, looseFormat } from "../../formats/catalog.ts";
import type { AnyFormat, BuiltInFormat, Format } from "../../formats/format.ts";
import { mayLeadWithTime } from "../../formats/generic/loose.ts";
import { type NumberReader, numberReader } from "../../levels/numbers.ts";
import { builtInMatcher } from "../../patterns/matcher.ts";
import { splitUserTag } from "../../repair/user-tags.ts";
import { isIndented } from "../continuations.ts";
import { withPlainSpaces } from "../lines.ts";
import { type Directives, withDirective } from "../syntax/directives.ts";
import type { Head, HeadReader, ReadContext } from "../syntax/head.ts";
import { type FormatReaders, firstHead, guessHead, readersOf } from "../syntax/readers.ts";
import type { Layout, LayoutFormat } from "./layout.ts";

/** Every built-in head has one of these near its start. Most other lines are spared the whole list of formats. */
const COULD_BE_HEAD = /^(?:[[{<]|[A-Z]\/|[A-Za-z]{3,8}:|\w{1,40}=|.{0,300}?(?:\d:\d|\d{6}|\d\d\.\d\d\.\d\d))/;

export function layoutReaders({ format, own }: LayoutFormat): FormatReaders {
  return readersOf(typeof format === "string" ? (knownFormat(format) as BuiltInFormat) : format, own);
}

function sureOnly(read: HeadReader): HeadReader {
  return (line: string, context: ReadContext): Head | undefined => {
    const head = read(line, context);
    return head?.sure ? head : undefined;
  };
}

let strongFormats: readonly FormatReaders[] | undefined;

/** The head of a line in any built-in format that can be told from one line. */
function strongHead(line: string, context: ReadContext): Head | undefined {
  if (!COULD_BE_HEAD.test(line)) return undefined;
  strongFormats ??= knownFormats()
    .filter((format: BuiltInFormat): boolean => !format.weak && !format.envelope)
    .map((format: BuiltInFormat): FormatReaders => readersOf(format));
  for (const readers of strongFormats) {
    const head = guessHead(readers, line, context);
    if (head?.sure) return head;
  }
  return undefined;
}

/** Finds the heads and headers of one log. What it makes of a line depends on no other line but a W3C or Zeek header. */
export class HeadFinder implements ReadContext {
  /** A log with no format, in which each line is a record. */
  readonly plain: boolean;
  private readonly formats: readonly FormatReaders[];
  private readonly readers: readonly HeadReader[];
  private readonly headers: readonly RegExp[];
  private readonly ownReaders: readonly HeadReader[];
  private readonly fallback: Layout["fallback"];

  constructor(
    layout: Pick<Layout, "formats" | "fallback" | "scale">,
    ownFormats: readonly Format[] = [],
    readonly fields = false,
    public directives: Directives | undefined = undefined,
    readonly readNumber: NumberReader = numberReader(layout.scale),
  ) {
    this.plain = layout.formats.length === 0;
    this.fallback = layout.fallback;
    this.formats = layout.formats.map(layoutReaders);
    const trusted = (at: number): boolean => layout.formats[at]?.trusted === true;
    this.readers = [
      ...this.formats.flatMap(({ main }: FormatReaders, at: number) => (trusted(at) ? main : main.map(sureOnly))),
      ...this.formats.flatMap(({ also }: FormatReaders, at: number) => (trusted(at) ? also : [])),
    ];
    this.headers = this.formats.flatMap(({ header }: FormatReaders): RegExp[] => (header ? [header] : []));
    this.ownReaders =
      layout.fallback === "any" ? ownFormats.flatMap((format: Format) => readersOf(format, true).main) : [];
  }

  /** Whether a line is a file header. */
  isHeader(line: string): boolean {
    return this.headers.length > 0 && this.headers.some((header: RegExp): boolean => header.test(line));
  }

  /** Whether a line is a file header; if so, takes note of what it says. */
  readHeader(line: string): boolean {
    if (!this.isHeader(line)) return false;
    this.directives = withDirective(this.directives, line);
    return true;
  }

  /** The head that a line is, past any user tag. */
  find(line: string): Head | undefined {
    const spaced = withPlainSpaces(line);
    if (spaced === line) return this.findPastTag(line);
    const head = this.findPastTag(spaced);
    if (head?.format.syntax) return this.findPastTag(line);
    if (head !== undefined) {
      // The message keeps the spaces that it has.
      const start = spaced.lastIndexOf(head.message);
      if (start >= 0) head.message = line.slice(start, start + head.message.length);
    }
    return head;
  }

  private findPastTag(line: string): Head | undefined {
    const tag = splitUserTag(line);
    const head = tag && this.findUntagged(tag.rest);
    if (tag === undefined || head === undefined) return this.findUntagged(line);
    head.fields.user = tag.name;
    return head;
  }

  /** The readers for the further lines of a head in this format. */
  headLinesOf(format: AnyFormat): readonly HeadReader[] {
    return readersOf(format).headLines;
  }

  /** Whether a line starts a record whatever stands above it. */
  alwaysStartsRecord(line: string): boolean {
    if (this.isHeader(line) || this.formats.some(({ headLines }: FormatReaders) => firstHead(headLines, line, this)))
      return false;
    const head = this.find(line);
    // Which lines such a log accepts depends on its last header, except for those that start with a time.
    const hasColumns = head?.format.syntax === "w3c" || head?.format.syntax === "zeek";
    return head !== undefined && (!hasColumns || builtInMatcher(head.format.pattern as string).exec(line) !== null);
  }

  private findUntagged(line: string): Head | undefined {
    const head = firstHead(this.readers, line, this);
    if (head !== undefined || this.fallback === "none" || isIndented(line)) return head;
    const known =
      this.fallback === "any" ? (firstHead(this.ownReaders, line, this) ?? strongHead(line, this)) : undefined;
    return known ?? (mayLeadWithTime(line) ? firstHead(readersOf(looseFormat()).main, line, this) : undefined);
  }
}
