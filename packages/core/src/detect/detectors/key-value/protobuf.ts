import type { Name } from "../../names/names.ts";
import { matchAt, sticky } from "../../patterns.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import { valueIn } from "../../values/read.ts";
import { UNKNOWN_LENGTH } from "../../views/hex-dumps.ts";
import type { View } from "../../views/view.ts";

/** The tag of a second field that is a string, its length in one byte or two, and its text. */
const SECOND_FIELD = sticky(String.raw`\x12([\x80-\xff]?[\x01-\x7f])([ -~\x80-\xff]{1,16383})`);

/** An entry of a map in Protocol Buffers, as in the dump of a Secret that kubectl sends. The name is its first field. */
export function inProtobuf(view: View, name: Name): number {
  const [, size, rest] = (view.text[name.end] === "\x12" && matchAt(SECOND_FIELD, view.text, name.end)) || [];
  if (size === undefined || rest === undefined) return 0;
  const length = size === UNKNOWN_LENGTH ? rest.length : (size.charCodeAt(0) & 127) + 128 * (size.charCodeAt(1) || 0);
  const start = name.end + 1 + size.length;
  const value = valueIn(view.text, start, start + Math.min(length, rest.length));
  return proposeValue(view, value, byName(name, "firm")) || name.end;
}
