import { endAt, isDigit, type Pattern, skipSpaces } from "../patterns.ts";
import type { View } from "../views/view.ts";

/** An offset in a line. */
export interface Position {
  readonly view: View;
  readonly at: number;
}

const LONGEST_HEAD = 200;

export function isAtLineEnd(view: View, at: number): boolean {
  return skipSpaces(view.text, at) >= view.text.length;
}

/** The start of a line up to an offset, which later lines may share: a timestamp, a level, a logger's name. */
export function headOf(view: View, end: number): string {
  return view.text.slice(0, Math.min(end, LONGEST_HEAD));
}

/** Where a line's own text starts: past its indent, and past what it shares with `head` if that holds a time. */
export function textStart(head: string, text: string): number {
  let length = 0;
  let digits = 0;
  for (let at = 0; at < LONGEST_HEAD && at < text.length; at++) {
    const bothDigits = isDigit(head.charCodeAt(at)) && isDigit(text.charCodeAt(at));
    if (!bothDigits && head[at] !== text[at]) break;
    if (bothDigits) digits++;
    if (text[at] === " ") length = at + 1;
  }
  return skipSpaces(text, digits >= 6 ? length : 0);
}

/** Where the next line's own text starts. */
export function nextPosition(view: View, next: View | undefined = view.next()): Position | undefined {
  return next && { view: next, at: textStart(view.text, next.text) };
}

/** The position after a pattern that matches at this one. */
export function positionAfter(pattern: Pattern, position: Position | undefined): Position | undefined {
  const at = position ? endAt(pattern, position.view.text, position.at) : -1;
  return position && at >= 0 ? { view: position.view, at } : undefined;
}
