import type { Fragment, Line } from "./line.ts";
import { type Dump, RejoinedLine } from "./rejoined-line.ts";

export const CURL_TRACE_KEYWORDS: readonly string[] = [" bytes (0x"];

const WIDTH: number = 64;
const HEADER: RegExp = /(?:Send|Recv) (?:header|data), (\d{1,9}) bytes \(0x[\da-f]{1,8}\)$/;
/** A quote before the offset would be an envelope's, whose end is no part of the row. */
const ROW: RegExp = /^(?:[^"]{0,200}? )??([\da-f]{4,8}):(?: |$)/;

/** The block that `curl --trace-ascii` wrote under this header: its lines, unwrapped and without their offsets. */
export function curlTraceUnder(header: Line): Dump | undefined {
  const size = Number(HEADER.exec(header.text.slice(-80))?.[1] ?? 0);
  const lines: Fragment[][] = [];
  const rows: Fragment[] = [];
  let last: Fragment = { line: header, start: 0, end: 0 };
  for (let offset = -1, reached = 0; reached < size; ) {
    const line = last.line.lookAhead();
    const [head, written = ""] = (line && ROW.exec(line.text)) ?? [];
    const step = Number.parseInt(written, 16) - offset;
    if (line === undefined || head === undefined || step <= 0 || step > WIDTH + 2) break;
    // curl leaves out each CRLF, but counts it in the offsets.
    const goesOn = lines.length > 0 && step === WIDTH && last.end - last.start !== WIDTH - 2;
    last = { line, start: head.length, end: line.text.length };
    rows.push({ ...last, start: head.lastIndexOf(written) });
    if (goesOn) lines.at(-1)?.push(last);
    else lines.push([last]);
    offset += step;
    const length = last.end - last.start;
    reached = offset + length + (length < WIDTH ? 2 : 0);
  }
  const first = lineAt(lines, 0);
  return first && { first, rows };
}

function lineAt(lines: readonly Fragment[][], index: number): Line | undefined {
  const fragments = lines[index];
  if (fragments === undefined) return undefined;
  return new RejoinedLine(fragments, { following: () => lineAt(lines, index + 1) });
}
