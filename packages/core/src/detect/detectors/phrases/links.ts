import { type Phrase, raw } from "./phrase.ts";

/** Django and others put an encoded user before the token. */
const UP_TO_TOKEN = raw`/[a-z_-]{4,24}/(?:[\w-]{1,12}/)?`;
const TOKEN = raw`[\w=-]{20,4096}(?:\.[\w=-]{6,4096}){0,2}(?![\w.-]{2})`;

/** Whoever has such a link can use it. */
export function linkPhrases(): readonly Phrase[] {
  return [
    {
      keywords:
        "/reset/|/recover/|/magic/|/magic-link/|/magic_link/|/unlock/|/reset-password/|/password-reset/|/reset_password/|/password_reset/",
      lead: UP_TO_TOKEN,
      value: TOKEN,
      random: true,
    },
    // Orders and jobs are confirmed too, by their UUID.
    {
      keywords:
        "/verify/|/verify-email/|/confirm/|/confirm-email/|/activate/|/activation/|/invite/|/invitation/|/invitations/|/password/|/token/|/secret/|-token/|_token/|/apikey/|/api-key/|/api_key/",
      lead: raw`[/_-][a-z_-]{4,24}/(?![\da-f]{8}-[\da-f]{4}-)`,
      value: TOKEN,
      random: true,
    },
  ];
}
