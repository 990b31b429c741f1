import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { EXAMPLES } from "../examples/examples.ts";
import type { RecordQuery } from "../worker/protocol.ts";
import { input, opened } from "./inputs.ts";

export type View = "clean" | "records" | "pattern";

/** The filters as they are typed. An empty one is off. */
export interface Filters {
  readonly level: string;
  readonly since: string;
  readonly until: string;
  readonly where: string;
  readonly text: string;
  readonly regex: boolean;
}

export const NO_FILTERS: Filters = { level: "", since: "", until: "", where: "", text: "", regex: false };
/** The choice of format that stands for the Pattern view's pattern. */
export const OWN_PATTERN: string = "(pattern)";

export const view: Signal<View> = signal("clean");
export const filters: Signal<Filters> = signal(NO_FILTERS);
/** A format's name, `OWN_PATTERN`, or nothing for detection. */
export const format: Signal<string> = signal("");
export const pattern: Signal<string> = signal("");
export const patternName: Signal<string> = signal("my-format");

export function filterBy(changes: Partial<Filters>): void {
  filters.value = { ...filters.value, ...changes };
}

/** A regex that matches exactly this text. */
export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

export const query: ReadonlySignal<RecordQuery> = computed((): RecordQuery => {
  const { level, text, regex } = filters.value;
  const [since, until, where] = [filters.value.since.trim(), filters.value.until.trim(), filters.value.where.trim()];
  const own = format.value === OWN_PATTERN;
  return {
    reading: {
      ...(own && pattern.value && { pattern: pattern.value }),
      ...(!own && format.value && { inputFormat: format.value }),
    },
    filter: {
      ...(level && { level }),
      ...(since && { since }),
      ...(until && { until }),
      ...(where && { where: [where] }),
      ...(text && { grep: regex ? text : `(?i)${literal(text)}` }),
    },
  };
});

// Another log starts unfiltered. A pattern that the user wrote is kept for it; an example's is not.
effect((): void => {
  void opened.value;
  filters.value = NO_FILTERS;
  format.value = "";
  const isOwn = pattern.peek() !== "" && EXAMPLES.every((example): boolean => example.pattern !== pattern.peek());
  if (!isOwn) pattern.value = input.peek().preset?.pattern ?? "";
});
