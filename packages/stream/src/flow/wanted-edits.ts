import type { CleanedBlock, Edit } from "@logrinse/core/engine";

/**
 * Which of a block's edits to bring back from a thread, where copying one costs more than finding it: all, none, or
 * those of secrets and one for each distinct value of the listed rules for personal data.
 */
export type WantedEdits = boolean | readonly string[];

interface CountedBlock extends CleanedBlock {
  /** What `personalCounts` gave while the block had all of its edits. */
  readonly personal?: ReadonlyMap<string, number>;
}

/** The block with only the edits that a list of rules asks for. */
export function thinned(block: CleanedBlock, rules: readonly string[]): CountedBlock {
  const values = new Map<string, string>();
  function isWanted({ kind, rule, value, replacement }: Edit): boolean {
    if (kind !== "personal") return kind === "secret";
    if (!rules.includes(rule) || values.get(replacement) === value) return false;
    values.set(replacement, value);
    return true;
  }
  return { ...block, edits: block.edits.filter(isWanted), personal: personalCounts(block) };
}

/** How many personal values each rule replaced in a block, also in one that was thinned. */
export function personalCounts({ personal, edits }: CountedBlock): ReadonlyMap<string, number> {
  if (personal) return personal;
  const counts = new Map<string, number>();
  for (const { kind, rule, continued } of edits)
    if (kind === "personal" && !continued) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return counts;
}
