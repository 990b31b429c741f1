import type { Candidate, Signal } from "../../candidate.ts";

/** A signal that reads the value alone, so that its answer for a name can be kept. */
export interface ValueSignal extends Signal {
  readonly holds: (candidate: Pick<Candidate, "value">) => boolean;
}

/** The first of these signals that holds for a value, as a proposal's `against`, with the answer filled in. */
export function answered(signals: readonly ValueSignal[], value: string): Signal[] | undefined {
  const signal = signals.find(({ holds }) => holds({ value }));
  return signal && [{ ...signal, holds: () => true }];
}
