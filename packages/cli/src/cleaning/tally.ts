import type { Changes, Tally } from "@logrinse/stream/internal/flow";
import { counted } from "../terminal/quantities.ts";

export { addTo, emptyTally, hasChanges, type Tally } from "@logrinse/stream/internal/flow";

const NOUNS: Readonly<Record<keyof Changes, string>> = {
  secret: "secret",
  personal: "personal value",
  artifact: "artifact",
  split: "run-together record",
  tag: "user tag",
  moved: "garbled line",
};

/** `3 secrets, 1 artifact`. */
export function describeChanges(tally: Tally): string {
  const kinds = (Object.keys(NOUNS) as (keyof Changes)[]).filter((kind) => tally[kind] > 0);
  return kinds.map((kind) => counted(tally[kind], NOUNS[kind])).join(", ");
}
