import { batch, computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Cleaned, CleanOutcome, LogSummary } from "../worker/protocol.ts";
import { chosen, input, opened } from "./inputs.ts";
import { type Ending, engine, runJob } from "./jobs.ts";
import { requestOf, settings } from "./settings.ts";

/** How the latest cleaning ended. It stays on show while the same input is cleaned again. */
export const cleaning: Signal<Ending<CleanOutcome> | undefined> = signal(undefined);
/** True while the result on show is not that of the switches, so it must not be copied or saved. */
export const stale: Signal<boolean> = signal(true);

const NOTHING: Cleaned = { logs: [], remarks: [], groups: [] };

export const cleaned: ReadonlySignal<Cleaned> = computed((): Cleaned => {
  const ending = cleaning.value;
  return ending?.state === "done" && "logs" in ending.value ? ending.value : NOTHING;
});

export const logs: ReadonlySignal<readonly LogSummary[]> = computed((): readonly LogSummary[] => cleaned.value.logs);

export const log: ReadonlySignal<LogSummary | undefined> = computed(
  (): LogSummary | undefined => logs.value[chosen.value],
);

const attempts: Signal<number> = signal(0);

export function cleanAgain(): void {
  attempts.value++;
}

effect((): void => {
  void opened.value;
  cleaning.value = undefined;
});

effect((): (() => void) => {
  void attempts.value;
  const { id, files } = input.value;
  const request = { id, files, ...requestOf(settings.value) };
  stale.value = true;
  return runJob(
    "clean",
    "Cleaning",
    (): Promise<CleanOutcome> => engine.clean(request),
    (ending: Ending<CleanOutcome>): void =>
      batch((): void => {
        // A container's comment is listed only while something in it changes, so a log's place can move.
        const shown = log.value?.name;
        cleaning.value = ending;
        const place = logs.value.findIndex(({ name }: LogSummary): boolean => name === shown);
        if (log.value?.name !== shown && shown !== undefined) chosen.value = Math.max(0, place);
        stale.value = false;
      }),
  );
});
