import type { Line, Rule } from "../rule.ts";
import { PERCENT_CODES } from "./escapes/codecs.ts";
import type { Layer } from "./escapes/layer.ts";
import { Layers } from "./escapes/layers.ts";
import { View } from "./escapes/view.ts";
import { escapeRegex, lazy } from "./patterns.ts";

/** A secret rule that reads plain text only. `secretRule` makes it see through escapes. */
export interface Finder extends Omit<Rule, "kind" | "find"> {
  /** A quick look at the raw text: the offset to go on from if no escaping could make this hit a secret, or else 0. */
  dismiss?(text: string, at: number): number;
  find(view: View, at: number): number;
}

/** Rules take turns on one line, and share what is known of its quoting. */
let current: { readonly view: View; readonly layers: Layers } | undefined;

/** Where a keyword lies in escaped text, the finder runs on the decoded text, and its marks are mapped back. */
export function secretRule(finder: Finder): Rule {
  const { dismiss, find, ...about } = finder;
  const keywords = lazy(() => finder.keywords.map((word) => escapeRegex(word).replace(/\d/g, "\\d")).join("|"));
  const anyKeyword = lazy(() => new RegExp(keywords(), "gi"));
  const searched = new WeakSet<Layer>();

  function search(view: View, layers: Layers, at: number): number {
    const layer = layers.at(at);
    if (!layer) return find(view, at);
    if (!searched.has(layer)) {
      searched.add(layer);
      for (let line = layer.lineAt(0); line; line = layer.lineAt(line.nextStart)) scan(new View(line, view.depth + 1));
    }
    // In `password=a%26b` the tie is not encoded, so the value runs past its `%26`.
    return layer.codec === PERCENT_CODES ? find(view, at) : layer.span.end;
  }

  function scan(view: View): void {
    const regex = anyKeyword();
    let layers: Layers | undefined;
    for (let from = 0; from < view.text.length; ) {
      regex.lastIndex = from;
      const at = regex.exec(view.text)?.index;
      if (at === undefined) return;
      from = dismiss?.(view.text, at) ?? 0;
      if (from > 0) continue;
      layers ??= new Layers(view);
      from = Math.max(at + 1, search(view, layers, at));
    }
  }

  return {
    ...about,
    kind: "secret",
    find(line: Line, at: number): number {
      const dismissed = dismiss?.(line.text, at);
      if (dismissed) return dismissed;
      if (current?.view.line !== line) {
        const view = new View(line);
        current = { view, layers: new Layers(view) };
      }
      return Math.max(at + 1, search(current.view, current.layers, at));
    },
  };
}
