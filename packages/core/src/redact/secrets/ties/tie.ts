import type { Name } from "../../../detect/names/names.ts";
import { endAt, type Pattern, skipSpaces } from "../../../detect/patterns.ts";
import type { View } from "../../../detect/views/view.ts";

/** One way in which a name is tied to its value. It returns the offset after what it read, or 0 if it does not apply. */
export type Tie = (view: View, name: Name) => number;

/** A place in a line. */
export interface Place {
  readonly view: View;
  readonly at: number;
}

export function isAtLineEnd(view: View, at: number): boolean {
  return skipSpaces(view.text, at) >= view.text.length;
}

/** Where the next line's own text starts, past its indent and any timestamp that both lines carry. */
export function nextPlace(view: View, next: View | undefined = view.next()): Place | undefined {
  if (!next) return undefined;
  return { view: next, at: skipSpaces(next.text, sharedPrefix(view.text, next.text)) };
}

/** The place after a pattern that matches at this one. */
export function placeAfter(pattern: Pattern, place: Place | undefined): Place | undefined {
  const at = place ? endAt(pattern, place.view.text, place.at) : -1;
  return place && at >= 0 ? { view: place.view, at } : undefined;
}

/** The length of a head that two lines share but for its digits, if it has enough of them to be a time. */
function sharedPrefix(one: string, other: string): number {
  let length = 0;
  let digits = 0;
  for (let at = 0; at < 200 && at < other.length; at++) {
    const bothDigits = /\d\d/.test(one.charAt(at) + other.charAt(at));
    if (!bothDigits && one[at] !== other[at]) break;
    if (bothDigits) digits++;
    if (other[at] === " ") length = at + 1;
  }
  return digits >= 6 ? length : 0;
}
