import type { Signal } from "../detect/candidate.ts";
import type { Detector } from "../detect/detector.ts";
import { encodeText } from "../text/utf8.ts";
import { chunksToRead } from "./chunks-to-read.ts";
import { findNameless } from "./nameless.ts";

/**
 * Most nameless values are found in the cleaned text itself, and Base64 or hex that holds one is listed whole. This finds
 * those that the text spells out byte by byte: in a dump, a list of bytes or `\x41` escapes.
 */
export function namelessInViews(): Detector {
  return {
    name: "nameless",
    kind: "secret",
    description: "A value with no name that looks random or like a chosen password",
    keywords: [],
    onlyIn: ["dump", "bytes", "json"],
    find(view): number {
      const found = chunksToRead(encodeText(view.text)).length > 0 ? findNameless(view.text) : [];
      for (const { start, end, reason } of found) {
        const look: Signal = { name: reason, holds: () => true, samples: [], nearMisses: [] };
        view.propose({ start, end, rule: "suspect", binding: "none", support: [look] });
      }
      return view.text.length;
    },
  };
}
