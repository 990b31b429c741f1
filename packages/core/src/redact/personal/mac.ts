import type { Line, Rule } from "../rule.ts";
import { eachMatch, hexKeywords, lazyRegex, QUOTE, quoteFor, TIE, WORD_END, WORD_START } from "./edges.ts";
import { createPseudonyms } from "./pseudonyms.ts";
import { macSamples } from "./samples.ts";

const PAIR: string = "[0-9a-f]{2}";
const NAMES: readonly string[] = ["mac", "bssid", "hwaddr", "station-id"];

/** Exactly six pairs: a longer run is a fingerprint or a dump. */
function sixPairs(gap: string): string {
  return `(?<!(?<![0-9a-z])${PAIR}${gap})${PAIR}(?:${gap}${PAIR}){5}(?!${gap}${PAIR}${WORD_END}(?!\\.\\d))`;
}

const SHAPES: readonly string[] = [
  sixPairs(":"),
  sixPairs("%3a"),
  `(?<=dev_)${PAIR}(?:_${PAIR}){5}`,
  `(?!\\d\\d-(?:0[1-9]|1[0-2])-[0-3]\\d-[0-2]\\d-[0-5]\\d-[0-5]\\d)${sixPairs("-")}`,
  String.raw`(?<![0-9a-f]\.)[0-9a-f]{4}\.[0-9a-f]{4}\.[0-9a-f]{4}(?!\.[0-9a-f])`,
  // Netfilter writes the destination, the source and the type in one run, and DHCP puts `01:` before a client's.
  `(?<=MAC=(?:(?:${PAIR}:){6})?|(?<![0-9a-z:])01:(?=(?:${PAIR}:){5}${PAIR}(?!:)))${PAIR}(?::${PAIR}){5}`,
  `(?<=(?<![a-z])(?:${NAMES.join("|")})(?:[ _-]?addr(?:ess)?)?(?:${TIE}| )${QUOTE}?)(?:[0-9a-f]{12}|[0-9a-f]{1,2}(?:[:-][0-9a-f]{1,2}){5}(?![:-][0-9a-f]{2}${WORD_END}))`,
];

const candidate: () => RegExp = lazyRegex(`${WORD_START}(?=[0-9a-f])(?:${SHAPES.join("|")})${WORD_END}`, "gi");

/** All zeros, broadcast, and the multicast ranges of IP and of bridges. */
const IMPERSONAL: readonly string[] = ["000000000000", "ffffffffffff", "01005e", "3333", "0180c2"];

export function macRule(key: Uint8Array): Rule {
  const pseudonyms = createPseudonyms("mac", key);

  function hide(line: Line, { 0: found, index }: RegExpExecArray): void {
    const parts = found.toLowerCase().split(/[:._-]|%3a/);
    const hex = parts.map((part: string): string => part.padStart(2, "0")).join("");
    if (IMPERSONAL.some((prefix: string): boolean => hex.startsWith(prefix))) return;
    const end = index + found.length;
    line.hide(index, end, { ...pseudonyms(hex), quote: quoteFor(line.text, index, end) });
  }

  const lettered = (keyword: string): boolean => /[a-f]/.test(keyword);
  return {
    name: "mac",
    kind: "personal",
    description: "A hardware address with colons, dashes or dots, or bare after its name",
    samples: macSamples,
    keywords: [
      ...[...hexKeywords(":XX:"), ...hexKeywords("-XX-")].filter(lettered),
      ...[":00:00:00:", "-00-00-00-", "/dev_", ...hexKeywords("%0aXX%"), ...hexKeywords("XXX."), ...NAMES],
    ],
    find: (line: Line, at: number): number =>
      eachMatch(candidate(), line.text, at - 20, (match: RegExpExecArray): void => hide(line, match)),
  };
}
