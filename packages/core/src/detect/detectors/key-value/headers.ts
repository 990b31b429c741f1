import type { Signal } from "../../candidate.ts";
import { labelOf, type Name } from "../../names/names.ts";
import { endAt, matchAt, sticky } from "../../patterns.ts";
import { everydayWord } from "../../signals/non-values.ts";
import { signal } from "../../signals/signal.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import { NEXT_HEADER, readQuoted, readValue, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

const raw = String.raw;
const ANY_SCHEME = sticky(raw`(?!REDACTED-)[A-Za-z][A-Za-z-]{1,20}(?:\d(?:-HMAC-SHA\d{1,3})?)?[ +](?=\S)`);
const KNOWN_SCHEME = sticky(
  raw`(?:Bearer|Basic|Token|Digest|Negotiate|NTLM|OAuth|Api-?Key|Key|JWT|SSWS|Splunk|Bot|DPoP|SharedKey|AWS|GenieKey)[ +]{1,4}(?=\S)`,
  "i",
);
const PARAMETER = /^[\w-]{1,24}=[^=]/;
const DIGEST_RESPONSE = sticky(raw`[^\n]{0,2000}?\b(?:response|mac)=`);

const tooShort: Signal = signal("too-short", ({ value }) => value.length < 4, ["abc"], ["abcd"]);

/** What follows the scheme in `Bearer …` or `Basic …`. Undefined if the value has no scheme. */
export function proposeCredentials(view: View, value: Value, name: Name): number | undefined {
  const { text } = view;
  if (name.rule === "password") return undefined;
  const known = endAt(KNOWN_SCHEME, text, value.start);
  const start = known < 0 && name.rule === "authorization" ? endAt(ANY_SCHEME, text, value.start) : known;
  if (start < 0 || (known < 0 && value.quote !== "" && start >= value.end)) return undefined;
  if (view.limit(start) === start || (value.quote !== "" && start >= value.end)) return 0;
  const read = readValue(view, start);
  const credentials = value.quote !== "" && read.end > value.end ? valueIn(text, start, value.end) : read;
  const ifRandom = byName({ ...name, strength: "weak" }, "firm");
  if (PARAMETER.test(credentials.text)) {
    const response = endAt(DIGEST_RESPONSE, text, start);
    if (response >= 0) proposeValue(view, readValue(view, response), ifRandom);
    return 0;
  }
  if (known < 0) return proposeValue(view, credentials, ifRandom) || undefined;
  return proposeValue(view, credentials, byName(labelOf(name.written, name.rule), "firm", [everydayWord, tooShort]));
}

const COOKIE = sticky(raw`[;,]?[ +]{0,2}([\w.%[\]$|~-]{1,200})=`);
const COOKIE_VALUE = sticky(raw`(?:(?!${NEXT_HEADER})[^\s;,"'\]})]){1,4096}`);
const SECRET_COOKIE = /(?:sess(?:ion)?(?:_?id)?|sid|token|auth|pass(?:word)?|pwd|secret)$/i;
const ATTRIBUTE = /^(?:path|domain|expires|max-age|samesite|priority|version|comment)$/i;
/** A flag such as `HttpOnly`, and the rest of a date. */
const NO_VALUE = sticky(
  raw`(?:;[ +]?(?:Secure|HttpOnly|Partitioned)\b|, \d\d[ -]\w{3}[ -]\d{2,4} [\d:]{8} GMT){1,4}`,
  "i",
);

const cookieSetting: Signal = signal(
  "cookie-setting",
  ({ value, name }) => value === "deleted" || (value.length < 8 && !SECRET_COOKIE.test(name?.written ?? "")),
  ["en-GB", "deleted"],
  ["q7Zr2LmX"],
);

/** Each cookie's value. Undefined if the value is no list of cookies. */
export function proposeCookies(view: View, list: Value): number | undefined {
  const { text } = view;
  const limit = list.quote === "" ? view.limit(list.start) : list.end;
  let at = list.start;
  if (!/^[^=\s]+=[^=]/.test(text.slice(at, at + 204))) return undefined;
  while (at < limit) {
    const [pair, cookie = ""] = matchAt(COOKIE, text, at) ?? [];
    if (pair === undefined || (at > list.start && !/^[;,]/.test(pair))) break;
    const start = at + pair.length;
    let end = start;
    for (let run = end; run >= 0; run = endAt(COOKIE_VALUE, text, end)) end = run;
    const value = (start < limit ? readQuoted(view, start) : undefined) ?? valueIn(text, start, Math.min(limit, end));
    const binding = SECRET_COOKIE.test(cookie) ? "firm" : "loose";
    if (!ATTRIBUTE.test(cookie)) proposeValue(view, value, byName(labelOf(cookie, "cookie"), binding, [cookieSetting]));
    at = Math.max(start, value.after, endAt(NO_VALUE, text, value.after));
  }
  return at;
}
