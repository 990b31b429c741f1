import type { Detector } from "../../detector.ts";
import { matchAt, sticky } from "../../patterns.ts";
import { UNKNOWN_LENGTH } from "../../views/hex-dumps.ts";
import type { View } from "../../views/view.ts";

const RULE = "login-password";
/** Each ends at the byte that gives the password's length. */
const HEADS = [
  // LDAP's simple bind: version 3, the entry's name, and the tag of a plain password.
  sticky(String.raw`\x01\x03\x04[^][ -~]{3,200}\x80[\x01-\x7f]`),
  // MQTT's CONNECT with a user and a password but no will: version 5 has properties, and then come three fields.
  sticky(
    String.raw`MQTT(?:\x04[\xc0\xc2][^]{2}|\x05[\xc0\xc2][^]{3,20})\0[^][ -~]{0,127}\0[^][ -~]{1,127}\0[\x01-\x7f]`,
  ),
];
const PRINTABLE = sticky(String.raw`[ -~\x80-\xff]{1,127}`);

function find(view: View, at: number): number {
  const { text } = view;
  const head = HEADS.map((pattern) => matchAt(pattern, text, at)?.[0]).find((found) => found !== undefined);
  const start = at + (head?.length ?? 0);
  const rest = head && matchAt(PRINTABLE, text, start)?.[0];
  if (!head || !rest) return at + 1;
  const end = start + Math.min(rest.length, head.endsWith(UNKNOWN_LENGTH) ? 13 : head.charCodeAt(head.length - 1));
  view.propose({ start, end, rule: RULE, binding: "firm" });
  return end;
}

/** Binary protocols have no name beside a password, only a place. They reach a log in hex dumps. */
export function packetDetector(): Detector {
  return {
    name: "login-packet",
    kind: "secret",
    description: "The password in the hex dump of an LDAP bind or an MQTT connection.",
    keywords: ["\x01\x03\x04", "MQTT\x04", "MQTT\x05"],
    find,
    samples() {
      const dump = (bytes: string): string =>
        (bytes.match(/.{1,16}/gs) ?? [])
          .map((row, index) => {
            const pairs = [...row].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, "0"));
            return `00${index}0:  ${pairs.join(" ").padEnd(47)}  ${row.replace(/[^ -~]/g, ".")}`;
          })
          .join("\n");
      const heads = ["\x01\x03\x04\x06cn=ann\x80\n", "\x10\x1f\0\x04MQTT\x04\xc2\0<\0\x01a\0\x03ann\0\n"];
      return {
        examples: heads.map((head) => ({ text: dump(`${head}heronfjord`), cleaned: dump(`${head}**********`) })),
        nearMisses: [dump("\x01\x03\x04\x06cn=ann\x80\0"), dump("\x10\x0d\0\x04MQTT\x04\x02\0<\0\x05meter")],
      };
    },
  };
}
