import type { Line, Rule } from "../rule.ts";
import { lazyRegex, matchesAt, pastEscape, SPACED_LETTERS } from "./edges.ts";
import { FILE_ENDINGS } from "./file-endings.ts";
import { createPseudonyms, EMAIL_DOMAIN, holdsStandIn } from "./pseudonyms.ts";
import { emailSamples } from "./samples.ts";

const AT: string = String.raw`@|%(?:25)?40|\\{1,4}u0040|\\x40|&#0?64;|&#x40;`;
// Scripts without spaces between words are left out, or an address would swallow the sentence around it.
const LETTER: string = `A-Za-z${SPACED_LETTERS}`;
const ESCAPED_LETTER: string = String.raw`\\{1,4}u0(?:0[c-fC-F]|[1-4][0-9A-Fa-f])[0-9A-Fa-f]|%[CDcd][0-9A-Fa-f]%[89ABab][0-9A-Fa-f]`;
const PLUS: string = String.raw`%(?:25)?2[BEbe]|\\{1,4}u002[Bb]`;
const LOCAL: string = String.raw`(?:${ESCAPED_LETTER}|${PLUS}|[${LETTER}\d._+-]|(?<=(?<![A-Za-z])[ODod]|\.[ODod])'){1,128}`;
const LABEL: string = String.raw`[${LETTER}\d][${LETTER}\d_-]{0,62}`;

/** A sentence's full stop or a `.json` after an address stays. */
const EMAIL_HOST: string = String.raw`(?:${LABEL}(?:\.|%2[Ee])){1,8}(?!(?:${FILE_ENDINGS})(?![A-Za-z]))(?:xn--[a-z\d-]{2,30}|[${LETTER}]{2,24})(?![${LETTER}\d(])`;

const address: () => RegExp = lazyRegex(`(?<=(${LOCAL}))(${AT})(${EMAIL_HOST})`, "y");
const notMail: () => RegExp = lazyRegex(
  String.raw`(?<=(?:message-?_?id|msgid|call-id|in-reply-to|references)[\\"]{0,4}[=: ]{1,3}[\\"]{0,4}(?:<|\\u003c)?|[ ,]mid=<)`,
  "iy",
);
const inUrlLogin: () => RegExp = lazyRegex(
  String.raw`(?<=:(?:\\?/){2}[^\s/"'?&,;|<>]{0,256})@(?![^\s/@"]{1,256}@)`,
  "y",
);
const bounce: () => RegExp = lazyRegex(String.raw`(?<=((?:bounces?|SRS[01]|prvs|return)[\w.+=-]{0,96}=))`, "y");

/** SSH names its algorithms like addresses. */
const NOT_MAIL_HOSTS: readonly string[] = [EMAIL_DOMAIN, "openssh.com", "libssh.org", "lysator.liu.se"];

export function emailRule(key: Uint8Array): Rule {
  const pseudonyms = createPseudonyms("email", key, `@${EMAIL_DOMAIN}`);

  function find(line: Line, at: number): number {
    const { text } = line;
    const regex = address();
    regex.lastIndex = at;
    const match = regex.exec(text);
    if (!match) return at + 1;
    const { 1: local = "", 2: sign = "", 3: host = "" } = match;
    const end = regex.lastIndex;
    const start = localStart(text, at - local.length, at);
    const name = text.slice(start, at);
    if (name === "" || name === "git" || NOT_MAIL_HOSTS.includes(host)) return end;
    if (holdsStandIn(text.slice(start, text[end] === "-" ? end + 13 : end))) return end;
    if (matchesAt(notMail(), text, start) || (text[start - 1] !== " " && matchesAt(inUrlLogin(), text, at))) return end;
    // A Kerberos service: `HTTP/web.example.com@EXAMPLE.COM`.
    if (text[start - 1] === "/" && /\.[^.]+\.|^[A-Z]+\.[A-Z]+$/.test(name) && host === host.toUpperCase()) return end;
    const value = unescaped(`${name}@${host}`);
    const mark = pseudonyms(value.toLowerCase());
    if (sign === "@") line.hide(start, end, mark);
    else line.hide(start, end, { rule: "email", replacement: mark.replacement?.replace("@", sign), value });
    return end;
  }

  return {
    name: "email",
    kind: "personal",
    description: "An email address, plain, percent-encoded or JSON-escaped",
    samples: emailSamples,
    keywords: ["@", "%40", "%2540", "\\u0040", "\\x40", "&#64;", "&#064;", "&#x40;"],
    find,
  };
}

function localStart(text: string, first: number, at: number): number {
  let start = pastEscape(text, first);
  if (start > at) return at;
  while (start < at && (text[start] === "." || text[start] === "-")) start++;
  if (text[start - 1] !== "=") return start;
  // A bounce address holds the recipient's own, with `=` for its `@`.
  bounce().lastIndex = start;
  const prefix = bounce().exec(text)?.[1] ?? "";
  return /[+=-]./.test(prefix) && !/^\w+[_-](?:path|to|address)=$/i.test(prefix) ? start - prefix.length : start;
}

/** Undoes percent-encoding and `\u` escapes, so that every spelling of a value has one pseudonym. */
export function unescaped(value: string): string {
  if (!value.includes("%") && !value.includes("\\")) return value;
  const plain = value.replace(/\\{1,8}u([0-9a-f]{4})/gi, (_: string, hex: string): string =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  try {
    return decodeURIComponent(plain.replaceAll("%25", "%"));
  } catch {
    return plain;
  }
}
