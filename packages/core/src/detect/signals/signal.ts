import type { Candidate, Signal } from "../candidate.ts";
import { lazy } from "../patterns.ts";

/** Makes a signal. In a sample the value stands between `«` and `»`, or is the whole line. */
export function signal(
  name: string,
  holds: (candidate: Candidate) => boolean,
  samples: readonly string[],
  nearMisses: readonly string[],
): Signal {
  return { name, holds, samples, nearMisses };
}

/** A test of whether the whole value has one of these forms. */
export function valueIs(...forms: readonly string[]): (candidate: Candidate) => boolean {
  const whole = lazy(() => new RegExp(`^(?:${forms.join("|")})$`, "s"));
  return ({ value }) => whole().test(value);
}

/** The signal that holds wherever this one does not. */
export function not({ name, holds, samples, nearMisses }: Signal): Signal {
  return { name: `not-${name}`, holds: (candidate) => !holds(candidate), samples: nearMisses, nearMisses: samples };
}
