import type { Detector } from "../../detector.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { looksRandom } from "../../signals/appearance.ts";
import { not } from "../../signals/signal.ts";
import { proposeValue } from "../../values/propose.ts";
import { valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

const raw = String.raw;
const ESCAPED_SLASHES = sticky(raw`:\\{1,8}/\\{1,8}/|%(?:25)?3A%(?:25)?2F`, "i");
const HAS_USER = sticky(raw`://(?:[^\s"@/]*(?:@|%40)|[^\s"@/:]{0,128}:(?!\d+/|//)[^\s"@]{1,256}@)`);
const URL_PART = sticky(raw`[^\s"<>:]+|:(?!//)`);
const PORT_AND_MORE = /^\d{1,5}[/?#,;]/;
const TOKEN_AS_USER = before("https?|wss?|nats|git", "i");

function findInUrl(view: View, at: number): number {
  const { text } = view;
  const start = at + 3;
  if (!text.startsWith("://", at)) return at + 1;
  // Passwords are often pasted into a URL unencoded, so the login is read generously, up to the last `@`.
  let end = start;
  for (let part = start; part >= 0; part = endAt(URL_PART, text, end)) end = part;
  const url = text.slice(start, end);
  const firstAt = url.indexOf("@");
  if (firstAt < 0) return start;
  const hostEnd = url.slice(firstAt).search(/[/?,;']|$/) + firstAt;
  const login = url.slice(0, url.lastIndexOf("@", hostEnd));
  const colon = login.indexOf(":");
  const user = colon < 0 ? login : login.slice(0, colon);
  const password = colon < 0 ? "" : login.slice(colon + 1);
  if (/[/?[]/.test(user) || PORT_AND_MORE.test(password)) return start;
  if (password !== "" && password !== "x-oauth-basic") {
    const span = { start: start + colon + 1, end: start + login.length };
    view.propose({ ...span, rule: "url-password", binding: "firm", value: percentDecoded(password), quote: "@" });
  } else if (matchesAt(TOKEN_AS_USER, text, at)) {
    const against = [not(looksRandom)];
    if (user.length >= 16)
      proposeValue(view, valueIn(text, start, start + user.length), { rule: "token", binding: "firm", against });
  }
  return start;
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function urlDetector(): Detector {
  const hidden = "REDACTED-url-password";
  return {
    name: "url-password",
    kind: "secret",
    description: "The password in a URL, or a token that stands in the user's place.",
    keywords: ["://", ":\\/", ":\\\\/", "%3A%2F", "%253A%252F"],
    ignores: "digits",
    dismiss: (text, at) => (matchesAt(text.startsWith("://", at) ? HAS_USER : ESCAPED_SLASHES, text, at) ? 0 : at + 3),
    find: findInUrl,
    samples: () => ({
      examples: [
        { text: "amqp://app:s3c@ret@mq.example.com/jobs", cleaned: `amqp://app:${hidden}@mq.example.com/jobs` },
        { text: "redis://:tulip@cache.example.com:6379/0", cleaned: `redis://:${hidden}@cache.example.com:6379/0` },
      ],
      nearMisses: [
        "https://example.com:8443/users/ann@example.com",
        "ssh://git@example.com:22/shop.git",
        "postgres://app:***@db.example.com/shop",
      ],
    }),
  };
}

const LOGIN = before(raw`(?:^|[\s"'=(,[])([\w.\\-]{1,64})([:/])([^\s"'@/]{1,256})`);
const SOCKET = sticky(raw`@(?:tcp|unix|cloudsql)?\(`);
const HOST_AND_MORE = sticky(raw`@(?://)?(?!sha\d)[A-Za-z\d][\w.-]{0,120}(?::\d{2,5}\b|/\w)`);
const HOST_AND_PORT = sticky(raw`@(?://)?[a-z][\w.-]{0,120}:\d`, "i");
/** In `to:Ann7@example.com`, the first word is a label or a scheme. */
const LABEL = /^(?:mailto|sips?|smtp|xmpp|acct|from|to|cc|e?mail|npm|pkg|id|host)$/i;

/** How surely what stands before an `@` is a password, by what follows it. */
function bindingAt(text: string, at: number): "firm" | "loose" | "faint" | undefined {
  if (matchesAt(SOCKET, text, at)) return "firm";
  if (matchesAt(HOST_AND_MORE, text, at)) return "loose";
  return "!#$*".includes(text[at - 1] ?? " ") ? "faint" : undefined;
}

/** `user:password@host` with no scheme before it. */
export function dsnDetector(): Detector {
  const rule = "dsn-password";
  return {
    name: rule,
    kind: "secret",
    description: "The password in a login that has no scheme: a Go data source name, a proxy, Oracle's easy connect.",
    keywords: ["@"],
    ignores: "digits",
    dismiss: (text, at) => (bindingAt(text, at) && matchesAt(LOGIN, text, at) ? 0 : at + 1),
    find(view: View, at: number): number {
      const { text } = view;
      const binding = bindingAt(text, at);
      const [, user = "", sign, password] = matchAt(LOGIN, text, at) ?? [];
      if (binding === undefined || password === undefined || LABEL.test(user)) return at + 1;
      // A package's `owner/name@version/file` has this shape too, and so has `label:name@host/path`.
      const isPackage = sign === "/" && binding !== "faint" && !matchesAt(HOST_AND_PORT, text, at);
      const isName = sign === ":" && binding === "loose" && /^[a-z.]+$/.test(password);
      if (!isPackage && !isName) proposeValue(view, valueIn(text, at - password.length, at), { rule, binding });
      return at + 1;
    },
    samples: () => ({
      examples: [
        { text: "open ann:tulip@tcp(db:3306)/shop", cleaned: `open ann:REDACTED-${rule}@tcp(db:3306)/shop` },
        { text: "via ann:Tulip7@example.com:3128", cleaned: `via ann:REDACTED-${rule}@example.com:3128` },
      ],
      nearMisses: ["open ann@tcp(db:3306)/shop", "sip:Ann77@example.com:5060", "web:Build77@sha256:1234"],
    }),
  };
}
