import type { NamelessReason } from "./nameless.ts";

const RANKS: Readonly<Record<NamelessReason, number>> = {
  "password-as-user": 6,
  "looks-like-password": 4,
  "encoded-value": 4,
  "looks-random": 3,
  "opaque-blob": 1,
};
/** Any other reason is the policy's, which had a name or a place to go by. */
const RANK_OF_POLICY: number = 5;

const ABOUT_SECRETS: RegExp = /auth|cred|key|log(?:ged |ging )?[io]n|pass|reset|secret|sess|sign|token/i;

/** How often a suspect with this reason is a secret, as a number that serves only to compare. */
export function rankOf(reason: string): number {
  return RANKS[reason as NamelessReason] ?? RANK_OF_POLICY;
}

/** The same for a group. A credential is logged again and again, and an id is new on each line. */
export function likelihoodOf(group: { reason: string; statement: string; count: number; distinct: number }): number {
  const { reason, statement, count, distinct } = group;
  const neverRepeats = distinct >= 20 && distinct >= Math.min(count, 50);
  return rankOf(reason) + (ABOUT_SECRETS.test(statement) ? 1.5 : 0) - (neverRepeats ? 2 : 0);
}
