import { encodeText } from "../text/utf8.ts";
import type { Edit, EditCounts } from "./block.ts";

/** The bytes with their edits made. */
export function applyEdits(input: Uint8Array, edits: readonly Edit[]): Uint8Array {
  if (edits.length === 0) return input;
  let room = 0;
  for (const { start, end, replacement, kind } of edits) {
    // Only a tag repeats the log's own text, which may take three bytes a character.
    room += Math.max(0, replacement.length * (kind === "tag" ? 3 : 1) - (end - start));
  }
  // The input is copied to the far end and moved down piece by piece, which allocates nothing per edit.
  const output = new Uint8Array(room + input.length);
  output.set(input, room);
  let length = 0;
  let from = 0;
  for (const { start, end, replacement, kind } of edits) {
    output.copyWithin(length, room + from, room + start);
    length += start - from;
    from = end;
    if (kind === "tag") {
      const bytes = encodeText(replacement);
      output.set(bytes, length);
      length += bytes.length;
    } else {
      for (let at = 0; at < replacement.length; at++) output[length++] = replacement.charCodeAt(at);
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
