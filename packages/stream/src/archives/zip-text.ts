// The names, comments and other text of a zip file.
import { decodeText } from "@logrinse/core/internal/text";
import { viewOf } from "../chunks/bytes.ts";
import { countMultibyte } from "../encodings/utf8.ts";
import { crc32 } from "../gzip/crc32.ts";
import type { Label } from "./container.ts";
import { EXTRA, type Extras, FLAG, type Local } from "./zip-records.ts";

/** The upper half of the IBM PC's code page, in which a name is unless it says otherwise. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";
/** Before the UTF-8 of a Unicode field: a version, and the checksum of the text that it stands in for. */
const UNICODE_START = 5;
/** Sizes, times, owners' numbers and the name. */
const WITHOUT_TEXT: readonly number[] = [
  EXTRA.zip64,
  EXTRA.unixTime,
  EXTRA.unicodePath,
  0x000a,
  0x5855,
  0x7855,
  0x7875,
];

export function nameOf({ name, flags, extras }: Local): string {
  const unicode = extras.get(EXTRA.unicodePath);
  if (unicode && unicode.length > UNICODE_START && viewOf(unicode).getUint32(1, true) === crc32(name, 0)) {
    return decodeText(unicode.subarray(UNICODE_START));
  }
  // Zip programs on Unix write UTF-8 without saying so.
  if (flags & FLAG.utf8 || countMultibyte(name, false) >= 0) return decodeText(name);
  return Array.from(name, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join("");
}

/** A label for each extra field that may hold text. A changed field is dropped, since its inner lengths would be wrong. */
export function extraLabels(extras: Extras): Label[] {
  return [...extras]
    .filter(([id]) => !WITHOUT_TEXT.includes(id))
    .map(([id, body]) => ({
      what: "zip extra field",
      text: id === EXTRA.unicodeComment ? body.subarray(UNICODE_START) : body,
      replace: () => extras.delete(id),
    }));
}
