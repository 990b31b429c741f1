import { batch, computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { EXAMPLES } from "../examples/examples.ts";
import { literal } from "../wording.ts";
import type { CountedTemplate, ExportFormat, LogSummary, RecordQuery, Search } from "../worker/protocol.ts";
import { logs } from "./cleaning.ts";
import { chooseFile, chosen, input, merging, opened } from "./inputs.ts";
import { settings } from "./settings.ts";

export type View = "clean" | "review" | "records" | "pattern";

/** A stretch of time, from its start up to its end, which it leaves out. */
export interface Period {
  readonly start: string;
  readonly end?: string;
}

/** The filters as they are typed, and those that were clicked. An empty one is off. */
export interface Filters {
  readonly level: string;
  readonly since: string;
  readonly until: string;
  readonly where: string;
  readonly text: string;
  readonly regex: boolean;
  readonly period?: Period;
  readonly template?: CountedTemplate;
}

const NO_FILTERS: Filters = { level: "", since: "", until: "", where: "", text: "", regex: false };
/** The choice of format that stands for the Pattern view's pattern. */
export const OWN_PATTERN: string = "(pattern)";

export const view: Signal<View> = signal("clean");
export const filters: Signal<Filters> = signal(NO_FILTERS);
/** A format's name, `OWN_PATTERN`, or nothing for detection. */
export const format: Signal<string> = signal("");
export const pattern: Signal<string> = signal("");
/** That of the latest export, which the shown command follows. */
export const exportFormat: Signal<ExportFormat> = signal("jsonl");
export const patternName: Signal<string> = signal("my-format");

/** What the Clean view is to look for as it opens. */
export const sought: Signal<Search | undefined> = signal(undefined);

export function showInLog(name: string, search: Search): void {
  const place = logs.value.findIndex((log: LogSummary): boolean => log.name === name);
  batch((): void => {
    chooseFile(Math.max(0, place));
    sought.value = search;
    view.value = "clean";
  });
}

export function filterBy(changes: Partial<Filters>): void {
  filters.value = { ...filters.value, ...changes };
}

export function clearFilters(): void {
  filters.value = NO_FILTERS;
}

/** True while the Records view shows several files as one. */
export const merged: ReadonlySignal<boolean> = computed(
  (): boolean => view.value === "records" && merging.value && logs.value.length > 1,
);

export const query: ReadonlySignal<RecordQuery> = computed((): RecordQuery => {
  const { level, text, regex, period, template } = filters.value;
  const [since, until, where] = [filters.value.since.trim(), filters.value.until.trim(), filters.value.where.trim()];
  const tests = [where, period && `time>=${period.start}`, period?.end && `time<${period.end}`].filter(
    (test: string | undefined): test is string => Boolean(test),
  );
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
      ...(tests.length > 0 && { where: tests }),
      ...(text && { grep: regex ? text : `(?i)${literal(text)}` }),
    },
    template: template?.id,
  };
});

// Another log starts unfiltered. A pattern that the user wrote is kept for it; an example's is not.
effect((): void => {
  void opened.value;
  filters.value = NO_FILTERS;
  const isOwn = pattern.peek() !== "" && EXAMPLES.every((example): boolean => example.pattern !== pattern.peek());
  if (!isOwn) pattern.value = input.peek().preset?.pattern ?? "";
});

// A format is chosen for the files on show.
effect((): void => {
  void [opened.value, chosen.value, merging.value];
  format.value = "";
});

// A template's id holds for one reading of one text.
effect((): void => {
  void [input.value, chosen.value, merging.value, settings.value, format.value, pattern.value];
  if (filters.peek().template) filters.value = { ...filters.peek(), template: undefined };
});
