import type { Line as OldLine, Rule } from "../redact/rule.ts";
import type { Detector } from "./detector.ts";
import type { SearchSettings } from "./search.ts";
import type { Line } from "./views/line.ts";

const ESCAPES: readonly string[] = ["json", "csv", "xml", "url"];

/** Runs a rule that reads escapes and hides text by itself. It goes when the last such rule does. */
export function bridged(rule: Rule, index: number, allow: SearchSettings["allow"]): Detector {
  const { kind } = rule;
  const rank = (kind === "secret" ? 2000 : 40000) + index;
  const wrap = (line: Line): OldLine => ({
    text: line.text,
    next: () => wrapped(line.next()),
    lookAhead: () => wrapped(line.lookAhead()),
    hide(start, end, mark): void {
      const value = mark.value ?? line.text.slice(start, end);
      if (!allow?.(value)) line.hide(start, end, { ...mark, kind, rank, value });
    },
  });
  const wrapped = (line: Line | undefined): OldLine | undefined => line && wrap(line);
  return {
    ...rule,
    readsEscaped: true,
    find: (view, at) =>
      view.decoded.some((each) => ESCAPES.includes(each)) ? view.text.length : rule.find(wrap(view.line), at),
  };
}
