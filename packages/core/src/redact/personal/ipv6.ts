import type { Line, Rule } from "../rule.ts";
import { eachMatch, hexKeywords, lazyRegex, matchesAt, WORD_START } from "./edges.ts";
import { type IpPseudonyms, isImpersonal } from "./ip-pseudonyms.ts";
import { pseudonymOf } from "./ipv4.ts";
import { ipv6Samples } from "./samples.ts";

const GROUP: string = "[0-9a-f]{1,4}";
const COLON: string = "(?::|%3a)";
const GROUPS: string = `${GROUP}(?:${COLON}${GROUP}){0,6}`;
const FULL: string = `[23f][0-9a-f]{3}(?:${COLON}${GROUP}){7}`;
// A label may come before the address, as in `en0:fe80::1`, so the first group must look like an allocated prefix.
const SHORT: string = `(?:(?:[23f][0-9a-f]{3}|64|100)(?:${COLON}${GROUP}){0,6}|(?=${COLON}{2}ffff))${COLON}{2}(?:${GROUPS})?`;
const LONGEST: number = 60;

const candidate: () => RegExp = lazyRegex(
  `${WORD_START}(?:${SHORT}|(?<!(?<![0-9a-z-])${GROUP}:)${FULL}(?!:[0-9a-f]{1,4}:[0-9a-f]))(?![0-9a-z]|::)`,
  "gi",
);
const dottedTail: () => RegExp = lazyRegex(String.raw`(?:\.\d{1,3}){3}`, "y");
const clockTime: () => RegExp = lazyRegex(String.raw`(?<=[a-z]/)\d{4}:\d\d:\d\d:\d\d `, "y");

export function ipv6Rule(pseudonyms: IpPseudonyms): Rule {
  function hide(line: Line, { 0: found, index }: RegExpExecArray): void {
    const encoded = found.includes("%");
    const plain = encoded ? found.replace(/%3a/gi, ":") : found;
    // The IPv4 rule takes the end of `::ffff:192.0.2.1`.
    if (matchesAt(dottedTail(), line.text, index + found.length)) return;
    const port = portOf(plain);
    const groups = groupsOf(plain.slice(0, plain.length - port.length));
    const replacement = groups && replacementFor(groups, pseudonyms);
    if (!replacement) return;
    const whole = replacement + port;
    line.hide(index, index + found.length, { rule: "ip", replacement: encoded ? whole.replaceAll(":", "%3A") : whole });
  }

  return {
    name: "ipv6",
    kind: "personal",
    description: "An IPv6 address, other than loopback or multicast",
    samples: ipv6Samples,
    // An address with all eight groups has no `::`. These are the ends of first groups, and match no ISO time.
    keywords: ["::", "%0a%0a", ...hexKeywords("X0X:"), ...hexKeywords("fdXX:"), "000%0a"],
    find(line: Line, at: number): number {
      if (at > 0 && matchesAt(clockTime(), line.text, at - 1)) return at + 4;
      return eachMatch(candidate(), line.text, at - LONGEST, (match: RegExpExecArray): void => hide(line, match));
    },
  };
}

/** Without brackets a port looks like one more group. It is one if the address has no room for it. */
function portOf(address: string): string {
  const groups = address.split(":").filter((group: string): boolean => group !== "").length;
  const isTooLong = address.includes("::") && (groups > 7 || (address.startsWith("100::") && groups > 5));
  return (isTooLong && /:\d{1,4}$/.exec(address)?.[0]) || "";
}

function groupsOf(address: string): number[] | undefined {
  const [head = [], tail] = address
    .split("::")
    .map((half: string): number[] =>
      half ? half.split(":").map((hex: string): number => Number.parseInt(hex, 16)) : [],
    );
  if (!tail) return head;
  const zeros = 8 - head.length - tail.length;
  // `2024::03` and `fade::` are more often code than a host.
  const isBarePrefix = head.length === 1 && (tail.length === 0 || (head[0] as number) < 0xfc00);
  if (zeros < 1 || isBarePrefix) return undefined;
  return [...head, ...new Array<number>(zeros).fill(0), ...tail];
}

function replacementFor(groups: readonly number[], pseudonyms: IpPseudonyms): string | undefined {
  const [first = 0, second = 0, , , , sixth = 0, seventh = 0, eighth = 0] = groups;
  if (first === 0) {
    const mapped = (seventh << 16) | eighth;
    return sixth !== 0xffff || isImpersonal(mapped) ? undefined : `::ffff:${pseudonymOf(mapped, pseudonyms)}`;
  }
  const isUnicast = first >> 13 === 1 || (first >= 0xfc00 && first < 0xff00) || (first === 0x64 && second === 0xff9b);
  return isUnicast ? pseudonyms.v6(groups).replacement : undefined;
}
