import { matchAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { BACKSLASHES } from "../../../detect/views/codecs.ts";
import { Decoded } from "../../../detect/views/decoded.ts";
import type { View } from "../../../detect/views/view.ts";
import { isNonValue } from "./non-values.ts";
import { type Value, whole } from "./read.ts";

const LONGEST_QUOTED_BLOCK = 200;
const STRING_GOES_ON = sticky(String.raw`(?: \+)?$`);
const ADJACENT_STRING = sticky(String.raw`( {2,200}b?')((?:[^'\\]|\\.){1,4096})'(?=(?: \+|[,)\]}]{0,12})$)`);
const REST_OF_QUOTED = sticky(String.raw`([ \t]{0,80})([^\s"'\x60]{1,4096})(["'\x60]|$)`);

/** Hides a value to its true end, and returns the offset after it. */
export function hideValue(view: View, judged: Value, rule: string): number {
  const value = whole(view, judged);
  const written = view.text.slice(value.start, value.end);
  const escaped = value.quote !== "" && written.includes("\\");
  view.hide(value, escaped ? { rule, value: new Decoded(written, BACKSLASHES).text } : { rule });
  if (value.quote !== "" && value.end === view.text.length) hideRestOfQuoted(view, value.quote, rule);
  else if (value.quote === "'") hideAdjacentStrings(view, value.after, rule);
  return value.after;
}

/** Hides a value whose position shows that it is a secret. */
export function hidePositioned(view: View, value: Value, rule: string): number {
  return isNonValue(value.text) ? value.start : hideValue(view, value, rule);
}

/** A quote that is still open at the line's end goes on through lines that are one run of characters each. */
function hideRestOfQuoted(view: View, quote: string, rule: string): void {
  let line = view.next();
  for (let count = 0; line && count < LONGEST_QUOTED_BLOCK; count++) {
    const [, indent = "", content = "", close] = matchAt(REST_OF_QUOTED, line.text, 0) ?? [];
    if (close === undefined || (close !== "" && close !== quote) || /^[[{]/.test(content) || isNonValue(content))
      return;
    line.hide({ start: indent.length, end: indent.length + content.length }, { rule, continued: true });
    if (close !== "") return;
    line = line.next();
  }
}

/** Python's pprint and Node's inspect wrap a long value as one string under another, with no comma between them. */
function hideAdjacentStrings(view: View, after: number, rule: string): void {
  let [line, at] = [view, after];
  for (let count = 0; count < LONGEST_QUOTED_BLOCK && matchesAt(STRING_GOES_ON, line.text, at); count++) {
    const next = line.next();
    const [string, lead = "", content = ""] = (next && matchAt(ADJACENT_STRING, next.text, 0)) ?? [];
    if (next === undefined || string === undefined) return;
    next.hide({ start: lead.length, end: lead.length + content.length }, { rule, continued: true });
    [line, at] = [next, string.length];
  }
}
