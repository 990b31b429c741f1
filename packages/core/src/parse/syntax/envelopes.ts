import { knownFormat, knownFormats } from "../../formats/catalog.ts";
import type { BuiltInFormat } from "../../formats/format.ts";
import { builtInMatcher } from "../../patterns/matcher.ts";
import type { Fields } from "../../records/record.ts";
import { splitUserTag } from "../../repair/user-tags.ts";
import { isBlank, plainLine } from "../lines.ts";
import { parseObject } from "./json-text.ts";

/** A line, or a piece of one, out of its envelope. */
export interface Unwrapped {
  readonly format: string;
  /** Who wrote it. Only lines from one source can belong together. */
  readonly source: string;
  readonly text: string;
  /** The source's next line goes on where this one stops. */
  readonly partial: boolean;
  readonly time: string | undefined;
  readonly fields: Fields;
}

export type Unwrapper = (line: string) => Unwrapped | undefined;

/** Docker cuts lines at 16 KiB, which is at least this many characters. */
const DOCKER_PIECE = 4096;

function jsonUnwrapper({ name, pattern }: BuiltInFormat): Unwrapper {
  const { exec } = builtInMatcher(pattern as string);
  return (line: string): Unwrapped | undefined => {
    const object = exec(line) && line.includes('"stream"') ? parseObject(line) : undefined;
    if (typeof object?.log !== "string" || typeof object.stream !== "string" || typeof object.time !== "string")
      return undefined;
    const { log, time: _, ...fields } = object;
    const partial = !log.endsWith("\n");
    const text = partial ? log : log.slice(0, log.endsWith("\r\n") ? -2 : -1);
    return {
      format: name,
      source: object.stream,
      text,
      partial,
      time: object.time,
      fields,
    };
  };
}

function prefixUnwrapper({ name, pattern }: BuiltInFormat): Unwrapper {
  const { names, exec } = builtInMatcher(pattern as string);
  const [timeAt = 0, partialAt = 0] = ["time", "partial"].map((each) => names.indexOf(each) + 1);
  const sourceGroups = names.flatMap((each, at) => (each === "time" || each === "partial" ? [] : [at + 1]));
  return (line: string): Unwrapped | undefined => {
    const groups = exec(line);
    if (groups === null) return undefined;
    let source = "";
    const fields: Fields = {};
    for (const at of sourceGroups) {
      const text = groups[at];
      if (text === undefined) continue;
      fields[names[at - 1] as string] = text;
      source = source === "" ? text : `${source} ${text}`;
    }
    const partial = partialAt > 0 && groups[partialAt] !== undefined;
    const time = timeAt > 0 ? groups[timeAt] : undefined;
    return { format: name, source, text: line.slice(groups[0]?.length), partial, time, fields };
  };
}

/** Unwraps a line that is in any of these envelopes, past a user tag. */
export function createUnwrapper(envelopes: readonly string[]): Unwrapper {
  const unwrappers = envelopes.map((name: string): Unwrapper => {
    const format = knownFormat(name) as BuiltInFormat;
    return format.envelope === "json" ? jsonUnwrapper(format) : prefixUnwrapper(format);
  });
  return (line: string): Unwrapped | undefined => {
    const tag = splitUserTag(line);
    for (const unwrap of unwrappers) {
      const found = unwrap(tag?.rest ?? line);
      if (found === undefined) continue;
      if (tag !== undefined) found.fields.user = tag.name;
      return found;
    }
    return undefined;
  };
}

/** The envelopes that a log's first lines are in. */
export function detectEnvelopes(lines: readonly string[]): string[] {
  return knownFormats().flatMap(({ name, envelope, weak, proof }: BuiltInFormat): string[] => {
    if (!envelope) return [];
    const unwrap = createUnwrapper([name]);
    const found = lines.flatMap((line: string): Unwrapped | [] => unwrap(line) ?? []);
    // Log shippers write Docker's keys too, but strip the line end, so that every line would seem to go on.
    const isStripped =
      envelope === "json" &&
      found.length > 2 &&
      found.every(({ partial, text }: Unwrapped): boolean => partial && text.length < DOCKER_PIECE);
    const proves = (line: string): boolean => builtInMatcher(proof as string).exec(line) !== null;
    if (proof && found.length > 0 && lines.filter(proves).length < found.length * 0.3) return [];
    return found.length > 0 && !isStripped && (!weak || found.length >= lines.length * 0.6) ? [name] : [];
  });
}

/** The lines inside a sample's envelopes, rejoined, for detection. */
export function innerLines(
  lines: readonly string[],
  envelopes: readonly string[],
): { text: string; time?: string | undefined }[] {
  const unwrap = createUnwrapper(envelopes);
  const starts = new Map<string, string>();
  return lines.flatMap((line: string) => {
    const found = unwrap(line);
    if (found === undefined) return { text: line };
    const text = (starts.get(found.source) ?? "") + found.text;
    starts.set(found.source, found.partial ? text : "");
    return found.partial || isBlank(text) ? [] : { text: plainLine(text), time: found.time };
  });
}
