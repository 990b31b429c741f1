import type { CleanedBlock } from "@logrinse/core/engine";
import { namesIn } from "@logrinse/core/internal/share";
import type { Memory } from "../learned/memory.ts";

const MOST_RECENT = 1 << 16;

/** Gives a function that puts the names behind a block's pseudonyms in the memory, for `reveal`. */
export function nameKeeper(memory: Memory): (block: CleanedBlock) => void {
  const recent = new Map<string, string>();
  return ({ edits }) => {
    for (const edit of edits) {
      if (edit.kind !== "personal" || recent.get(edit.replacement) === edit.value) continue;
      if (recent.size === MOST_RECENT) recent.clear();
      // A slice would keep alive the whole block that it was cut from.
      const kept = structuredClone(edit);
      recent.set(kept.replacement, kept.value);
      for (const [pseudonym, name] of namesIn(kept)) memory.addName(pseudonym, name);
    }
  };
}
