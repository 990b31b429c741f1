import type { AnyFormat } from "../../formats/format.ts";
import type { Fields } from "../../records/record.ts";
import { MAX_RECORD_BYTES } from "../../text/limits.ts";
import type { Head, ReadContext } from "../syntax/head.ts";
import { MAX_JSON_DEPTH, parseObject } from "../syntax/json-text.ts";
import { objectHead } from "../syntax/object.ts";
import type { Cutter, Entry, JsonDocument } from "./document.ts";
import { otlpHead } from "./otlp.ts";

/** A value whose text is being gathered: a record, an object at the top that may yet hold records, or OTLP's origins. */
interface Capture {
  readonly role: "item" | "top" | "resource" | "scope";
  readonly depth: number;
  readonly firstLine: number;
  text: string;
  /** Where it starts in the line at hand. */
  from: number;
}

const MARK: RegExp = /["[\]{}]/g;
const STRING_MARK: RegExp = /["\\]/g;
const GOES_ON: RegExp = /^[[\]{},\s]*(?:"|$)/;
const LONGEST_KEY: number = 40;

function nextMark(marks: RegExp, line: string, from: number): number {
  marks.lastIndex = from;
  return marks.test(line) ? marks.lastIndex - 1 : -1;
}

/** Finds the records in a JSON document of any size, however it is spread over lines. It holds one record at a time. */
export class ItemCutter implements Cutter {
  /** For each open array, its key; for each open object, nothing. */
  private stack: (string | undefined)[] = [];
  private capture: Capture | undefined;
  private origins: { resource?: Fields | undefined; scope?: Fields | undefined } = {};
  private inString: boolean = false;
  /** A piece of a line ended in a backslash. */
  private escaped: boolean = false;
  /** The last string outside a record, which before a bracket is its key. */
  private key: string = "";
  private lastLine: number = 0;

  constructor(
    private readonly document: JsonDocument,
    private readonly format: AnyFormat,
    private readonly context: ReadContext,
    private readonly found: (entry: Entry) => void,
  ) {}

  get isOpen(): boolean {
    return this.capture !== undefined;
  }

  startsEntry(line: string): boolean {
    return this.document.restart !== undefined && line.startsWith(this.document.restart);
  }

  add(line: string, number: number, piece: number): boolean {
    if (piece <= 1) {
      if (this.startsEntry(line)) {
        this.close();
        this.stack = this.document.key === undefined ? [""] : [];
      }
      [this.inString, this.escaped] = [false, false];
      if (this.capture !== undefined) this.capture.text += "\n";
      else if (!this.expects(line)) return false;
    }
    this.lastLine = number;
    this.scan(line);
    const { capture } = this;
    if (capture === undefined) return true;
    capture.text += line.slice(capture.from);
    capture.from = 0;
    if (capture.text.length > MAX_RECORD_BYTES) this.close();
    return true;
  }

  close(): void {
    const { capture, lastLine } = this;
    this.capture = undefined;
    if (capture === undefined) return;
    const { role, firstLine, text } = capture;
    const object = parseObject(text);
    if (object !== undefined && (role === "resource" || role === "scope")) this.origins[role] = object;
    else this.found({ firstLine, lastLine, text, head: object && this.headOf(object, role) });
  }

  /** Whether a line between records is the document's punctuation. A string among the items is none, and must be shown. */
  private expects(line: string): boolean {
    if (this.stack.length === 0) return /^\s*(?:[[\]{]|$)/.test(line) && GOES_ON.test(line);
    return GOES_ON.test(line) && !(this.stack.at(-1) === (this.document.key ?? "") && /^\s*"/.test(line));
  }

  private headOf(object: Fields, role: Capture["role"]): Head {
    return this.document.format === "otlp" && role === "item"
      ? otlpHead(object, this.origins, this.format, this.context)
      : objectHead(object, this.format, this.context);
  }

  private scan(line: string): void {
    let at = this.inString ? this.passString(line, Number(this.escaped)) : 0;
    for (at = nextMark(MARK, line, at); at >= 0; at = nextMark(MARK, line, at)) {
      const mark = line[at++];
      if (mark === '"') {
        this.key = "";
        at = this.passString(line, at);
      } else if (mark === "{" || mark === "[") this.enter(mark, at - 1);
      else this.leave(line, at);
    }
  }

  /** Gives the place after the string's closing quote, or the line's end. */
  private passString(line: string, from: number): number {
    let at = nextMark(STRING_MARK, line, from);
    while (at >= 0 && line[at] === "\\" && at + 1 < line.length) at = nextMark(STRING_MARK, line, at + 2);
    this.escaped = at >= 0 && line[at] === "\\";
    this.inString = at < 0 || this.escaped;
    const end = this.inString ? line.length : at;
    if (this.capture?.role !== "item" && end - from <= LONGEST_KEY) this.key += line.slice(from, end);
    return this.inString ? end : end + 1;
  }

  private enter(mark: string, at: number): void {
    const { stack, document } = this;
    const depth = stack.length;
    const key = depth === 0 ? "" : this.key;
    if (depth > MAX_JSON_DEPTH * 4) return;
    stack.push(mark === "[" ? key : undefined);
    // An object at the top that holds records is their wrapper, and no record itself.
    const wraps = depth === 1 && mark === "[" && (key === document.key || key === "resourceLogs");
    if (wraps && this.capture?.role === "top") this.capture = undefined;
    if (mark === "[" || this.capture !== undefined) return;
    const role = this.roleAt(depth, key);
    if (role !== undefined) this.capture = { role, depth, firstLine: this.lastLine, text: "", from: at };
  }

  private roleAt(depth: number, key: string): Capture["role"] | undefined {
    const list = this.stack[depth - 1];
    if (depth === 0) return "top";
    if (list === (this.document.key ?? "") || (depth === 1 && list === "")) return "item";
    if (this.document.format !== "otlp") return undefined;
    if (list === "resourceLogs") this.origins = {};
    if (list === "scopeLogs") this.origins.scope = undefined;
    return list === undefined && (key === "resource" || key === "scope") ? key : undefined;
  }

  private leave(line: string, end: number): void {
    this.stack.pop();
    const { capture } = this;
    if (capture?.depth !== this.stack.length) return;
    capture.text += line.slice(capture.from, end);
    this.close();
  }
}
