import { afterLineEnd, CR, endOfLine } from "../../text/line-ends.ts";
import { decodeText } from "../../text/utf8.ts";
import type { LineReader } from "../assemble/line-reader.ts";
import { SOURCE_PATIENCE } from "../assemble/sources.ts";
import { isBlank, plainLine, withoutNuls } from "../lines.ts";
import { createUnwrapper, type Unwrapped } from "../syntax/envelopes.ts";

/** A whole line near a possible cut. */
interface Probe {
  readonly start: number;
  readonly envelope: Unwrapped | undefined;
  readonly text: string;
}

const FIRST_REACH = 2048;

function probesIn(bytes: Uint8Array, from: number, to: number, { layout }: LineReader): Probe[] {
  const unwrap = createUnwrapper(layout.envelopes);
  const probes: Probe[] = [];
  // The first line may have started earlier, and a CR at the very end may be half of a CRLF.
  const whole = bytes.subarray(0, bytes[to - 1] === CR ? to - 1 : to);
  for (let start = afterLineEnd(whole, endOfLine(whole, from)); ; ) {
    const end = endOfLine(whole, start);
    if (end >= whole.length) return probes;
    const line = plainLine(withoutNuls(decodeText(whole.subarray(start, end))));
    const envelope = unwrap(line);
    probes.push({ start, envelope, text: envelope ? plainLine(envelope.text) : line });
    start = afterLineEnd(whole, end);
  }
}

/** Whether the lines from this one on give the same records with or without the lines above. */
function isCut(probes: readonly Probe[], at: number, { layout, finder, document }: LineReader): boolean {
  const starts = ({ text }: Probe): boolean => !isBlank(text) && finder.alwaysStartsRecord(text);
  const probe = probes[at] as Probe;
  if (document !== undefined) return document.cutter.startsEntry(probe.text);
  if (layout.envelopes.length === 0) return finder.plain || starts(probe);
  const reach = SOURCE_PATIENCE + 1;
  if (at < reach || at + reach > probes.length || !starts(probe)) return false;
  if (probes.slice(at - reach, at + reach).some(({ envelope }: Probe): boolean => envelope?.partial === true))
    return false;
  const seen = new Set<string | undefined>();
  return probes.slice(at, at + reach).every((next: Probe): boolean => {
    const isFirst = !seen.has(next.envelope?.source);
    seen.add(next.envelope?.source);
    return !isFirst || starts(next);
  });
}

/** Whether it is worth looking for cuts. In an envelope or a document the year cannot be followed without parsing. */
export function canBeCut({ layout: { envelopes, document }, position }: LineReader): boolean {
  if (document === undefined) return envelopes.length === 0 || position.mark === undefined;
  if (document.format === "csv") return document.time >= 0 && position.mark === undefined;
  return position.mark === undefined && (document.format === "journal-export" || document.restart !== undefined);
}

/** The first or the last place in the bytes where a log can be cut between records, if there is one. */
export function findCut(bytes: Uint8Array, side: "first" | "last", reader: LineReader): number | undefined {
  for (let reach = FIRST_REACH; ; reach *= 8) {
    const size = Math.min(reach, bytes.length);
    const probes =
      side === "first" ? probesIn(bytes, 0, size, reader) : probesIn(bytes, bytes.length - size, bytes.length, reader);
    const test = (_: Probe, at: number): boolean => isCut(probes, at, reader);
    const cut = side === "first" ? probes.find(test) : probes.findLast(test);
    if (cut !== undefined || size === bytes.length) return cut?.start;
  }
}
