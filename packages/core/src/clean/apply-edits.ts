import { encodeText } from "../text/utf8.ts";
import type { Edit, EditCounts } from "./block.ts";

/** The bytes with their edits made. */
export function applyEdits(input: Uint8Array, edits: readonly Edit[]): Uint8Array {
  if (edits.length === 0) return input;
  let room = 0;
  for (const { start, end, replacement } of edits) room += Math.max(0, replacement.length - (end - start));
  return spliced(input, edits, room, false) ?? (spliced(input, edits, widestRoom(edits), true) as Uint8Array);
}

/** A tag or a mask may take three bytes a character. */
function widestRoom(edits: readonly Edit[]): number {
  return edits.reduce((room, { replacement }) => room + replacement.length * 3, 0);
}

/** Unless `isWide` is set, it gives up at a character beyond ASCII. */
function spliced(input: Uint8Array, edits: readonly Edit[], room: number, isWide: boolean): Uint8Array | undefined {
  // The input is copied to the far end and moved down piece by piece, which allocates nothing per edit.
  const output = new Uint8Array(room + input.length);
  output.set(input, room);
  let length = 0;
  let from = 0;
  let seen = 0;
  for (const { start, end, replacement } of edits) {
    output.copyWithin(length, room + from, room + start);
    length += start - from;
    from = end;
    if (isWide) {
      const bytes = encodeText(replacement);
      output.set(bytes, length);
      length += bytes.length;
    } else {
      for (let at = 0; at < replacement.length; at++) {
        const code = replacement.charCodeAt(at);
        seen |= code;
        output[length++] = code;
      }
      if (seen > 0x7f) return undefined;
    }
  }
  output.copyWithin(length, room + from);
  return output.subarray(0, length + input.length - from);
}

/** How many changes of each kind the edits make. A value that spans lines is one. */
export function countEdits(edits: readonly Edit[]): EditCounts {
  const counts: EditCounts = { artifact: 0, split: 0, secret: 0, personal: 0, tag: 0 };
  for (const { kind, continued } of edits) if (!continued) counts[kind]++;
  return counts;
}
