import type { View } from "../escapes/view.ts";
import type { Finder } from "../finder.ts";
import { identifierAt, type Names } from "../names/names.ts";
import { NAME_KEYWORDS } from "../names/vocabulary.ts";
import { endAt, sticky, words } from "../patterns.ts";
import { hideValue } from "../values/hide.ts";
import { isSecret } from "../values/judge.ts";
import { readValue } from "../values/read.ts";

const TIE = sticky(String.raw`["']? ?(?:=>|=|:) ?`);

export function namedSecrets(names: Names): Finder {
  return {
    name: "named-secret",
    description: "The value that is tied to a secret's name.",
    keywords: words(NAME_KEYWORDS),
    find(view: View, at: number): number {
      const span = identifierAt(view.text, at);
      const name = names.around(view.text, span);
      const start = endAt(TIE, view.text, span.end);
      if (!name || start < 0) return span.end;
      const value = readValue(view, start);
      const bond = value.quote === "" && view.text[start - 1] === " " ? "loose" : "firm";
      return isSecret(view, value, name, bond) ? hideValue(view, value, name.rule) : span.end;
    },
  };
}
