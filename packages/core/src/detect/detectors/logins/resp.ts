import type { Detector } from "../../detector.ts";
import { matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";

const RULE = "login-password";
/** The length of a string, alone on its line, which may end in an escape. */
const LENGTH = sticky(String.raw`\$\d{1,9}(?:$|[\\[%#])`);
const BEFORE_PASSWORD = /^(?:auth|requirepass|masterauth)$/i;

/** The string after the length on the next line. */
function nextString(view: View, step: "next" | "lookAhead"): View | undefined {
  const length = view[step]();
  return length && /^\$\d{1,9}$/.test(length.text) ? length[step]() : undefined;
}

function find(view: View, at: number): number {
  const command = at === 0 ? view.next() : undefined;
  const first = command && BEFORE_PASSWORD.test(command.text) ? nextString(command, "next") : undefined;
  // `AUTH` takes a user before the password, or none.
  const second = first && command?.text.length === 4 ? nextString(first, "lookAhead") : undefined;
  const password = second && !/^setname$/i.test(second.text) ? second : first;
  password?.propose({ start: 0, end: password.text.length, rule: RULE, binding: "firm" });
  return at + 1;
}

/** Redis's protocol gives each word of a command a line, under one with its length. */
export function respDetector(): Detector {
  return {
    name: "redis-protocol",
    kind: "secret",
    description: "The password of `AUTH` or `CONFIG SET`, as it goes over the wire to Redis.",
    keywords: ["$0"],
    ignores: "digits",
    dismiss: (text, at) => (matchesAt(LENGTH, text, at) ? 0 : at + 1),
    find,
    samples: () => ({
      examples: [
        "*2\n$4\nAUTH\n$6\nTulip7",
        String.raw`write("*3\r\n$4\r\nauth\r\n$3\r\nann\r\n$6\r\nTulip7\r\n")`,
      ].map((text) => ({
        text,
        cleaned: text.replace("Tulip7", `REDACTED-${RULE}`),
      })),
      nearMisses: ["*2\n$3\nGET\n$6\nTulip7"],
    }),
  };
}
