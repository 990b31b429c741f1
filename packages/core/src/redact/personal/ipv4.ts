import { codeAt } from "../../text/characters.ts";
import type { Line, Rule } from "../rule.ts";
import { eachMatch, isAlphanumeric, isDigit, lazyRegex, matchesAt, pastEscape, WORD_START } from "./edges.ts";
import { FILE_ENDINGS } from "./file-endings.ts";
import { dotted, type IpPseudonyms, isImpersonal } from "./ip-pseudonyms.ts";
import { isGluedToStandIn } from "./pseudonyms.ts";
import { ipHostSamples, ipv4Samples } from "./samples.ts";
import { isVersion } from "./versions.ts";

const DOT: number = 46;

const padded: () => RegExp = lazyRegex(String.raw`(?:\d{3}\.){3}(?!000)\d{3}`, "y");
const reverseZone: () => RegExp = lazyRegex(String.raw`\.in-addr\.arpa`, "iy");
const dottedPort: () => RegExp = lazyRegex(String.raw`\.[1-9]\d{0,4}(?!\.?\w)`, "y");
const dottedRun: () => RegExp = lazyRegex(String.raw`[\d.]*`, "y");

/** Reads the characters one by one, since this runs for every address in a log. */
export function ipv4Rule(pseudonyms: IpPseudonyms): Rule {
  function find(line: Line, at: number): number {
    const { text } = line;
    const start = firstOctet(text, at);
    let end = start;
    let address = 0;
    let isPlain = true;
    for (let octet = 0; octet < 4; octet++) {
      if (octet > 0 && codeAt(text, end++) !== DOT) return Math.max(end - 1, at + 1);
      const first = end;
      let value = 0;
      for (let code = codeAt(text, end); isDigit(code); code = codeAt(text, ++end)) value = value * 10 + code - 48;
      if (end === first) return Math.max(end, at + 1);
      if (value > 255 || end - first > 3) return endOfRun(text, Math.max(end, at + 1));
      if (end - first > 1 && codeAt(text, first) === 48) isPlain = false;
      address = (address << 8) | value;
    }
    if (!isPlain && !matchesAt(padded(), text, start)) return endOfRun(text, end);
    if (codeAt(text, end) === DOT) {
      if (matchesAt(reverseZone(), text, end)) return hideReversed(line, start, end);
      if (isGluedToStandIn(text, end, ".")) return end;
      // tcpdump and BSD's netstat put a dot before the port.
      const goesOn = isDigit(codeAt(text, end + 1));
      if (goesOn && !(address >>> 24 >= 10 && matchesAt(dottedPort(), text, end))) return endOfRun(text, end);
    }
    if (isImpersonal(address) || isVersion(text, start, end, address)) return endOfRun(text, end);
    if (isPlain) line.hide(start, end, pseudonyms.v4(address, text, start, end));
    else line.hide(start, end, { rule: "ip", replacement: pseudonymOf(address, pseudonyms) });
    return end;
  }

  function hideReversed(line: Line, start: number, end: number): number {
    const address = addressOf(line.text.slice(start, end).split(".").reverse());
    if (isImpersonal(address)) return end;
    line.hide(start, end, { rule: "ip", replacement: pseudonymOf(address, pseudonyms).split(".").reverse().join(".") });
    return end;
  }

  return {
    name: "ipv4",
    kind: "personal",
    description: "An IPv4 address, other than loopback, multicast, a netmask or a version number",
    samples: ipv4Samples,
    keywords: [".0.0", ".00.0", ".000.0"],
    find,
  };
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

function endOfRun(text: string, from: number): number {
  return matchesAt(dottedRun(), text, from) ? dottedRun().lastIndex : from;
}

export function addressOf(octets: readonly string[]): number {
  return octets.reduce((address: number, octet: string): number => (address << 8) | Number(octet), 0);
}

export function pseudonymOf(address: number, pseudonyms: IpPseudonyms): string {
  const plain = dotted(address);
  return pseudonyms.v4(address, plain, 0, plain.length).replacement as string;
}

const OCTET: string = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const DASHED: string = String.raw`${OCTET}(?:-${OCTET}){3}(?![\dA-Za-z]|-\d)`;
const DOMAIN: string = String.raw`(?:-[a-z][a-z\d-]{0,30})?(?:\.[a-z][a-z\d-]{0,62}){1,6}\.(?!(?:${FILE_ENDINGS})\b)[a-z]{2,12}(?![\w-]|\.\w)`;

const dashedHost: () => RegExp = lazyRegex(
  String.raw`(?<=${WORD_START}(?:ip|ec2)-)${DASHED}|(?<!\d|\d[.-]|[%\\#]|\\u\w{0,3})${DASHED}(?=${DOMAIN})`,
  "g",
);

/** Providers name a customer's host after its address. */
export function ipHostRule(pseudonyms: IpPseudonyms): Rule {
  return {
    name: "ip-host",
    kind: "personal",
    description: "An IPv4 address with dashes, inside a host name",
    samples: ipHostSamples,
    keywords: ["ip-0", "0-0.", "-00.", "-000.", "-000-"],
    find(line: Line, at: number): number {
      return eachMatch(dashedHost(), line.text, at - 12, ({ 0: found, index }: RegExpExecArray): void => {
        const address = addressOf(found.split("-"));
        if (isImpersonal(address)) return;
        const replacement = pseudonymOf(address, pseudonyms).replaceAll(".", "-");
        line.hide(index, index + found.length, { rule: "ip", replacement, value: dotted(address) });
      });
    },
  };
}
