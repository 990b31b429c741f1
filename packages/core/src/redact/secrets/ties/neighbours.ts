import type { Name } from "../../../detect/names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isUnusual } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { readQuoted, readValue, valueIn } from "../values/read.ts";
import { hideSingle } from "./assigned.ts";
import { isAtLineEnd, nextPlace } from "./tie.ts";

const TUPLE_START = before(`[([{] ?(?:<<|[bu:]|~c)?["']?`);
const TUPLE_GAP = sticky(`(?:">>|["'])? ?, {0,2}`);
const TUPLE_END = sticky(String.raw`(?:>>)? ?[)\]}]`);
const QUOTED_GAP = sticky(`["'] (?=["'])`);

/** `("password", "…")`, `{password, "…"}`, a flat list of headers, and Redis's quoted arguments. */
export function byNeighbour(view: View, name: Name): number {
  const { text } = view;
  const isQuoted = /["'#]/.test(text.charAt(name.start - 1));
  const opens = matchesAt(TUPLE_START, text, name.start);
  if (!isQuoted && !opens) return 0;
  const at = Math.max(endAt(TUPLE_GAP, text, name.end), endAt(QUOTED_GAP, text, name.end));
  if (at < 0) return 0;
  const place = isAtLineEnd(view, at) ? nextPlace(view) : { view, at };
  if (!place) return 0;
  const value =
    place.view === view && !isQuoted
      ? readValue(view, at)
      : (readQuoted(place.view, place.at) ?? (opens ? readValue(place.view, place.at) : undefined));
  // In a JSON object, what follows a value's comma is the next key.
  if (!value || /^ ?(?::|=>)/.test(place.view.text.slice(value.after, value.after + 3))) return 0;
  const isPair = opens && matchesAt(TUPLE_END, place.view.text, value.after);
  const isHeader = name.rule === "authorization" || name.rule === "cookie";
  // It may as well be a list of fields' names.
  const isNoName = isPair && /[^\w.-]/.test(value.text);
  if (!isHeader && !isNoName && !isUnusual(value.text, true) && name.strength !== "code") return 0;
  const end = hideSingle(place.view, value, name, isNoName && value.quote !== "" ? "firm" : isPair ? "loose" : "faint");
  return place.view === view ? end : 0;
}

const FORM_FIELD = before(String.raw`form-data; ?name="?(?:\w{1,40}\[)?`, "i");
const PART_HEADER = sticky(String.raw`Content-[\w-]{1,30}:|$`, "i");

/** A part of a multipart form: headers, an empty line, the value. */
export function byFormPart(view: View, name: Name): number {
  if (view.text.length - name.end > 200 || !matchesAt(FORM_FIELD, view.text, name.start)) return 0;
  let place = nextPlace(view);
  for (let count = 0; place && count < 5 && matchAt(PART_HEADER, place.view.text, place.at); count++) {
    place = nextPlace(place.view);
  }
  if (place && !place.view.text.startsWith("--", place.at)) {
    const { text } = place.view;
    hideSingle(place.view, valueIn(text, place.at, text.trimEnd().length), name, "firm");
  }
  return name.end;
}
