import { knownFormat, knownFormats } from "../../formats/catalog.ts";
import type { AnyFormat } from "../../formats/format.ts";
import { GLANCE, type Head, type ReadContext } from "../syntax/head.ts";
import { parseObject } from "../syntax/json-text.ts";
import { objectHead } from "../syntax/object.ts";
import { readersOf } from "../syntax/readers.ts";
import type { Cutter, Document, Entry, JsonDocument } from "./document.ts";
import { JournalCutter } from "./journal.ts";
import { ItemCutter } from "./json-items.ts";
import { detectTable } from "./table-header.ts";
import { RowCutter } from "./table-rows.ts";

/** A tool may print a few lines of its own above a document. */
const MAX_BANNER: number = 5;
const START_LENGTH: number = 400;
const OTLP_START: RegExp = /^\s*\{\s*"resourceLogs"\s*:/;
const ARRAY_START: RegExp = /^\s*\[\s*\{\s*"/;
/** CloudTrail, Azure, CloudWatch and Google Cloud export their records under these keys. */
const WRAPPER_START: RegExp = /^\s*\{\s*"([Rr]ecords|events|logEvents|entries)"\s*:\s*\[\s*\{\s*"/;

export function createCutter(document: Document, context: ReadContext, found: (entry: Entry) => void): Cutter {
  const format = knownFormat(document.format) as AnyFormat;
  if (document.format === "csv") return new RowCutter(document, format, context, found);
  if (document.format === "journal-export") return new JournalCutter(format, context, found);
  return new ItemCutter(document, format, context, found);
}

/** The heads in a document's first lines. */
export function headsIn(document: Document, lines: readonly string[], context: ReadContext): Head[] {
  const heads: Head[] = [];
  const cutter = createCutter(document, context, ({ head }) => head && heads.push(head));
  for (const [at, line] of lines.entries()) cutter.add(line, at + 1, 0);
  cutter.close();
  return heads;
}

function jsonAt(lines: readonly string[]): JsonDocument | undefined {
  const [first = "", second = ""] = lines;
  if (!/^\s*[[{]/.test(first)) return undefined;
  const start = lines.map((line) => line.slice(0, START_LENGTH)).join("\n");
  if (OTLP_START.test(start)) return { format: "otlp", key: "logRecords", restart: '{"resourceLogs"' };
  if (ARRAY_START.test(start)) {
    // An item's indentation shows its depth, and so does a brace in the first column with a key right behind it.
    const restart = first.trim() === "[" ? /^(?:[ \t]+\{|\{(?:"| "))/.exec(second)?.[0] : undefined;
    return { format: "json-array", key: undefined, restart };
  }
  const key = WRAPPER_START.exec(start)?.[1];
  // An object with more keys than that one is a record itself.
  const isWrapper = key !== undefined && !isRecord(first);
  return isWrapper ? { format: "json-array", key, restart: `{"${key}"` } : undefined;
}

function isRecord(line: string): boolean {
  const object = parseObject(line);
  const head = object && objectHead(object, { name: "", pattern: "" }, GLANCE);
  return head !== undefined && (head.time !== undefined || head.message !== "");
}

/** The document that a log's first lines, which are not blank, are. `named` is the format that the user gave. */
export function detectDocument(lines: readonly string[], named: string | undefined): Document | undefined {
  if (named === "csv") return detectTable(lines, true);
  if (named === "journal-export") return { format: named };
  for (let start = 0; start < Math.min(lines.length, MAX_BANNER); start++) {
    const line = lines[start] as string;
    if (/^__(?:CURSOR|REALTIME_TIMESTAMP)=\S+$/.test(line)) return { format: "journal-export" };
    const json = jsonAt(lines.slice(start, start + 4));
    if (json !== undefined) return json;
    // What has a time, or is JSON of another kind, is no banner.
    if (/\d:\d\d|^\s*[[{]/.test(line)) break;
  }
  if (named === "otlp") return { format: named, key: "logRecords", restart: undefined };
  if (named === "json-array") return { format: named, key: undefined, restart: undefined };
  const headers = knownFormats().flatMap((format) => readersOf(format).header ?? []);
  return headers.some((header) => header.test(lines[0] ?? "")) ? undefined : detectTable(lines, false);
}
