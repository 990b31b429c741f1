import { parseJson } from "../repair/json-span.ts";
import type { Line } from "./rule.ts";

/** Hides a span under a rule's name. Calls come left to right. */
export type Hide = (start: number, end: number, rule: string) => void;

/**
 * Hides the spans of a rule that knows nothing of JSON. In a JSON line each is fitted to the strings and bare values
 * that it touches, so that the line stays valid.
 */
export function fitToJson(line: Line): Hide {
  const { text } = line;
  if (parseJson(text) === undefined) return (start, end, rule): void => line.hide(start, end, { rule });
  // A token is one escape, a quote, a mark of structure, or a run of anything else.
  const tokens = /\\u....|\\.|["{}[\],:\s]|[^"\\{}[\],:\s]+/gy;
  let inString = false;
  let token = tokens.exec(text);
  return (start: number, end: number, rule: string): void => {
    let continued = false;
    let open = -1;
    let reached = -1;
    const close = (): void => {
      if (open >= 0) line.hide(open, reached, continued ? { rule, continued } : { rule });
      continued ||= open >= 0;
      open = -1;
    };
    for (; token !== null && token.index < end; token = tokens.exec(text)) {
      const [from, to, first] = [token.index, tokens.lastIndex, token[0].charAt(0)];
      if (first === '"') {
        close();
        inString = !inString;
      } else if (to > start && inString) {
        if (open < 0) open = first === "\\" ? from : Math.max(from, start);
        reached = first === "\\" ? to : Math.min(to, end);
      } else if (to > start && /[\w-]/.test(first)) line.hide(from, to, { rule, quote: '"' });
      if (to > end) break;
    }
    close();
  };
}
