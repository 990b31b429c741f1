import type { Candidate, Proposal, Verdict } from "./candidate.ts";

const BY_SHAPE: Verdict = { outcome: "hide", reasons: ["known-shape"] };
const UNSUPPORTED: Verdict = { outcome: "keep", reasons: ["no-evidence"] };

/** The one policy. */
export function decide(candidate: Candidate, { against, support }: Pick<Proposal, "against" | "support">): Verdict {
  const harmless = against?.find((signal) => signal.holds(candidate));
  if (harmless) return { outcome: "keep", reasons: [harmless.name] };
  if (candidate.binding !== "none") return BY_SHAPE;
  const telling = support?.find((signal) => signal.holds(candidate));
  return telling ? { outcome: "suspect", reasons: [telling.name] } : UNSUPPORTED;
}
