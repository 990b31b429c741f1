import type { Detector } from "../../../detect/detector.ts";
import { before, matchAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isUnusual, looksLikePassword } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hidePositioned } from "../values/hide.ts";
import { valueIn } from "../values/read.ts";

const LOGIN = before(String.raw`(?:^|[\s"'=(,[])([\w.\\-]{1,64})([:/])([^\s"'@/]{1,128})`);
const SOCKET = sticky(String.raw`@(?:tcp|unix|cloudsql)?\(`);
const HOST_AND_MORE = sticky(String.raw`@(?://)?(?!sha\d)[A-Za-z\d][\w.-]{0,120}(?::\d{2,5}\b|/\w)`);
/** In `to:Ann7@example.com`, the first word is a label or a scheme. */
const LABEL = /^(?:mailto|sips?|smtp|xmpp|acct|from|to|cc|e?mail|npm|pkg|id|host)$/i;

function loginBefore(text: string, at: number): string | undefined {
  const isSocket = matchesAt(SOCKET, text, at);
  const hasPort = isSocket || matchesAt(HOST_AND_MORE, text, at);
  if (!hasPort && !"!#$*".includes(text[at - 1] ?? " ")) return undefined;
  const [, user = "", mark, password] = matchAt(LOGIN, text, at) ?? [];
  if (password === undefined || LABEL.test(user)) return undefined;
  if (!hasPort) return looksLikePassword(password) ? password : undefined;
  if (isSocket) return mark === ":" ? password : undefined;
  // A package's `owner/name@version/file` has this shape too.
  const isPlain =
    mark === "/" ? !/^@(?:\/\/)?[a-z][\w.-]{0,120}:\d/i.test(text.slice(at, at + 130)) : /^[a-z.]+$/.test(password);
  return !isPlain && isUnusual(password, true) ? password : undefined;
}

/** `user:password@host` with no scheme before it. */
export function bareLogins(): Detector {
  const rule = "dsn-password";
  return {
    name: rule,
    kind: "secret",
    description: "The password in a login that has no scheme: a Go data source name, a proxy, Oracle's easy connect.",
    keywords: ["@"],
    dismiss: (text: string, at: number): number => (loginBefore(text, at) === undefined ? at + 1 : 0),
    find(view: View, at: number): number {
      const password = loginBefore(view.text, at);
      if (password) hidePositioned(view, valueIn(view.text, at - password.length, at, "@"), rule);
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

const ANSWER = /(?:^|[\s:>"'])([A-Za-z\d+/]{4,400}={0,2})(?:\\r\\n|\[\\r\]\[\\n\])?["']?\s{0,2}$/;

/** SMTP's `AUTH LOGIN` asks for the password in Base64, and the next line answers. */
export function promptedLogins(): Detector {
  const rule = "smtp-password";
  const prompt = "UGFzc3dvcmQ6";
  return {
    name: rule,
    kind: "secret",
    description: "The answer to an SMTP server's password prompt.",
    keywords: [prompt],
    find(view: View): number {
      const next = view.next();
      const answer = next && next.text.length < 1000 ? ANSWER.exec(next.text)?.[1] : undefined;
      if (
        next &&
        answer &&
        answer !== prompt &&
        answer.length % 4 === 0 &&
        !/^[A-Z]?[a-z]+$|^[A-Z]+$|^\d+$/.test(answer)
      ) {
        const start = next.text.lastIndexOf(answer);
        hidePositioned(next, valueIn(next.text, start, start + answer.length), rule);
      }
      return view.text.length;
    },
    samples: () => ({
      examples: [{ text: `S: 334 ${prompt}\nC: dHVsaXA3Nw==`, cleaned: `S: 334 ${prompt}\nC: REDACTED-${rule}` }],
      nearMisses: [`S: 334 ${prompt}\nC: [credentials hidden]`],
    }),
  };
}
