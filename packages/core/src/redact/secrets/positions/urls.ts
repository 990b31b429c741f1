import type { Detector } from "../../../detect/detector.ts";
import { before, endAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isGenerated } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hidePositioned } from "../values/hide.ts";
import { valueIn } from "../values/read.ts";

const RULE = "url-password";
const ESCAPED_SLASHES = sticky(String.raw`:\\{1,8}/\\{1,8}/|%(?:25)?3A%(?:25)?2F`, "i");
/** Passwords are often pasted into a URL unencoded, so the authority is read generously, up to the last `@`. */
const UP_TO_HOST = sticky(String.raw`(?:[^\s"<>:/]|:(?!//)|/){1,2048}`);
const HAS_USER = sticky(String.raw`://(?:[^\s"@/]{0,512}(?:@|%40)|[^\s"@/:]{0,128}:(?!\d{1,5}/|//)[^\s"@]{1,128}@)`);
const PORT_AND_MORE = /^\d{1,5}(?:[/?#,;]|$)/;
const TOKEN_AS_USER = before("https?|wss?|nats|git", "i");

function find(view: View, at: number): number {
  const { text } = view;
  const start = at + 3;
  if (!text.startsWith("://", at)) return at + 1;
  const url = text.slice(start, Math.max(start, endAt(UP_TO_HOST, text, start)));
  const firstAt = url.indexOf("@");
  if (firstAt < 0) return start;
  const hostEnd = url.slice(firstAt).search(/[/?,;']|$/) + firstAt;
  const userInfo = url.slice(0, url.lastIndexOf("@", hostEnd));
  const colon = userInfo.indexOf(":");
  const user = colon < 0 ? userInfo : userInfo.slice(0, colon);
  const password = colon < 0 ? "" : userInfo.slice(colon + 1);
  if (/[/?[]/.test(user) || (PORT_AND_MORE.test(password) && /\D/.test(password))) return start;
  if (password === "" || password === "x-oauth-basic") {
    const isToken = user.length >= 16 && isGenerated(user) && matchesAt(TOKEN_AS_USER, text, at);
    return isToken ? hidePositioned(view, valueIn(text, start, start + user.length), "token") : start;
  }
  return hidePositioned(view, valueIn(text, start + colon + 1, start + userInfo.length), RULE);
}

export function urlPasswords(): Detector {
  return {
    name: RULE,
    kind: "secret",
    description: "The password in a URL, or a token that stands in the user's place.",
    keywords: ["://", ":\\/", ":\\\\/", "%3A%2F", "%253A%252F"],
    dismiss: (text: string, at: number): number =>
      matchesAt(text.startsWith("://", at) ? HAS_USER : ESCAPED_SLASHES, text, at) ? 0 : at + 3,
    find,
    samples: () => ({
      examples: [
        {
          text: "amqp://app:s3c@ret@mq.example.com/jobs",
          cleaned: "amqp://app:REDACTED-url-password@mq.example.com/jobs",
        },
        {
          text: "redis://:tulip@cache.example.com:6379/0",
          cleaned: "redis://:REDACTED-url-password@cache.example.com:6379/0",
        },
      ],
      nearMisses: [
        "https://example.com:8443/users/ann@example.com",
        "ssh://git@example.com:22/shop.git",
        "postgres://app:***@db.example.com/shop",
      ],
    }),
  };
}
