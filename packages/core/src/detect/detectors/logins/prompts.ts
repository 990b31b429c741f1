import type { Detector } from "../../detector.ts";
import type { View } from "../../views/view.ts";

const RULE = "smtp-password";
/** `Password`, which servers end with a colon or a NUL. */
const PROMPT = "UGFzc3dvcmQ";
const ANSWER = /(?:^|[\s:>"'])([A-Za-z\d+/]{4,400}={0,2})(?:\\r\\n|\[\\r\]\[\\n\])?["']?\s{0,2}$/;
const WORD_OR_NUMBER = /^[A-Z]?[a-z]+$|^[A-Z]+$|^\d+$/;

/** SMTP's `AUTH LOGIN` asks for the password in Base64, and the next line answers. */
export function smtpPromptDetector(): Detector {
  return {
    name: RULE,
    kind: "secret",
    description: "The answer to an SMTP server's password prompt.",
    keywords: [PROMPT],
    ignores: "digits",
    find(view: View): number {
      const next = view.next();
      const answer = (next && ANSWER.exec(next.text.slice(-1000))?.[1]) ?? PROMPT;
      if (next && !answer.startsWith(PROMPT) && answer.length % 4 === 0 && !WORD_OR_NUMBER.test(answer)) {
        const start = next.text.lastIndexOf(answer);
        next.propose({ start, end: start + answer.length, rule: RULE, binding: "firm" });
      }
      return view.text.length;
    },
    samples: () => ({
      examples: [{ text: `S: 334 ${PROMPT}6\nC: dHVsaXA3Nw==`, cleaned: `S: 334 ${PROMPT}6\nC: REDACTED-${RULE}` }],
      nearMisses: [`S: 334 ${PROMPT}6\nC: [credentials hidden]`],
    }),
  };
}

const ENDS_IN_PROMPT = /pass(?:word|phrase|code)[^:\\]{0,80}: ?["']?$/i;
const TYPED = /(?<=send: sending "|write_channel: b["']).{1,200}?(?=(?:\\[rn]){0,2}["'](?: to \{|$))/;

/** A script that drives a terminal logs what it has read, and on the next line what it types. */
export function terminalPromptDetector(): Detector {
  return {
    name: "terminal-password",
    kind: "secret",
    description: "What Expect or Netmiko types at a password prompt.",
    keywords: ["expect_out(buffer) ", "read_channel: "],
    ignores: "digits",
    readsEscaped: true,
    find(view: View): number {
      const next = ENDS_IN_PROMPT.test(view.text.slice(-100)) ? view.next() : undefined;
      const typed = next && TYPED.exec(next.text);
      if (typed && !/^(?:\\[rn])+$/.test(typed[0])) {
        const span = { start: typed.index, end: typed.index + typed[0].length };
        next.propose({ ...span, rule: "login-password", binding: "firm" });
      }
      return view.text.length;
    },
    samples() {
      const exchange = (prompt: string, typed: string): string =>
        String.raw`expect: set expect_out(buffer) "ann\r\n${prompt}"${"\n"}send: sending "${typed}\r" to { exp3 }`;
      return {
        examples: [
          { text: exchange("Password: ", "heron fjord"), cleaned: exchange("Password: ", "REDACTED-login-password") },
        ],
        nearMisses: [exchange("login: ", "admin"), exchange("Password: ", "")],
      };
    },
  };
}
