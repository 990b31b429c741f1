import type { Name } from "../../../detect/names/names.ts";
import { before, endAt, matchAt, skipSpaces, sticky } from "../../../detect/patterns.ts";
import type { View } from "../../../detect/views/view.ts";
import { readQuoted, readValue, type Value, valueIn } from "../values/read.ts";
import { hideSingle } from "./assigned.ts";

const REST_OF_COLUMNS = sticky(String.raw`["\x60\]]?((?:, ?[\w"\x60[\]]{1,66}){0,60})\) ?(?:VALUES ?|= ?)\(`, "i");
const EARLIER_COLUMNS = before(String.raw`\(((?:[\w"\x60[\]]{1,66}, ?){0,60})["\x60[]?`);
const ITEM_GAP = sticky(String.raw`(?:::\w{1,20})? ?, ?`);
const NEXT_ROW = sticky(String.raw` ?\) ?, ?\(`);
const BOUND = sticky(String.raw`["\x60\]]? ?= ?(?=\?|\$\d|%s)`);
const PLACEHOLDER = sticky(String.raw`\?|\$\d{1,3}|%s`);
const PARAMETERS =
  /(?:parameters|params|bindings|args|binds)["']? ?[:=] ?[[(]{0,2}|(?:cached since|generated in) [^\]]{1,30}\] \(/i;
const LOOK_AROUND = 2000;

/** A column in `INSERT … VALUES` or `(…)=(…)`, or one whose value is bound and logged after the statement. */
export function bySqlColumn(view: View, name: Name): number {
  const { text } = view;
  const bound = endAt(BOUND, text, name.end);
  if (bound >= 0) hideBound(view, bound, name);
  const [columns, later = ""] = matchAt(REST_OF_COLUMNS, text, name.end) ?? [];
  if (columns === undefined) return 0;
  const earlier = matchAt(EARLIER_COLUMNS, text, name.start)?.[1];
  // A statement that is cut short has lost values on the right, so that is the second choice.
  const index = earlier === undefined ? -later.split(",").length : earlier.split(",").length - 1;
  // PostgreSQL quotes nothing in `Key (name, password)=(ann, tulip)`.
  const isKey = columns.endsWith(")=(");
  for (let at = name.end + columns.length; at >= 0; ) {
    const row = readItems(view, at);
    const value = row.at(index);
    if (!value) break;
    if (value.quote === "" && matchAt(PLACEHOLDER, text, value.start)) hideBound(view, value.start, name);
    else if (value.quote !== "" || isKey || /^\d+$/.test(value.text)) hideSingle(view, value, name, "firm");
    at = endAt(NEXT_ROW, text, (row.at(-1) as Value).after);
  }
  return name.end;
}

const BARE_ITEM = sticky(String.raw`(?:[^,()[\]'"]|\((?:[^()]|\([^()]{0,200}\)){0,200}\)){1,200}`);

function readItems(view: View, from: number): Value[] {
  const items: Value[] = [];
  for (let at = skipSpaces(view.text, from); at >= 0 && items.length < 200; ) {
    const item = readQuoted(view, at) ?? valueIn(view.text, at, Math.max(at, endAt(BARE_ITEM, view.text, at)));
    items.push(item);
    at = endAt(ITEM_GAP, view.text, item.after);
  }
  return items;
}

function hideBound(view: View, at: number, name: Name): void {
  const mark = matchAt(PLACEHOLDER, view.text, at)?.[0] ?? "?";
  const earlier = view.text.slice(Math.max(0, at - LOOK_AROUND), at);
  const index = mark[0] === "$" ? Number(mark.slice(1)) - 1 : earlier.split(mark).length - 1;
  for (const [line, from] of [[view, at] as const, [undefined, 0] as const]) {
    const holder = line ?? (view.text.length - at < LOOK_AROUND ? view.next() : undefined);
    const rest = holder?.text.slice(from, from + LOOK_AROUND) ?? "";
    const list = PARAMETERS.exec(rest);
    if (!holder || !list) continue;
    const numbered = rest.indexOf(`$${index + 1} = `, list.index);
    const value =
      numbered >= 0
        ? readValue(holder, from + numbered + `$${index + 1} = `.length)
        : readItems(holder, from + list.index + list[0].length)[index];
    if (value) hideSingle(holder, withoutType(holder, value), name, "firm");
    return;
  }
}

/** MyBatis writes `value(String)`. */
function withoutType(view: View, value: Value): Value {
  const type = value.quote === "" ? /\([A-Z]\w{1,20}\)$/.exec(value.text) : null;
  return type ? valueIn(view.text, value.start, value.start + type.index, "(") : value;
}
