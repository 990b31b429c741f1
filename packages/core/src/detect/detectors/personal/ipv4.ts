import { type AddressPseudonyms, dotted } from "../../../redact/pseudonyms/addresses.ts";
import { isGluedToStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import { codeAt, isAlphanumeric, isDigit } from "../../../text/characters.ts";
import type { Detector } from "../../detector.ts";
import { endAt, lazy, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { characterSet, eachMatch, pastEscape, runEnd, runStart, WORD_START } from "./edges.ts";
import { FILE_ENDINGS } from "./file-endings.ts";
import { addressOf, isImpersonal, prefixAfter } from "./networks.ts";
import { ipHostSamples, ipv4Samples } from "./samples.ts";
import { VERSION_SIGNALS, versionSignalsFor } from "./versions.ts";

const DOT = 46;

const FOUR_NUMBERS = sticky(String.raw`(?:\d{1,3}\.){3}\d{1,3}(?!\d)`);
const NUMBERS = sticky(String.raw`\d[\d.]*`);
const PADDED = sticky(String.raw`(?:\d{3}\.){3}(?!000)\d{3}`);
const REVERSE_ZONE = sticky(String.raw`\.in-addr\.arpa`, "i");
const DOTTED_PORT = sticky(String.raw`\.[1-9]\d{0,4}(?!\.?\w)`);
const DOTTED_RUN = sticky(String.raw`[\d.]*`);

export function ipv4Detector(pseudonyms: AddressPseudonyms): Detector {
  function find(view: View, at: number): number {
    const { text } = view;
    const start = firstOctet(text, at);
    const end = endAt(FOUR_NUMBERS, text, start);
    if (end < 0) return Math.max(at + 1, endAt(NUMBERS, text, start));
    const address = addressAt(text, start, end);
    if (address === undefined) return passOver(view, start, end);
    const isDotted = codeAt(text, end) === DOT;
    if (isDotted) {
      if (matchesAt(REVERSE_ZONE, text, end)) return proposeReversed(view, start, end);
      // tcpdump and BSD's netstat put a dot before the port.
      const isPort = address >>> 24 >= 10 && matchesAt(DOTTED_PORT, text, end);
      if (isGluedToStandIn(text, end, ".")) return passOver(view, start, end, end);
      if (isDigit(codeAt(text, end + 1)) && !isPort) return passOver(view, start, end);
    }
    if (isImpersonal(address)) return passOver(view, start, end);
    const replacement = pseudonyms.v4(address, pseudonyms.keepsSubnets ? networkPrefix(text, end, address) : undefined);
    const against = versionSignalsFor(address);
    const replaceAlike = !isDotted && isOrdinary(address) ? replaceOrdinary : undefined;
    const outcome = view.propose({ start, end, rule: "ip", binding: "shape", replacement, against, replaceAlike });
    return outcome === "keep" ? endAt(DOTTED_RUN, text, end) : end;
  }

  function replaceOrdinary(value: string): string | undefined {
    const address = addressAt(value, 0, value.length);
    return address !== undefined && isOrdinary(address) ? pseudonyms.v4(address) : undefined;
  }

  function proposeReversed(view: View, start: number, end: number): number {
    const address = addressOf(view.text.slice(start, end).split(".").reverse());
    if (isImpersonal(address)) return passOver(view, start, end, end);
    const replacement = pseudonyms.v4(address).split(".").reverse().join(".");
    view.propose({ start, end, rule: "ip", binding: "shape", replacement });
    return end;
  }

  return {
    name: "ipv4",
    kind: "personal",
    description: "An IPv4 address, other than loopback, multicast, a netmask or a version number",
    samples: ipv4Samples,
    keywords: [".0.0", ".00.0", ".000.0"],
    ignores: "digits",
    find,
  };
}

/** Four numbers as an address, if they are one. It reads the characters one by one, since it runs for every address in a log. */
function addressAt(text: string, start: number, end: number): number | undefined {
  let address = 0;
  let isPlain = true;
  for (let at = start; at < end; at++) {
    const first = at;
    let value = 0;
    for (; at < end && text.charCodeAt(at) !== DOT; at++) value = value * 10 + text.charCodeAt(at) - 48;
    if (value > 255) return undefined;
    if (at - first > 1 && text.charCodeAt(first) === 48) isPlain = false;
    address = (address << 8) | value;
  }
  return isPlain || matchesAt(PADDED, text, start) ? address : undefined;
}

/** Somebody's, and neither a network's own nor small enough for a version. Any such address gets the same verdict. */
function isOrdinary(address: number): boolean {
  return !isImpersonal(address) && (address & 255) !== 0 && versionSignalsFor(address) !== VERSION_SIGNALS;
}

/** Other digits would have made these numbers an address, so they count as a candidate. */
function passOver(view: View, start: number, end: number, next = endAt(DOTTED_RUN, view.text, end)): number {
  view.propose({ start, end, rule: "ip", binding: "none" });
  return next;
}

/** The prefix length, if this is a network's own address. The last octet is kept anyway, so /24 and longer need none. */
function networkPrefix(text: string, end: number, address: number): number | undefined {
  const prefix = (address & 255) === 0 ? prefixAfter(text, end) : undefined;
  return prefix !== undefined && prefix >= 8 && prefix < 24 && address << prefix === 0 ? prefix : undefined;
}

/** Where the number before the dot at `dot` starts. */
function firstOctet(text: string, dot: number): number {
  let start = dot;
  while (start > 0 && isDigit(text.charCodeAt(start - 1))) start--;
  if (start === 0 || text.charCodeAt(start - 1) === 32) return start;
  let word = start;
  while (word > 0 && start - word < 6 && isAlphanumeric(text.charCodeAt(word - 1))) word--;
  return Math.min(Math.max(start, pastEscape(text, word)), dot);
}

const DASHED: string = String.raw`\d{1,3}(?:-\d{1,3}){3}(?![\dA-Za-z]|-\d)`;
const DOMAIN: string = String.raw`(?:-[a-z][a-z\d-]{0,30})?(?:\.[a-z][a-z\d-]{0,62}){1,6}\.(?!(?:${FILE_ENDINGS})\b)[a-z]{2,12}(?![\w-]|\.\w)`;
const DASHED_HOST = lazy(
  () => new RegExp(String.raw`(?<=${WORD_START}(?:ip|ec2)-)${DASHED}|(?<!\d|\d[.-]|[%\\#])${DASHED}(?=${DOMAIN})`, "g"),
);
const isInDashed = characterSet("0123456789-");
const SHORTEST_DASHED = "1-2-3-4".length;

/** Providers name a customer's host after its address. */
export function ipHostDetector(pseudonyms: AddressPseudonyms): Detector {
  function find(view: View, at: number): number {
    const { text } = view;
    // The keyword `ip-0` stands before the run.
    const inside = isInDashed(text.charCodeAt(at)) ? at : at + 2;
    const [from, to] = [runStart(text, inside, isInDashed), runEnd(text, inside, isInDashed)];
    if (to - from < SHORTEST_DASHED) return to;
    eachMatch(DASHED_HOST, text, from, to, (start, found) => {
      const address = /(?:^|-)0\d/.test(found) ? undefined : addressAt(found.replaceAll("-", "."), 0, found.length);
      if (address === undefined || isImpersonal(address)) {
        passOver(view, start, start + found.length);
        return;
      }
      const replacement = pseudonyms.v4(address).replaceAll(".", "-");
      view.propose({
        start,
        end: start + found.length,
        rule: "ip",
        binding: "shape",
        replacement,
        value: dotted(address),
      });
    });
    return to;
  }

  return {
    name: "ip-host",
    kind: "personal",
    description: "An IPv4 address with dashes, inside a host name",
    samples: ipHostSamples,
    keywords: ["ip-0", "0-0.", "-00.", "-000.", "-000-"],
    ignores: "digits",
    find,
  };
}
