import type { AddressPseudonyms } from "../../../redact/pseudonyms/addresses.ts";
import type { Detector } from "../../detector.ts";
import { hexKeywords, lazy, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { characterSet, eachMatch, HEX_DIGITS, runEnd, runStart, WORD_START } from "./edges.ts";
import { isImpersonal, prefixAfter } from "./networks.ts";
import { SERVICE_PORTS } from "./ports.ts";
import { ipv6Samples } from "./samples.ts";

const GROUP: string = "[0-9a-f]{1,4}";
const GROUPS: string = `${GROUP}(?::${GROUP}){0,6}`;
const FULL: string = `[23f][0-9a-f]{3}(?::${GROUP}){7}`;
// A label may come before the address, as in `en0:fe80::1`, so the first group must look like an allocated prefix.
const SHORT: string = `(?:(?:[23f][0-9a-f]{3}|64|100)(?::${GROUP}){0,6}|(?=::ffff))::(?:${GROUPS})?`;

const ADDRESS = lazy(
  () =>
    new RegExp(
      `${WORD_START}(?:${SHORT}|(?<!(?<![0-9a-z-])${GROUP}:)${FULL}(?!:[0-9a-f]{1,4}:[0-9a-f]))(?![0-9a-z]|::)`,
      "gi",
    ),
);
const MAY_HOLD_ADDRESS = sticky("[0-9a-f:]{0,64}?(?:[0-9a-f]::|::ffff)|(?:[0-9a-f]{0,64}:){7}", "i");
const DOTTED_TAIL = sticky(String.raw`(?:\.\d{1,3}){3}`);
/** What shows that an address is whole: its bracket, zone, prefix length or port. */
const AFTER_WHOLE = sticky(String.raw`\]:\d|%(?![\da-f]{2})|/\d|[:.#]\d| port `, "i");
const isInAddress = characterSet(`${HEX_DIGITS}:`);
const SHORTEST = "fe80::1".length;

export function ipv6Detector(pseudonyms: AddressPseudonyms): Detector {
  function propose(view: View, start: number, found: string): boolean {
    const { text } = view;
    // The IPv4 detector takes the end of `::ffff:192.0.2.1`.
    if (matchesAt(DOTTED_TAIL, text, start + found.length)) return false;
    const written = withoutPort(found, text, start);
    const end = start + written.length;
    const groups = groupsOf(written);
    const prefix = groups && pseudonyms.keepsSubnets ? networkPrefix(text, end, groups) : undefined;
    const replacement = groups && replacementFor(groups, prefix, pseudonyms);
    if (replacement) view.propose({ start, end, rule: "ip", binding: "shape", replacement });
    return replacement !== undefined;
  }

  return {
    name: "ipv6",
    kind: "personal",
    description: "An IPv6 address, other than loopback or multicast",
    samples: ipv6Samples,
    // An address with all eight groups has no `::`. These are the ends of first groups, and match no time.
    keywords: [
      ...["::", "%0a%0a", "000%0a", ...hexKeywords("X000:"), ...hexKeywords("fdXX:")],
      ...hexKeywords("X0X:").filter((keyword) => keyword !== "000:"),
    ],
    ignores: "digits",
    find(view: View, at: number): number {
      const { text } = view;
      const [from, to] = [runStart(text, at, isInAddress), runEnd(text, at, isInAddress)];
      if (to - from < SHORTEST || !matchesAt(MAY_HOLD_ADDRESS, text, from)) return to;
      let isFound = false;
      eachMatch(ADDRESS, text, from, to, (start, found) => {
        isFound = propose(view, start, found) || isFound;
      });
      // Other digits might have made it an address.
      if (!isFound) view.propose({ start: from, end: to, rule: "ip", binding: "none" });
      return to;
    },
  };
}

/**
 * Without brackets a port looks like one more group. It is one if the address has no room for it, if programs do not
 * write an address so, or if it is the port of a common service after a host's own group, as in `2001:db8::7a:443`.
 */
function withoutPort(found: string, text: string, start: number): string {
  const [, address = found, port] = /^(.{0,40}::.{1,40}):(\d{1,4})$/.exec(found) ?? [];
  if (port === undefined) return found;
  const groups = found.split(":").filter((group) => group !== "").length;
  if (groups > 7) return address;
  const isWhole = matchesAt(AFTER_WHOLE, text, start + found.length);
  if (isWhole || port[0] === "0") return found;
  // `::` is not written for a single group (RFC 5952), and a link-local address has four groups after its zeros.
  const isTooLong = groups === 7 || (groups === 6 && /^fe80::/i.test(found));
  return isTooLong || SERVICE_PORTS.includes(Number(port)) ? address : found;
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

/** The prefix length, if this is a network's own address. */
function networkPrefix(text: string, end: number, groups: readonly number[]): number | undefined {
  const prefix = prefixAfter(text, end);
  if (prefix === undefined || prefix < 16) return undefined;
  const bits = groups.map((group) => group.toString(2).padStart(16, "0")).join("");
  return bits.includes("1", prefix) ? undefined : prefix;
}

function replacementFor(
  groups: readonly number[],
  prefix: number | undefined,
  pseudonyms: AddressPseudonyms,
): string | undefined {
  const [first = 0, second = 0, , , , sixth = 0, seventh = 0, eighth = 0] = groups;
  if (first === 0) {
    const mapped = (seventh << 16) | eighth;
    return sixth !== 0xffff || isImpersonal(mapped) ? undefined : `::ffff:${pseudonyms.v4(mapped)}`;
  }
  const isUnicast = first >> 13 === 1 || (first >= 0xfc00 && first < 0xff00) || (first === 0x64 && second === 0xff9b);
  return isUnicast ? pseudonyms.v6(groups, prefix) : undefined;
}
