import type { Line } from "../rule.ts";
import { type Fragment, RejoinedLine } from "./rejoined-line.ts";

export const CURL_TRACE_KEYWORDS: readonly string[] = [" bytes (0x"];

const WIDTH: number = 64;
const HEADER: RegExp = /(?:Send|Recv) (?:header|data), (\d{1,9}) bytes \(0x[\da-f]{1,8}\)$/;
/** A quote before the offset would be an envelope's, whose end is no part of the row. */
const ROW: RegExp = /^(?:[^"]{0,200}? )??([\da-f]{4,8}):(?: |$)/;

/** The lines that `curl --trace-ascii` wrapped, in the block under this header. */
export function wrappedUnder(header: Line): RejoinedLine[] {
  const size = Number(HEADER.exec(header.text.slice(-80))?.[1] ?? 0);
  const lines: Fragment[][] = [];
  let last: Fragment = { line: header, start: 0, end: 0 };
  for (let offset = -1, reached = 0; reached < size; ) {
    const line = last.line.lookAhead();
    const [head, written = ""] = (line && ROW.exec(line.text)) ?? [];
    const step = Number.parseInt(written, 16) - offset;
    if (line === undefined || head === undefined || step <= 0 || step > WIDTH + 2) break;
    // curl leaves out each CRLF, but counts it in the offsets.
    const goesOn = lines.length > 0 && step === WIDTH && last.end - last.start !== WIDTH - 2;
    last = { line, start: head.length, end: line.text.length };
    if (goesOn) lines.at(-1)?.push(last);
    else lines.push([last]);
    offset += step;
    const length = last.end - last.start;
    reached = offset + length + (length < WIDTH ? 2 : 0);
  }
  return lines.flatMap((fragments: Fragment[]) => (fragments.length > 1 ? [new RejoinedLine(fragments)] : []));
}
