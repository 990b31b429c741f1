import type { Binding, Proposal, Signal } from "../candidate.ts";
import type { Name } from "../names/names.ts";
import { matchAt, sticky } from "../patterns.ts";
import { BACKSLASHES } from "../views/codecs.ts";
import { Decoded } from "../views/decoded.ts";
import type { View } from "../views/view.ts";
import { SHELL_APOSTROPHE, type Value } from "./read.ts";

/** Why a value may be a secret. */
export type Claim = Pick<Proposal, "rule" | "binding" | "name" | "against" | "continued">;

export function byName(name: Name, binding: Binding, against?: readonly Signal[]): Claim {
  return { rule: name.rule, binding, name, against };
}

const REST_OF_QUOTED = sticky(String.raw`([ \t]{0,80})(?![[{]|\w{1,40}=[^=])([^\s"'\x60]{1,4096})(["'\x60]|$)`);

/** Proposes a value, and its further lines with it. Returns the offset after it if it is hidden, or else 0. */
export function proposeValue(view: View, value: Value, { rule, binding, name, against, continued }: Claim): number {
  const { start, end, quote, after } = value;
  const proposal = { start, end, rule, binding, name, value: unescaped(view, value), quote, against, continued };
  if (view.propose(proposal) !== "hide") return 0;
  if (end === view.text.length && /["'`]/.test(quote)) proposeRestOfQuoted(view, quote, rule);
  return after;
}

/** One credential is one value, however it was quoted. */
function unescaped(view: View, { text, quote, start }: Value): string {
  if (quote === "") return view.text[start - 1] === "=" && /^[\w.~*!+%-]+$/.test(text) ? fromQuery(text) : text;
  if (quote === "'" && text.search(SHELL_APOSTROPHE) >= 0) return text.replace(SHELL_APOSTROPHE, "'");
  if (quote !== '"' && quote !== "'") return text;
  return text.includes("\\") ? new Decoded(text, BACKSLASHES).text : text.replaceAll(quote + quote, quote);
}

function fromQuery(text: string): string {
  if (!/%[2-7C-E][\dA-F]/.test(text)) return text;
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    return text;
  }
}

/** A quote that is still open at the line's end goes on through lines that are one run of characters each. */
function proposeRestOfQuoted(view: View, quote: string, rule: string): void {
  for (let line = view.next(); line; line = line.next()) {
    const [, indent = "", content = "", close] = matchAt(REST_OF_QUOTED, line.text, 0) ?? [];
    if (close === undefined || (close !== "" && close !== quote)) return;
    const span = { start: indent.length, end: indent.length + content.length };
    if (line.propose({ ...span, rule, binding: "firm", continued: true }) !== "hide" || close !== "") return;
  }
}
