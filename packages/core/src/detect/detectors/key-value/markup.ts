import type { Name } from "../../names/names.ts";
import { before, endAt, matchesAt, sticky } from "../../patterns.ts";
import { isAtLineEnd, nextPosition, positionAfter } from "../../values/position.ts";
import { valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeAssigned, proposeSingle } from "./assigned.ts";

const raw = String.raw;
const TAG_NAME = before(raw`<(?:[\w-]{1,30}:)?`);
const NAME_ATTRIBUTE = before(raw`<[\w:]{1,30} [^<>]{0,80}(?:name|key|id)=["']`, "i");
const REST_OF_TAG = sticky(`["']?(?: [^<>]{0,300})?(?<!/)>`);
const VALUE_ATTRIBUTE = sticky(` (?:value|val)=`, "i");
const END_OF_NAME_ELEMENT = sticky(raw`</(?:\w{1,20}:)?(?:name|key|td|th|dt|label)> {0,40}`, "i");
const VALUE_ELEMENTS = sticky(
  raw`(?:<(?:\w{1,20}:)?(?:value|string|data|td|dd|AttributeValue)(?: [^<>]{0,80})?>){1,2}`,
  "i",
);
const VALUE_IN_ATTRIBUTE = sticky(`<value (?:string|text|data)=`, "i");
const CDATA = "<![CDATA[";
/** Once its entities are undone, content may hold a `<`. It ends at the first whole tag that closes, or is of its own kind. */
const CONTENT_END = /<\/([\w:.\xc0-\uffff-]{1,80})>|\]\]>/g;

/** `<password>…</password>`, `<entry key="password">…</entry>`, and a name element with a value element after it. */
export function inMarkup(view: View, name: Name): number {
  const { text } = view;
  const afterName = endAt(END_OF_NAME_ELEMENT, text, name.end);
  if (afterName >= 0) {
    const value = positionAfter(
      VALUE_ELEMENTS,
      isAtLineEnd(view, afterName) ? nextPosition(view) : { view, at: afterName },
    );
    if (value) proposeContent(value.view, value.at, name);
    return name.end;
  }
  const isTag = matchesAt(TAG_NAME, text, name.start);
  const attribute = isTag ? endAt(VALUE_ATTRIBUTE, text, name.end) : -1;
  if (attribute >= 0) return proposeAssigned(view, attribute, name, "firm");
  const start = isTag || matchesAt(NAME_ATTRIBUTE, text, name.start) ? endAt(REST_OF_TAG, text, name.end) : -1;
  if (start < 0) return 0;
  if (!isAtLineEnd(view, start)) return proposeContent(view, Math.max(start, endAt(VALUE_ELEMENTS, text, start)), name);
  const below = nextPosition(view);
  const inAttribute = positionAfter(VALUE_IN_ATTRIBUTE, below);
  if (inAttribute) proposeAssigned(inAttribute.view, inAttribute.at, name, "firm");
  const inValue = positionAfter(VALUE_ELEMENTS, below);
  if (inValue) proposeContent(inValue.view, inValue.at, name);
  else if (below?.view.text[below.at] !== "<") proposeAssigned(view, start, name, "firm");
  return name.end;
}

/** Where the next closing tag of a line is, so that many opening ones do not each search for it. */
const nextClose: WeakMap<View, RegExpExecArray | null> = new WeakMap();

/** Content counts only before a closing tag, since `Task<Password> has …` is a type in a sentence. */
function proposeContent(view: View, from: number, name: Name): number {
  const { text } = view;
  const start = text.startsWith(CDATA, from) ? from + CDATA.length : from;
  let close = nextClose.get(view);
  if (close === undefined || (close !== null && close.index < start)) {
    CONTENT_END.lastIndex = start;
    close = CONTENT_END.exec(text);
    nextClose.set(view, close);
  }
  if (close === null) return 0;
  const content = text.slice(start, close.index);
  const head = content.slice(0, 2000);
  const hasChildren =
    head.includes(`<${close[1]}>`) || head.includes(`<${close[1]} `) || /<[\w:]{2,40}(?: [^<>]{1,200})?\/>/.test(head);
  if (hasChildren && start === from) return 0;
  const first = close.index - content.trimStart().length;
  return proposeSingle(view, valueIn(text, first, first + content.trim().length, "<", close.index), name, "firm");
}

const FORM_FIELD = before(raw`form-data; ?name="?(?:\w{1,40}\[)?`, "i");
const PART_HEADER = sticky(raw`Content-[\w-]{1,30}:|$`, "i");

/** A part of a multipart form: headers, an empty line, the value. */
export function inFormPart(view: View, name: Name): number {
  if (view.text.length - name.end > 200 || !matchesAt(FORM_FIELD, view.text, name.start)) return 0;
  let below = nextPosition(view);
  for (let count = 0; below && count < 5 && matchesAt(PART_HEADER, below.view.text, below.at); count++) {
    below = nextPosition(below.view);
  }
  if (below && !below.view.text.startsWith("--", below.at)) {
    const { text } = below.view;
    proposeSingle(below.view, valueIn(text, below.at, text.trimEnd().length), name, "firm");
  }
  return name.end;
}
