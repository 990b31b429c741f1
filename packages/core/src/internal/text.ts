export { escapeControlsInJson } from "../output/controls.ts";
export { checkRegex } from "../text/linear-regex.ts";
export { counted, grouped, sizeInWords } from "../text/quantities.ts";
export { concatBytes, decodeSavedText, decodeText, encodeText } from "../text/utf8.ts";
