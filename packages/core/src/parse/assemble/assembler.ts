import { PLAIN, UNPARSED } from "../../formats/catalog.ts";
import type { AnyFormat } from "../../formats/format.ts";
import type { LogRecord } from "../../records/record.ts";
import { splitUserTag } from "../../repair/user-tags.ts";
import { MAX_RECORD_BYTES } from "../../text/limits.ts";
import { TraceContext } from "../continuations.ts";
import type { HeadFinder } from "../detect/head-finder.ts";
import { isBlank, plainLine } from "../lines.ts";
import type { ParseOptions } from "../options.ts";
import { readRestOfRow } from "../syntax/csv.ts";
import type { Unwrapped } from "../syntax/envelopes.ts";
import { GLANCE, type Head } from "../syntax/head.ts";
import { parseObject } from "../syntax/json-text.ts";
import { objectHead } from "../syntax/object.ts";
import { firstHead } from "../syntax/readers.ts";
import { hasMadeBigInt } from "../syntax/values.ts";
import { GrowingText } from "./growing-text.ts";
import { bareHead, type Clocks, guardBigInts, recordOf } from "./records.ts";
import type { LineKind, Sink } from "./sink.ts";

/** What the assemblers of one log share. */
export interface Workshop {
  readonly finder: HeadFinder;
  readonly clocks: Clocks;
  readonly options: ParseOptions;
  /** Tells a JSON line that nobody will read. */
  readonly isUnwanted: ((line: string) => boolean) | undefined;
}

const JUNK = /[\0-\b\x0e-\x1a\ufffd]/;

/** Whether a record in this format is whole as it is, so that a garbled line below cannot be part of it. */
function standsAlone({ syntax, document }: AnyFormat): boolean {
  return syntax === "json" || syntax === "logfmt" || document === true;
}

/** Gathers the lines of one source into records. */
export class Assembler {
  /** The record that the next line may continue. */
  open: LogRecord | undefined;
  private format: AnyFormat | undefined;
  /** The open record is in a timestamped text format, so garbled lines stay with it. */
  private keepsGarbled = false;
  /** A record was skipped unread, and its continuations go with it. */
  private skipping = false;
  private size = 0;
  private blanks = 0;
  private readonly more = new GrowingText();
  private readonly moreRaw = new GrowingText();
  private readonly trace = new TraceContext();

  constructor(
    private readonly shop: Workshop,
    private readonly emit: Sink["record"],
  ) {}

  /** Takes the next line. `raw` is the line as the file has it, which differs where it came in an `envelope`. */
  add(given: string, number: number, raw: string, envelope?: Unwrapped): LineKind {
    const line = plainLine(given);
    if (isBlank(line)) {
      this.blanks++;
      return "blank";
    }
    const { finder, isUnwanted } = this.shop;
    if (this.format?.headLines && this.extendHead(line, raw)) return "continuation";
    if (finder.readHeader(line)) return "header";
    if (isUnwanted !== undefined && !this.keepsGarbled && isUnwanted(line)) {
      this.close();
      this.skipping = true;
      return "head";
    }
    const head = finder.find(line);
    if (head === undefined) return this.addHeadless(line, number, raw, envelope);
    this.start(head, number, raw, envelope);
    return "head";
  }

  /** Makes a record of a piece of a line that is over the limit. */
  addPiece(piece: string, number: number, isFirst: boolean): void {
    const head = isFirst ? this.shop.finder.find(plainLine(piece)) : undefined;
    this.start(head ?? bareHead(piece, UNPARSED), number, piece);
  }

  /** Gives up the open record. */
  close(): void {
    let record = this.open;
    this.skipping = false;
    this.keepsGarbled = false;
    this.trace.reset();
    if (record === undefined) return;
    if (!this.more.isEmpty) record.message += this.more.take();
    if (!this.moreRaw.isEmpty) record.raw += this.moreRaw.take();
    if (this.format?.wholeRecord) record = this.reread(record, this.format);
    if (this.format?.restOfRow) readRestOfRow(record, this.format.restOfRow);
    this.open = undefined;
    this.format = undefined;
    if (hasMadeBigInt()) guardBigInts(record);
    this.emit?.(record);
  }

  /** Opens a record. */
  start(head: Head, number: number, raw: string, envelope?: Unwrapped): void {
    this.close();
    const { options, clocks } = this.shop;
    this.open = recordOf(head, number, options.file, clocks, envelope);
    if (options.raw) this.open.raw = raw;
    this.format = head.format;
    this.keepsGarbled = head.time !== undefined && !standsAlone(head.format);
    this.size = raw.length;
    this.blanks = 0;
  }

  private addHeadless(line: string, number: number, raw: string, envelope: Unwrapped | undefined): LineKind {
    const alone = this.shop.finder.plain && envelope === undefined;
    const continues = !alone && (this.trace.continues(line) || (this.format?.freeText === true && !JUNK.test(line)));
    // A container passes on whatever its program prints, so a line with no head is no fault there.
    const isRecord = alone || (envelope !== undefined && !continues);
    const kind = isRecord ? "head" : continues ? "continuation" : "garbled";
    if (continues && this.skipping) return kind;
    const size = this.size + this.blanks + raw.length + 1;
    if (this.open !== undefined && !isRecord && (continues || this.keepsGarbled) && size <= MAX_RECORD_BYTES) {
      this.size = size;
      this.append(this.open, line, raw);
      return kind;
    }
    const tag = isRecord ? splitUserTag(line) : undefined;
    const head = bareHead(tag?.rest ?? line, envelope?.format ?? (alone ? PLAIN : UNPARSED));
    if (tag !== undefined) head.fields.user = tag.name;
    this.start(head, number, raw, envelope);
    if (continues) this.trace.continues(line);
    return kind;
  }

  private append(record: LogRecord, line: string, raw: string): void {
    if (this.emit === undefined) record.message ||= "\n";
    else if (record.message === "") record.message = line.trimStart();
    else this.more.add(line, this.blanks);
    if (record.raw !== undefined) this.moreRaw.add(raw, this.blanks);
    this.blanks = 0;
  }

  /** Reads a further line of a head that takes several. The head ends where the message starts. */
  private extendHead(line: string, raw: string): boolean {
    const { finder, clocks } = this.shop;
    const record = this.open as LogRecord;
    if (record.message !== "" || this.size > MAX_RECORD_BYTES) return false;
    const head = firstHead(finder.headLinesOf(this.format as AnyFormat), line, finder);
    if (head === undefined) return false;
    const time = record.time ?? (head.time && clocks.outer.read(head.time));
    const { time: _, ...rest } = record;
    const level = head.level === "unknown" ? record.level : head.level;
    this.open = {
      ...(time ? { time } : {}),
      ...rest,
      level,
      message: head.message,
      fields: { ...record.fields, ...head.fields },
    };
    if (record.raw !== undefined) this.moreRaw.add(raw, this.blanks);
    this.size += raw.length;
    this.blanks = 0;
    return true;
  }

  private reread(record: LogRecord, format: AnyFormat): LogRecord {
    const object = parseObject(record.message);
    if (object === undefined) return record;
    const { outer } = this.shop.clocks;
    const head = objectHead({ ...record.fields, ...object }, format, {
      ...GLANCE,
      fields: true,
      readNumber: this.shop.finder.readNumber,
    });
    const whole = recordOf(head, record.line, record.file, { inner: outer, outer });
    return record.raw === undefined ? whole : { ...whole, raw: record.raw };
  }
}
