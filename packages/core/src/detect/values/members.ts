import { endAt, matchAt, sticky } from "../patterns.ts";
import type { View } from "../views/view.ts";
import { readValue, type Value } from "./read.ts";

/** An object or a list, and the key that it stands under. */
export interface Container {
  readonly key: string;
  readonly parent: Container | undefined;
}

/** A string, number or word in a container. An item of a list has the list's key. */
export interface Member {
  readonly key: string;
  readonly value: Value;
  readonly container: Container;
}

const GAP = sticky(String.raw`[ \t,;]{0,200}`);
const KEY = sticky(String.raw`(?:"([^"]{0,253})"|'([^']{0,253})'|:?([\w.-]{1,253})) ?(?:=>|[:=]) {0,8}`);
/** A bracket, perhaps after a type's name: `Secret(`, `map[`. */
const OPEN = sticky(String.raw`(?:[A-Z]\w{0,30} ?|map)?[{[](?!["']?[\w-]{1,40}\]["']?\w)|[A-Z]\w{0,30}\(`);

/**
 * Reads the object that opens at `from`, at any depth, in JSON or as languages print one. It stops at the closing
 * bracket, or where the text stops being an object, and returns that offset.
 */
export function readMembers(view: View, from: number, visit: (member: Member) => void): number {
  const { text } = view;
  const limit = view.limit(from);
  let container: Container | undefined;
  let at = from;
  do {
    at = endAt(GAP, text, at);
    if (container && "}])".includes(text[at] ?? "x")) {
      container = container.parent;
      at++;
      continue;
    }
    const member = container && matchAt(KEY, text, at);
    const key = member ? ((member[1] ?? member[2] ?? member[3]) as string) : (container?.key ?? "");
    at += member?.[0].length ?? 0;
    const inside = endAt(OPEN, text, at);
    if (inside >= 0) {
      container = { key, parent: container };
      at = inside;
      continue;
    }
    const value = readScalar(view, at);
    const isProse = !member && value.quote === "" && !/^[\d.-]+$|^(?:true|false|null)$/.test(value.text);
    if (!container || isProse || (!member && value.after === at)) break;
    visit({ key, value, container });
    at = value.after;
  } while (container && at < limit);
  return at;
}

const JSON_LITERAL = sticky(String.raw`(?:-?\d[\d.eE+-]{0,40}|true|false|null)(?=[,\]}])`);

function readScalar(view: View, at: number): Value {
  const end = endAt(JSON_LITERAL, view.text, at);
  return end < 0 ? readValue(view, at) : { start: at, end, quote: "", after: end, text: view.text.slice(at, end) };
}
