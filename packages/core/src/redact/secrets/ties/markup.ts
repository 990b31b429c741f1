import type { Name } from "../../../detect/names/names.ts";
import { before, endAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import type { View } from "../../../detect/views/view.ts";
import { valueIn } from "../values/read.ts";
import { hideAssigned, hideSingle } from "./assigned.ts";
import { isAtLineEnd, nextPlace, placeAfter } from "./tie.ts";

const TAG_NAME = before(String.raw`<(?:[\w-]{1,30}:)?`);
const NAME_ATTRIBUTE = before(String.raw`<[\w:]{1,30} [^<>]{0,80}(?:name|key|id)=["']`, "i");
const REST_OF_TAG = sticky(`["']?(?: [^<>]{0,300})?(?<!/)>`);
const VALUE_ATTRIBUTE = sticky(` (?:value|val)=`, "i");
const END_OF_NAME_ELEMENT = sticky(String.raw`</(?:\w{1,20}:)?(?:name|key|td|th|dt|label)> {0,40}`, "i");
const VALUE_ELEMENTS = sticky(
  String.raw`(?:<(?:\w{1,20}:)?(?:value|string|data|td|dd|AttributeValue)(?: [^<>]{0,80})?>){1,2}`,
  "i",
);
const VALUE_IN_ATTRIBUTE = sticky(`<value (?:string|text|data)=`, "i");
const CDATA = "<![CDATA[";

/** `<password>…</password>`, `<entry key="password">…</entry>`, and a name element with a value element after it. */
export function byMarkup(view: View, name: Name): number {
  const { text } = view;
  const afterName = endAt(END_OF_NAME_ELEMENT, text, name.end);
  if (afterName >= 0) {
    const place = isAtLineEnd(view, afterName) ? nextPlace(view) : { view, at: afterName };
    const start = place ? endAt(VALUE_ELEMENTS, place.view.text, place.at) : -1;
    if (place && start >= 0) hideContent(place.view, start, name);
    return name.end;
  }
  const isTag = matchesAt(TAG_NAME, text, name.start);
  const attribute = isTag ? endAt(VALUE_ATTRIBUTE, text, name.end) : -1;
  if (attribute >= 0) return hideAssigned(view, attribute, name, "firm");
  const start = endAt(REST_OF_TAG, text, name.end);
  if (start < 0 || !(isTag || matchesAt(NAME_ATTRIBUTE, text, name.start))) return 0;
  if (!isAtLineEnd(view, start)) return hideContent(view, Math.max(start, endAt(VALUE_ELEMENTS, text, start)), name);
  const below = nextPlace(view);
  const inAttribute = placeAfter(VALUE_IN_ATTRIBUTE, below);
  if (inAttribute) hideAssigned(inAttribute.view, inAttribute.at, name, "firm");
  const inValue = placeAfter(VALUE_ELEMENTS, below);
  if (inValue) hideContent(inValue.view, inValue.at, name);
  else if (below?.view.text[below.at] !== "<") hideAssigned(view, start, name, "firm");
  return name.end;
}

/** Content counts only before a closing tag, since `Task<Password> has …` is a type in a sentence. */
function hideContent(view: View, from: number, name: Name): number {
  const { text } = view;
  const isData = text.startsWith(CDATA, from);
  const start = isData ? from + CDATA.length : from;
  const content = text.slice(start, start + 16_384);
  const length = content.indexOf(isData ? "]]>" : "<");
  const close = isData || content[length + 1] === "/" ? length : -1;
  if (close < 0) return 0;
  const trimmed = content.slice(0, close).trim();
  const first = start + content.indexOf(trimmed);
  return hideSingle(view, valueIn(text, first, first + trimmed.length, "<", start + close), name, "firm");
}
