import { createPseudonyms } from "../../../redact/pseudonyms/names.ts";
import { cached } from "../../../text/bounded-cache.ts";
import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { hexKeywords, lazy, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import {
  ASSIGNS,
  characterSet,
  eachMatch,
  HEX_DIGITS,
  QUOTE,
  runEnd,
  runStart,
  WORD_END,
  WORD_START,
} from "./edges.ts";
import { macSamples } from "./samples.ts";

const PAIR: string = "[0-9a-f]{2}";
const NAMES: readonly string[] = ["mac", "bssid", "hwaddr", "station-id"];

/** Exactly six pairs: a longer run is a fingerprint or a dump. */
function sixPairs(gap: string): string {
  return `(?<!(?<![0-9a-z])${PAIR}${gap})${PAIR}(?:${gap}${PAIR}){5}(?!${gap}${PAIR}${WORD_END}(?!\\.\\d))`;
}

const SHAPES: readonly string[] = [
  sixPairs(":"),
  `(?!\\d\\d-(?:0[1-9]|1[0-2])-[0-3]\\d-[0-2]\\d-[0-5]\\d-[0-5]\\d)${sixPairs("-")}`,
  String.raw`(?<![0-9a-f]\.)[0-9a-f]{4}\.[0-9a-f]{4}\.[0-9a-f]{4}(?!\.[0-9a-f])`,
  // Netfilter writes the destination, the source and the type in one run, and DHCP puts `01:` before a client's.
  `(?<=MAC=(?:(?:${PAIR}:){6})?|(?<![0-9a-z:])01:(?=(?:${PAIR}:){5}${PAIR}(?!:)))${PAIR}(?::${PAIR}){5}`,
];

const BY_SHAPE = lazy(() => new RegExp(`(?=[0-9a-f]{2})${WORD_START}(?:${SHAPES.join("|")})${WORD_END}`, "gi"));
const BY_NAME = sticky(
  `(?:(?<![a-z])(?:${NAMES.join("|")})(?:[ _-]?addr(?:ess)?)?(?:${ASSIGNS}| )${QUOTE}?([0-9a-f]{12}|[0-9a-f]{1,2}(?:[:-][0-9a-f]{1,2}){5}(?![:-]${PAIR}${WORD_END}))|/dev_(${PAIR}(?:_${PAIR}){5}))${WORD_END}`,
  "i",
);
const MAY_HOLD_ADDRESS = sticky(
  String.raw`[\da-f:.-]*?(?:(?:${PAIR}[:-]){5}${PAIR}|(?:[\da-f]{4}\.){2}[\da-f]{4})`,
  "i",
);
const isInAddress = characterSet(`${HEX_DIGITS}:.-`);
const SHORTEST = "0000.5e00.53af".length;

export const NOT_A_DEVICE: readonly Signal[] = [
  {
    name: "broadcast-or-multicast",
    holds: ({ value }) => /^(?:0{12}|f{12}|01005e|3333|0180c2)/.test(digitsOf(value)),
    samples: ["to «ff:ff:ff:ff:ff:ff»", "to «01:00:5e:00:00:fb»"],
    nearMisses: ["to «00:00:5e:00:53:af»"],
  },
];

export function macDetector(key: Uint8Array): Detector {
  const pseudonyms = createPseudonyms("mac", key);
  const pseudonymOf = cached((written) => pseudonyms(digitsOf(written)));

  function propose(view: View, start: number, found: string): void {
    const replacement = pseudonymOf(found);
    view.propose({
      start,
      end: start + found.length,
      rule: "mac",
      binding: "shape",
      replacement,
      against: NOT_A_DEVICE,
    });
  }

  function find(view: View, at: number): number {
    const { text } = view;
    const named = matchAt(BY_NAME, text, at);
    if (named) {
      const found = named[1] ?? named[2] ?? "";
      const end = at + named[0].length;
      propose(view, end - found.length, found);
      return end;
    }
    const [from, to] = [runStart(text, at, isInAddress), runEnd(text, at, isInAddress)];
    if (to - from < SHORTEST || !matchesAt(MAY_HOLD_ADDRESS, text, from)) return to;
    let isFound = false;
    eachMatch(BY_SHAPE, text, from, to, (start, found) => {
      isFound = true;
      propose(view, start, found);
    });
    // Other digits might have made it an address.
    if (!isFound) view.propose({ start: from, end: to, rule: "mac", binding: "none" });
    return to;
  }

  const isLettered = (keyword: string): boolean => /[a-f]/.test(keyword);
  return {
    name: "mac",
    kind: "personal",
    description: "A hardware address with colons, dashes or dots, or bare after its name",
    samples: macSamples,
    keywords: [
      ...[...hexKeywords(":XX:"), ...hexKeywords("-XX-"), ...hexKeywords("XXX."), ...hexKeywords(".X000.")].filter(
        isLettered,
      ),
      ...[":00:00:00:", "-00-00-00-", ".0000.", "/dev_", ...hexKeywords("%0aXX%"), ...NAMES],
    ],
    ignores: "digits",
    find,
  };
}

function digitsOf(written: string): string {
  const parts = written.toLowerCase().split(/[:._-]/);
  return parts.map((part) => part.padStart(2, "0")).join("");
}
