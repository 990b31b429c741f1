import { LineReader } from "../parse/assemble/line-reader.ts";
import type { BlockStart, ParseBlock } from "../parse/blocks/block.ts";
import { LineSplitter } from "../parse/lines.ts";
import type { ParseOptions } from "../parse/options.ts";
import type { LogRecord } from "../records/record.ts";
import { MAX_RECORD_BYTES } from "../text/limits.ts";
import { eachStretch } from "../text/stretches.ts";
import { encodeText } from "../text/utf8.ts";
import { TimeReader } from "../time/reader.ts";
import { toJson } from "./json.ts";

// A shortcut from an access log to JSON Lines. Nearly every line of one is plain ASCII in the combined format, and its
// JSON is its own bytes with labels between them, so no record need be made. Any other line goes through the parser.
// The test beside this file holds the two ways to the same output.

/** Printable ASCII that JSON need not escape, and the same without the space. */
const TEXT: string = String.raw`[ !#-[\]-~]`;
const UNSPACED: string = String.raw`[!#-[\]-~]`;
const ORDINARY_LINE: RegExp = new RegExp(
  [
    String.raw`[\w:][\w.:-]* - [\w.@-]+ \[\d\d/[A-Z][a-z]{2}/\d{4}:\d\d:\d\d:\d\d [+-]\d{4}\]`,
    String.raw` "[A-Z]{3,20} /${UNSPACED}* HTTP/\d\.\d" [1-9]\d\d (?:[1-9]\d{0,14}|[0-])`,
    String.raw`(?: "${TEXT}*" "${TEXT}*"(?: "${TEXT}*")?)?\r?\n`,
  ].join(""),
  "y",
);
const TIME_LENGTH: number = "04/Mar/2025:10:00:00 +0000".length;
const LONGEST_LINE: number = 8000;
/** More than one ordinary line's JSON takes, without the file's name. */
const ROOM: number = 32 * 1024;
const DASH: number = 45;
const SPACE: number = 32;
const QUOTE: number = 34;
const BRACKET: number = 91;
const ZERO: number = 48;
/** Where the seconds are in a time, and where its zone is. */
const SECONDS: number = "04/Mar/2025:10:00:".length;
const ZONE: number = SECONDS + 2;

/** Bytes are copied four at a time, so up to three more are read and written than are wanted. */
const SLACK: number = 4;

interface Label {
  readonly view: DataView;
  readonly length: number;
}

function label(text: string): Label {
  const bytes = encodeText(text + " ".repeat(SLACK));
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), length: bytes.length - SLACK };
}

function labelsFor(file: string | undefined) {
  return {
    message: label('Z","level":"unknown","message":"'),
    client: label('","fields":{"client":"'),
    user: label('","user":"'),
    method: label('","method":"'),
    path: label('","path":"'),
    protocol: label('","protocol":"'),
    status: label('","status":'),
    bytes: label(',"bytes":'),
    referer: label(',"referer":'),
    agent: label(',"agent":'),
    extra: label(',"extra":"\\'),
    extraEnd: label('\\""'),
    line: label(`},"format":"access",${file === undefined ? "" : `"file":${toJson(file)},`}"line":`),
    end: label("}\n"),
  };
}

function copy(to: DataView, at: number, from: DataView, start: number, end: number): number {
  const shift = at - start;
  for (let each = start; each < end; each += 4) to.setInt32(each + shift, from.getInt32(each, true), true);
  return end + shift;
}

function member(to: DataView, at: number, name: Label, from: DataView, start: number, end: number): number {
  return copy(to, copy(to, at, name.view, 0, name.length), from, start, end);
}

function find(from: DataView, start: number, byte: number): number {
  let at = start;
  while (from.getUint8(at) !== byte) at++;
  return at;
}

function digits(to: DataView, at: number, number: number): number {
  let end = at + 1;
  for (let power = 10; power <= number; power *= 10) end++;
  for (let each = end - 1, rest = number; each >= at; each--, rest = Math.floor(rest / 10))
    to.setUint8(each, ZERO + (rest % 10));
  return end;
}

/** Writes ordinary lines as JSON. */
class Transcriber {
  private readonly labels: ReturnType<typeof labelsFor>;
  private readonly times: TimeReader;
  private readonly view: DataView;
  private length: number = 0;
  /** The last time that was read in full, as it was written, and the start of a record's JSON up to its seconds. */
  private readonly lastTime: DataView = new DataView(new ArrayBuffer(TIME_LENGTH + SLACK));
  private minute: Label = label("");

  constructor(
    options: ParseOptions,
    private readonly onBytes: (bytes: Uint8Array) => void,
  ) {
    this.labels = labelsFor(options.file);
    this.times = new TimeReader(options);
    this.view = new DataView(new ArrayBuffer(2 * ROOM + this.labels.line.length));
  }

  /** Gets ready for a line whose time starts here. False if it is no real time. */
  takeTime(text: string, from: DataView, start: number): boolean {
    let same = 0;
    while (same < TIME_LENGTH && from.getUint8(start + same) === this.lastTime.getUint8(same)) {
      same = same === SECONDS - 1 ? ZONE : same + 1;
    }
    if (from.getUint8(start + SECONDS) > ZERO + 5) return false;
    if (same === TIME_LENGTH) return true;
    const time = this.times.read(text.slice(start, start + TIME_LENGTH));
    if (time === undefined) return false;
    copy(this.lastTime, 0, from, start, start + TIME_LENGTH);
    this.minute = label(`{"time":"${time.slice(0, -"00Z".length)}`);
    return true;
  }

  /** Writes the line at `start`, whose time was taken last. */
  add(from: DataView, start: number, time: number, line: number): void {
    const { labels, view: to } = this;
    const clientEnd = find(from, start, SPACE);
    const [user, userEnd] = [clientEnd + " - ".length, time - " [".length];
    const request = time + TIME_LENGTH + '] "'.length;
    const path = find(from, request, SPACE) + 1;
    const protocol = find(from, path, SPACE) + 1;
    const requestEnd = protocol + "HTTP/1.1".length;
    const size = requestEnd + '" 200 '.length;
    let next = size;
    while (from.getUint8(next) > SPACE) next++;
    let at = member(to, this.length, this.minute, from, time + SECONDS, time + ZONE);
    at = member(to, at, labels.message, from, request, requestEnd);
    at = member(to, at, labels.client, from, start, clientEnd);
    if (isValue(from, user, userEnd)) at = member(to, at, labels.user, from, user, userEnd);
    at = member(to, at, labels.method, from, request, path - 1);
    at = member(to, at, labels.path, from, path, protocol - 1);
    at = member(to, at, labels.protocol, from, protocol, requestEnd);
    at = member(to, at, labels.status, from, requestEnd + 2, size - 1);
    if (isValue(from, size, next)) at = member(to, at, labels.bytes, from, size, next);
    // The referer and the agent are copied with their quotes. Those of a third value are part of it, and are escaped.
    for (let quoted = 0; from.getUint8(next) === SPACE; quoted++) {
      const close = find(from, next + 2, QUOTE);
      if (quoted === 2)
        at = member(to, member(to, at, labels.extra, from, next + 1, close), labels.extraEnd, from, 0, 0);
      else if (isValue(from, next + 2, close))
        at = member(to, at, quoted === 0 ? labels.referer : labels.agent, from, next + 1, close + 1);
      next = close + 1;
    }
    at = digits(to, member(to, at, labels.line, from, 0, 0), line);
    this.length = member(to, at, labels.end, from, 0, 0);
    if (this.length > ROOM) this.flush();
  }

  flush(): void {
    if (this.length > 0) this.onBytes(new Uint8Array(this.view.buffer, 0, this.length));
    this.length = 0;
  }
}

function isValue(from: DataView, start: number, end: number): boolean {
  return end > start + 1 || (end > start && from.getUint8(start) !== DASH);
}

function ordinaryEnd(text: string, start: number): number {
  ORDINARY_LINE.lastIndex = start;
  return ORDINARY_LINE.test(text) && ORDINARY_LINE.lastIndex - start <= LONGEST_LINE ? ORDINARY_LINE.lastIndex : -1;
}

/**
 * Gives a block of an access log in order: most records as their JSON Lines, in bytes that are soon reused, and the rest
 * as records. Does nothing, and gives false, for any other block.
 */
export function transcribeAccessLog(
  { bytes, start }: ParseBlock,
  options: ParseOptions,
  onBytes: (bytes: Uint8Array) => void,
  onRecord: (record: LogRecord) => void,
): boolean {
  if (bytes === undefined || start === undefined || options.raw) return false;
  const { layout, position } = start as BlockStart;
  if (layout.formats[0]?.format !== "access" || layout.formats.length > 1 || layout.envelopes.length > 0) return false;
  const reader = new LineReader(layout, options, { record: onRecord }, position);
  const splitter = new LineSplitter((line, piece) => reader.add(line, piece), MAX_RECORD_BYTES);
  const transcriber = new Transcriber(options, onBytes);
  eachStretch(bytes, (text, offset, size) => {
    const from = new DataView(bytes.buffer, bytes.byteOffset + offset, bytes.length - offset);
    // The text's places are those of its bytes only as far as each character is one byte.
    const reach = text.length === size ? size : text.search(/[^\0-\x7f]|$/);
    let { lines } = reader.position;
    let parsed = 0;
    for (let at = 0, end = ordinaryEnd(text, 0); at < reach; ) {
      const next = end < 0 ? text.indexOf("\n", at) + 1 || text.length : end;
      const nextEnd = ordinaryEnd(text, next);
      // Only a line with an ordinary one below it is sure to have no continuation.
      const time = end >= 0 && nextEnd >= 0 && end <= reach ? find(from, at, BRACKET) + 1 : -1;
      if (time >= 0 && transcriber.takeTime(text, from, time)) {
        if (parsed < at) {
          transcriber.flush();
          splitter.push(text.slice(parsed, at));
          ({ lines } = reader.position);
        }
        if (parsed < at || at === 0) reader.close();
        reader.skip(1);
        transcriber.add(from, at, time, ++lines);
        parsed = next;
      }
      at = next;
      end = nextEnd;
    }
    transcriber.flush();
    splitter.push(text.slice(parsed));
  });
  splitter.end();
  reader.close();
  return true;
}
