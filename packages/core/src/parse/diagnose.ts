import { GENERIC, PLAIN } from "../formats/catalog.ts";
import { findMismatch, type Mismatch } from "../patterns/explain.ts";
import type { LogRecord } from "../records/record.ts";
import type { LineKind } from "./assemble/sink.ts";
import { formatName } from "./classifier.ts";
import { layoutReaders } from "./detect/head-finder.ts";
import { type Layout, notesOn } from "./detect/layout.ts";
import { plainLine, untagged } from "./lines.ts";
import { LogReader } from "./log-reader.ts";
import type { ParseOptions } from "./options.ts";
import { type FormatReaders, patternsOf } from "./syntax/readers.ts";

/** What was detected in a log, and why. It holds no text of the log. */
export interface Diagnosis {
  readonly format: string;
  /** The formats of its heads, the commonest first. An inferred one shows its pattern. */
  readonly formats: readonly { readonly name: string; readonly lines: number; readonly pattern?: string }[];
  /** The lines that are not blank. */
  readonly lines: number;
  /** Those that are heads, continuations or headers. In a log with no format, those that are heads all the same. */
  readonly matched: number;
  /** From 0 to 1. */
  readonly share: number;
  readonly reason: string;
  readonly notes: readonly string[];
  /** The first garbled line, and where the format that came closest stops matching it. */
  readonly unmatched?: Mismatch & { readonly line: number; readonly format: string };
}

function jsonMismatch(line: string): Mismatch {
  if (!line.startsWith("{")) return { column: 1, expected: '"{"' };
  try {
    JSON.parse(line);
    return { column: 1, expected: "JSON that nests less deeply" };
  } catch (error) {
    const place = /position (\d+)/.exec(String(error))?.[1];
    return { column: [...line.slice(0, Number(place ?? line.length))].length + 1, expected: "valid JSON" };
  }
}

function mismatchesOf({ format, own }: FormatReaders, line: string): Mismatch[] {
  if (format.syntax === "json") return [jsonMismatch(line)];
  if (format.document)
    return [{ column: 1, expected: format.name === "csv" ? "the header's columns" : "a whole entry" }];
  if (format.syntax)
    return [{ column: 1, expected: format.syntax === "logfmt" ? "name=value pairs" : "the columns of #Fields" }];
  return patternsOf(format).map((pattern: string): Mismatch => findMismatch(pattern, line, own));
}

function closestMismatch(layout: Layout, text: string, line: number): Diagnosis["unmatched"] {
  const original = plainLine(text.split(/\r\n?|\n/, line).at(-1) ?? "");
  const rest = untagged(original);
  const tagWidth = [...original.slice(0, original.length - rest.length)].length;
  const all = layout.formats.map(layoutReaders).flatMap((readers: FormatReaders) =>
    mismatchesOf(readers, rest).map(({ column, expected }: Mismatch) => ({
      line,
      column: column + tagWidth,
      format: readers.format.name,
      expected,
    })),
  );
  const preference = ({ column, format }: (typeof all)[number]): number => column * 2 + Number(format === layout.name);
  return all.sort((a, b): number => preference(b) - preference(a))[0];
}

function reasonFor(layout: Layout, options: ParseOptions): string {
  if (options.pattern !== undefined) return "the pattern was given";
  if (options.inputFormat !== undefined && layout.fallback === "none") return "the format was named";
  let reason = `most heads match the ${layout.name} format`;
  if (layout.document) reason = `its first lines start a ${layout.name} document`;
  if (layout.name === PLAIN) reason = "too few lines have a time, a level or a known layout, so each line is a record";
  if (layout.name === GENERIC) reason = "no known format fits, so the layout of the heads was inferred";
  if (layout.envelopes.length === 0) return reason;
  return `the lines are in the ${layout.envelopes.join(" and ")} envelope; inside it, ${layout.name === PLAIN ? "they have no heads" : reason}`;
}

/**
 * Says what format a log's first lines are in, how well it fits, and where it first fails.
 * @example
 * diagnose("[INFO] up\n[WARN up\n").unmatched; // { line: 2, column: 7, format: "bracket", expected: '"]"' }
 */
export function diagnose(text: string, options: ParseOptions = {}): Diagnosis {
  const heads = new Map<string, number>();
  let [lines, matched, firstGarbled] = [0, 0, 0];
  const count = (number: number, kind: LineKind, record: LogRecord | undefined): void => {
    if (kind === "blank") return;
    lines++;
    const format = kind === "head" ? record?.format : undefined;
    if (format !== undefined) heads.set(format, (heads.get(format) ?? 0) + 1);
    if (kind === "garbled") firstGarbled ||= number;
    else if (format !== PLAIN) matched++;
  };
  const log = new LogReader({ ...options, fields: false, minLevel: undefined }, { line: count });
  log.push(text);
  log.end();
  const layout = log.reader?.layout as Layout;
  const inferred = layout.formats
    .map(layoutReaders)
    .find(({ format, own }: FormatReaders): boolean => !own && format.name === GENERIC);
  const formats = [...heads]
    .sort((a: [string, number], b: [string, number]): number => b[1] - a[1])
    .map(([name, count]: [string, number]) => ({
      name,
      lines: count,
      ...(name === GENERIC && inferred?.format.description ? { pattern: inferred.format.description } : {}),
    }));
  const unmatched = firstGarbled === 0 ? undefined : closestMismatch(layout, text, firstGarbled);
  return {
    format: formatName(layout),
    formats,
    lines,
    matched,
    share: lines === 0 ? 0 : matched / lines,
    reason: reasonFor(layout, options),
    notes: notesOn(layout),
    ...(unmatched && { unmatched }),
  };
}
