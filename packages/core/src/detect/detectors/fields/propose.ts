import type { Proposal } from "../../candidate.ts";
import { labelOf } from "../../names/names.ts";
import type { View } from "../../views/view.ts";
import { withinPlaceholder } from "../custom/rules.ts";

export const FIELD_RULE: string = "field";

type FieldSpan = Pick<Proposal, "start" | "end" | "isJsonValue" | "continued">;

/** The user has chosen it, so no signal weighs it. */
export function proposeField(view: View, place: FieldSpan, key: string): void {
  if (place.start >= place.end) return;
  const name = labelOf(key, FIELD_RULE);
  view.propose({ ...place, rule: FIELD_RULE, binding: "shape", name, unsure: true, against: [withinPlaceholder] });
}
