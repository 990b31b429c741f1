import { ENCODED_RUN } from "../../scan/scanner.ts";
import type { Detector } from "../detector.ts";
import { matchAt, sticky } from "../patterns.ts";
import { byteListKeywords, searchByteLists } from "./byte-lists.ts";
import { searchRun } from "./encoded-runs.ts";
import { SPLIT_STRING_KEYWORDS, searchSplitString } from "./split-strings.ts";
import type { View } from "./view.ts";

/** Text of which even the letters are escaped, as by `strace -xx`. It holds no other keyword. */
const ESCAPED_LETTERS = ["\\x00\\x00\\x0", "%00%00%00", "\\u0000\\u0000\\u000", "&#000;&#0", "&#00;&#0", "&#x00;&#x0"];

const NAME_IN_CAMEL_CASE = sticky(String.raw`[a-z]{0,20}(?:[A-Z][a-z]{1,20}){1,12}(?![\w+/-])`);

/** Detectors that propose nothing. Each decodes what it finds, and hands that to all detectors again. */
export function decoders(): Detector[] {
  return [
    { name: "split-string", keywords: SPLIT_STRING_KEYWORDS, readsEscaped: true, find: once(searchSplitString) },
    { name: "encoded-run", keywords: [ENCODED_RUN], dismiss: afterName, find: findRun },
    { name: "byte-list", keywords: byteListKeywords(), find: once(searchByteLists) },
    // The search undoes the escapes around every hit, so there is nothing left to do.
    { name: "escaped-letters", keywords: ESCAPED_LETTERS, find: (_: View, at: number) => at + 1 },
  ].map((decoder) => ({ ...decoder, kind: "secret", description: "Decodes text for the other detectors." }));
}

/** Where a name such as `setSystemUiVisibility` ends, or 0. In Base64 two in five characters are capitals. */
function afterName(text: string, at: number): number {
  const name = matchAt(NAME_IN_CAMEL_CASE, text, at)?.[0];
  return name !== undefined && name.replace(/[a-z]+/g, "").length * 5 <= name.length ? at + name.length : 0;
}

function findRun(view: View, at: number): number {
  // A run in a URL is read once its `%2B` and `%3D` are undone.
  if (view.layers.at(at) === undefined) searchRun(view, at);
  return at + 1;
}

function once(search: (view: View) => void): Detector["find"] {
  return (view) => {
    search(view);
    return view.text.length;
  };
}
