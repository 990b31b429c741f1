import type { AnyFormat } from "../../formats/format.ts";
import { builtInMatcher, ownMatcher } from "../../patterns/matcher.ts";
import type { Head, HeadReader, ReadContext } from "./head.ts";
import { patternReader } from "./pattern.ts";
import { jsonReader, logfmtReader } from "./structured.ts";
import { w3cReader, zeekReader } from "./w3c.ts";

/** A format, ready to read lines. */
export interface FormatReaders {
  readonly format: AnyFormat;
  readonly own: boolean;
  readonly main: readonly HeadReader[];
  readonly also: readonly HeadReader[];
  readonly headLines: readonly HeadReader[];
  readonly header: RegExp | undefined;
}

const SYNTAX_READERS = { json: jsonReader, logfmt: logfmtReader, w3c: w3cReader, zeek: zeekReader };

/** A format's patterns, as a list. */
export function patternsOf({ pattern }: AnyFormat): readonly string[] {
  return typeof pattern === "string" ? [pattern] : pattern;
}

/** A user's pattern that takes the whole line and names no message leaves the line as the message. */
function ownReader(pattern: string, format: AnyFormat): HeadReader {
  const matcher = ownMatcher(pattern);
  const read = patternReader(matcher, format);
  const namesMessage = matcher.names.includes("message");
  return (line: string, context: ReadContext): Head | undefined => {
    const head = read(line, context);
    if (head === undefined) return undefined;
    if (!namesMessage && head.message === "") head.message = line;
    head.sure = true;
    return head;
  };
}

/** A pattern with fewer groups matches faster, and after this many lines has paid for being compiled too. */
const LINES_BEFORE_LEAN: number = 5000;
const FIELD_GROUP: RegExp = /\(\?<(?!(?:time|level|message|data|priority)>)\w+>/g;

function lazyReader(pattern: string, format: AnyFormat): HeadReader {
  let read: HeadReader | undefined;
  let lean: HeadReader | undefined;
  let glances = 0;
  return (line: string, context: ReadContext): Head | undefined => {
    if (!context.fields && (lean !== undefined || ++glances > LINES_BEFORE_LEAN)) {
      lean ??= patternReader(builtInMatcher(pattern.replace(FIELD_GROUP, "(?:")), format);
      return lean(line, context);
    }
    read ??= patternReader(builtInMatcher(pattern), format);
    return read(line, context);
  };
}

const compiled = new WeakMap<AnyFormat, FormatReaders>();

/** Compiles a format, once. A user's `own` format runs in linear time, and has none of the built-in formats' traits. */
export function readersOf(given: AnyFormat, own = false): FormatReaders {
  let readers = compiled.get(given);
  if (readers !== undefined && readers.own === own) return readers;
  const { name, pattern, levels, types, dateOrder } = given;
  const format: AnyFormat = own ? { name, pattern, levels, types, dateOrder } : given;
  const reader = (source: string): HeadReader => (own ? ownReader(source, format) : lazyReader(source, format));
  readers = {
    format,
    own,
    main: format.syntax ? [SYNTAX_READERS[format.syntax](format)] : patternsOf(format).map(reader),
    also: (format.also ?? []).map(reader),
    headLines: (format.headLines ?? []).map(reader),
    header: format.header === undefined ? undefined : new RegExp(`^(?:${format.header})`),
  };
  compiled.set(given, readers);
  return readers;
}

/** The head that a line is by a format's main patterns, for a log that is not known to be in that format. */
export function guessHead({ format, main }: FormatReaders, line: string, context: ReadContext): Head | undefined {
  const holds = (clue: string): boolean => (clue[0] === "^" ? line[0] === clue[1] : line.includes(clue));
  return format.clues?.some(holds) === false ? undefined : firstHead(main, line, context);
}

/** The head that the first of these readers to accept the line gives. */
export function firstHead(readers: readonly HeadReader[], line: string, context: ReadContext): Head | undefined {
  for (const read of readers) {
    const head = read(line, context);
    if (head !== undefined) return head;
  }
  return undefined;
}
