import type { Name } from "../../../detect/names/names.ts";
import { endAt, matchAt, sticky } from "../../../detect/patterns.ts";
import { isCommonWord } from "../../../detect/signals/english.ts";
import { isGenerated, isUnusual } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hideValue } from "../values/hide.ts";
import { isNonValue } from "../values/non-values.ts";
import { NEXT_HEADER, readQuoted, readValue, type Value, valueIn } from "../values/read.ts";

const ANY_SCHEME = sticky(String.raw`(?!REDACTED-)[A-Za-z][\w-]{1,30}[ +](?=\S)`);
const KNOWN_SCHEME = sticky(
  String.raw`(?:Bearer|Basic|Token|Digest|Negotiate|NTLM|OAuth|Api-?Key|Key|JWT|SSWS|Splunk|Bot|DPoP|SharedKey|AWS|GenieKey)[ +]{1,4}(?=\S)`,
  "i",
);
const PARAMETER = /^[\w-]{1,24}=[^=]/;
const DIGEST_RESPONSE = sticky(String.raw`[^\n]{0,600}?\b(?:response|mac)=`);
const COOKIE = sticky(String.raw`[;,]?[ +]{0,2}([\w.%[\]$|~-]{1,100})=`);
const COOKIE_VALUE = sticky(String.raw`(?:(?!${NEXT_HEADER})[^\s;,"'\]})]){1,8192}`);
const SECRET_COOKIE = /(?:sess(?:ion)?(?:_?id)?|sid|token|auth|pass(?:word)?|pwd|secret)$/i;
const ATTRIBUTE = /^(?:path|domain|expires|max-age|samesite|priority|version|comment)$/i;

/** What follows the scheme in `Bearer …` or `Basic …`. Undefined if the value has no scheme. */
export function hideCredentials(view: View, value: Value, name: Name): number | undefined {
  const { text } = view;
  const known = endAt(KNOWN_SCHEME, text, value.start);
  const isHeader = name.rule === "authorization";
  const isWord = isHeader && known < 0 && !isUnusual(value.text.split(" ")[0] as string, false);
  const start = isWord ? endAt(ANY_SCHEME, text, value.start) : known;
  if (start < 0 || (value.quote !== "" && start >= value.end)) return undefined;
  if (known >= 0 && name.rule === "password") return undefined;
  const read = readValue(view, start);
  const credentials = value.quote !== "" && read.end > value.end ? valueIn(text, start, value.end) : read;
  if (PARAMETER.test(credentials.text)) {
    const response = endAt(DIGEST_RESPONSE, text, start);
    const digest = response < 0 ? undefined : readValue(view, response);
    if (digest && isGenerated(digest.text)) hideValue(view, digest, name.rule);
    return 0;
  }
  if (isNonValue(credentials.text) || isCommonWord(credentials.text.replace(/[.:]$/, ""))) return 0;
  const isSecret = known >= 0 ? credentials.text.length >= 4 : isGenerated(credentials.text);
  if (isSecret) return hideValue(view, credentials, name.rule);
  return isWord ? undefined : 0;
}

/** Each cookie's value, but for short settings such as `lang=en`. Undefined if the value is no list of cookies. */
export function hideCookies(view: View, value: Value): number | undefined {
  const { text } = view;
  const limit = value.quote === "" ? view.limit(value.start) : value.end;
  let at = value.start;
  if (!/^[^=]+=[^=]/.test(text.slice(at, at + 104))) return undefined;
  for (let count = 0; count < 200; count++) {
    const [pair, cookie = ""] = matchAt(COOKIE, text, at) ?? [];
    if (pair === undefined || at >= limit || (count > 0 && !/^[;,]/.test(pair))) break;
    const start = at + pair.length;
    const end = Math.min(limit, Math.max(start, endAt(COOKIE_VALUE, text, start)));
    const content = (start < limit ? readQuoted(view, start) : undefined) ?? valueIn(text, start, end, "", end);
    const isTelling = SECRET_COOKIE.test(cookie) || (content.text.length >= 8 && isUnusual(content.text, true));
    if (isTelling && !ATTRIBUTE.test(cookie) && !isNonValue(content.text) && content.text !== "deleted")
      view.hide(content, { rule: "cookie" });
    at = content.after;
  }
  return Math.max(at, value.start);
}
