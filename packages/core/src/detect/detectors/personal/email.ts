import { createPseudonyms } from "../../../redact/pseudonyms/names.ts";
import { EMAIL_DOMAIN, holdsStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import { cached } from "../../../text/bounded-cache.ts";
import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { before, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { pastEscape, SPACED_LETTERS } from "./edges.ts";
import { FILE_ENDINGS } from "./file-endings.ts";
import { emailSamples } from "./samples.ts";

/** An escaped `@` is a keyword too, so that the text around it is decoded. */
const AT_SIGNS: readonly string[] = ["@", "%40", "%2540", "\\u0040", "\\x40", "&#64;", "&#064;", "&#x40;"];

// Scripts without spaces between words are left out, or an address would swallow the sentence around it.
const LETTER: string = `A-Za-z${SPACED_LETTERS}`;
const LOCAL: string = String.raw`(?:[${LETTER}\d._+-]|(?<=(?<![A-Za-z])[ODod]|\.[ODod])'){1,128}`;
const LABEL: string = String.raw`[${LETTER}\d][${LETTER}\d_-]{0,62}`;
/** A sentence's full stop or a `.json` after an address stays. */
const HOST: string = String.raw`(?:${LABEL}\.){1,8}(?!(?:${FILE_ENDINGS})(?![A-Za-z]))(?:xn--[a-z\d-]{2,30}|[${LETTER}]{2,24})(?![${LETTER}\d(])`;

const ADDRESS = sticky(`(?=(@${HOST}))(?<=(${LOCAL}))`);
const AFTER_ID_HEADER = before(`(?:message-?_?id|msgid|call-id|in-reply-to|references)"?[=: ]{1,3}"?<?|[ ,]mid=<`, "i");
const IN_URL_LOGIN = sticky(String.raw`(?<=://[^\s/"'?&,;|<>]{0,256})@(?![^\s/@"]{1,256}@)`);
const BOUNCE = before(String.raw`((?:bounces?|SRS[01]|prvs|return)[\w.+=-]{0,96}=)`);

export const NOT_MAIL: readonly Signal[] = [
  {
    name: "ssh-name",
    holds: ({ value }) => /^git@|@(?:openssh\.com|libssh\.org|lysator\.liu\.se)$/.test(value),
    samples: ["cipher «chacha20-poly1305@openssh.com»", "remote «git@example.com»:team/app.git"],
    nearMisses: ["to «digit@example.com»"],
  },
  {
    name: "message-id",
    holds: ({ text, start }) => matchesAt(AFTER_ID_HEADER, text, start),
    samples: ["message-id=<«20250304.AB12@mail.example.com»>"],
    nearMisses: ["from=<«pat@example.com»>"],
  },
  {
    name: "url-login",
    holds: ({ text, start }) => text[start - 1] !== " " && matchesAt(IN_URL_LOGIN, text, text.indexOf("@", start)),
    samples: ["ftp://«pat@files.example.com»/a"],
    nearMisses: ["https://example.com/to/«pat@example.com»"],
  },
  {
    name: "kerberos-service",
    holds: ({ text, start, value }) =>
      text[start - 1] === "/" && /^(?:[^.@]*\.[^.@]+\.[^@]*|[A-Z]+\.[A-Z]+)@[^a-z]+$/.test(value),
    samples: ["HTTP/«web.example.com@EXAMPLE.COM»"],
    nearMisses: ["/users/«pat.doe@example.com»"],
  },
];

export function emailDetector(key: Uint8Array): Detector {
  const pseudonyms = createPseudonyms("email", key);
  const pseudonymOf = cached((address) => `${pseudonyms(address.toLowerCase())}@${EMAIL_DOMAIN}`);

  function find(view: View, at: number): number {
    const { text } = view;
    const match = matchAt(ADDRESS, text, at);
    if (!match) return at + 1;
    const { 1: host = "", 2: local = "" } = match;
    const start = localStart(text, at - local.length, at);
    const end = at + host.length;
    const isCleaned =
      host === `@${EMAIL_DOMAIN}` || holdsStandIn(text.slice(start, text[end] === "-" ? end + 13 : end));
    if (start === at || isCleaned) return end;
    const value = text.slice(start, end);
    view.propose({
      start,
      end,
      rule: "email",
      binding: "shape",
      value,
      replacement: pseudonymOf(value),
      against: NOT_MAIL,
    });
    return end;
  }

  return {
    name: "email",
    kind: "personal",
    description: "An email address",
    samples: emailSamples,
    keywords: AT_SIGNS,
    ignores: "digits",
    find,
  };
}

function localStart(text: string, first: number, at: number): number {
  let start = pastEscape(text, first);
  if (start > at) return at;
  while (start < at && (text[start] === "." || text[start] === "-")) start++;
  if (text[start - 1] !== "=") return start;
  // A bounce address holds the recipient's own, with `=` for its `@`.
  const prefix = matchAt(BOUNCE, text, start)?.[1] ?? "";
  return /[+=-]./.test(prefix) && !/^\w+[_-](?:path|to|address)=$/i.test(prefix) ? start - prefix.length : start;
}
