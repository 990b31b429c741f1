import { CR, LF } from "../chunks/bytes.ts";

/**
 * Maps rising offsets in a block's input to its output. Edits never hold a line end, so lines pair up, apart from
 * those that were split or taken out.
 */
export function createAligner(input: Uint8Array, output: Uint8Array): (offset: number) => number {
  const before = lineStarts(input);
  const after = lineStarts(output);
  const lineOf = (bytes: Uint8Array, starts: number[], line: number): Uint8Array =>
    bytes.subarray(starts[line] ?? bytes.length, starts[line + 1] ?? bytes.length);
  const gained = after.length - before.length;
  let line = 0;
  let drift = 0;

  return (offset: number): number => {
    while ((before[line + 1] ?? Number.POSITIVE_INFINITY) <= offset) line++;
    const old = lineOf(input, before, line);
    let best = -1;
    for (let shift = drift; best < old.length; shift += Math.sign(gained)) {
      const common = commonPrefix(old, lineOf(output, after, Math.max(0, line + shift)));
      if (common > best) [best, drift] = [common, shift];
      if (shift === gained) break;
    }
    const start = after[Math.max(0, line + drift)] ?? output.length;
    const column = offset - (before[line] as number);
    if (column <= best) return start + column;
    // An edit came before it on its line, so count from the line's end.
    const end = after[line + drift + 1] ?? output.length;
    let at = Math.max(start, end - (old.length - column));
    while (at < end && ((output[at] as number) & 0xc0) === 0x80) at++;
    return at;
  };
}

function lineStarts(bytes: Uint8Array): number[] {
  const starts = [0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) starts.push(at + 1);
  }
  return starts;
}

/** How many bytes two texts share at their start. */
export function commonPrefix(a: Uint8Array, b: Uint8Array): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
