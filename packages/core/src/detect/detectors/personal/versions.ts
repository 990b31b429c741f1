import { codeAt } from "../../../text/characters.ts";
import type { Candidate, Signal } from "../../candidate.ts";
import { before, matchesAt, sticky } from "../../patterns.ts";
import { QUOTE } from "./edges.ts";
import { prefixAfter } from "./networks.ts";

// Four numbers with dots between them are an address, unless what is around them says that they are a version.

const GAP: string = `${QUOTE}?(?: is| number)? ?[=:>(]? {0,8}${QUOTE}?`;
const VERSION_WORD: string = String.raw`version|firmware|(?<![a-z])(?:bios|ver\.?|rv|fw|rev|revision|oid\.?|object ?id|section)`;
const RELEASE_WORD: string =
  "(?:up|down)grad|updat|install|unpack|migrat|version|release|build|kernel|driver|patch|setting up";
/** Programs whose versions have four parts, and the words that end a product's name. */
const PRODUCT: string =
  "openssl|openresty|zlib|jruby|rails|pandoc|libreoffice|websphere|weblogic|liberty|db2|platform|edition|framework|runtime|engine|suite|studio|sdk|jdk|jre|fix ?pack";
const ADDRESS_WORD: string = [
  "ip|ipv4|addr|address|r?host|client|server|peer|remote|source|src|dst|dest|destination|dns|gateway|network|subnet|route",
  "via|at|on|by|for",
].join("|");

const AFTER_VERSION_WORD = before(`(?:${VERSION_WORD})${GAP}|(?<![a-z])v`, "i");
const GLUED = before(String.raw`[a-z]|[a-z\d+][/_@~-]|[=~<>]=|[~^]|[ (]\d:`, "i");
/** `[ND 9.0.5.7` repeats the version of the product before it. */
const AFTER_PRODUCT = before(String.raw`(?:${PRODUCT}) (?:[\d.]{7,15} [[(][a-z]{1,12} )?`, "i");
const SUFFIXED = sticky(String.raw`[a-z+~]|-(?!\d{1,3}\.\d{1,3}\.\d|[ >-])|\.[a-z]`, "i");
const NEAR_RELEASE = before(`(?:${RELEASE_WORD}).{0,60}`, "i");
const ADDRESSED = before(
  `(?<![a-z])(?:${ADDRESS_WORD})(?:${GAP}|[_-])|//|[a-z](?:ip|addr|address|host)${QUOTE}?[=:] ?${QUOTE}?`,
  "i",
);
const DIRECTED = before(String.raw`\b(?:from|to) `, "i");
/** What follows an X.500 object identifier in a schema or a certificate's name. */
const DEFINED = sticky(" NAME [('\"]|=#");
/** A version follows the name of what it is a version of, but a client opens its line, or its part of an access log. */
const AS_CLIENT = sticky(String.raw` - \S{1,64} \[\d`);
const PORTED = sticky(String.raw`[:#]\d|/\d{1,5}(?![.\w])| port `);

/** Spares most addresses the regex: no word for a version ends as "from", "to", "at", "client" and "ip" do. */
function followsPreposition(text: string, start: number): boolean {
  const last = codeAt(text, start - 2);
  return codeAt(text, start - 1) === 32 && (last === 109 || last === 111 || last === 116 || last === 112);
}

function isVersion({ text, start, end }: Candidate): boolean {
  if (matchesAt(PORTED, text, end) || matchesAt(ADDRESSED, text, start)) return false;
  if (matchesAt(AS_CLIENT, text, end) || (start === 0 && codeAt(text, end) === 32)) return false;
  if (text.endsWith(".0", end) && !matchesAt(DIRECTED, text, start)) return prefixAfter(text, end) === undefined;
  return (
    matchesAt(GLUED, text, start) ||
    matchesAt(SUFFIXED, text, end) ||
    matchesAt(AFTER_PRODUCT, text, start) ||
    matchesAt(NEAR_RELEASE, text, start)
  );
}

const NAMED_VERSION: Signal = {
  name: "named-version",
  holds: ({ text, start }) => !followsPreposition(text, start) && matchesAt(AFTER_VERSION_WORD, text, start),
  samples: ["Version=«10.0.1.5»", "v«192.0.2.44»"],
  nearMisses: ["server «192.0.2.44»"],
};

const OBJECT_ID: Signal = {
  name: "object-id",
  holds: ({ text, start, end }) => text.startsWith("2.", start) && matchesAt(DEFINED, text, end),
  samples: ["( «2.5.4.3» NAME 'cn' )"],
  nearMisses: ["from «2.5.4.3» port 22"],
};

const LOOKS_LIKE_VERSION: Signal = {
  name: "looks-like-version",
  holds: isVersion,
  samples: ["Chrome/«120.0.0.0»", "WebSphere Platform «9.0.5.7»", "upgraded from «6.1.7.3»"],
  nearMisses: [
    "rhost=«10.0.186.0»",
    "subnet «10.1.2.0» netmask 255.255.255.0",
    "resolver «8.8.8.8»",
    "«10.1.167.0» GET /",
    "web:80 «10.1.167.0» - - [04/Mar/2025",
  ],
};

const FOR_ANY_NUMBERS: readonly Signal[] = [NAMED_VERSION];
export const VERSION_SIGNALS: readonly Signal[] = [NAMED_VERSION, OBJECT_ID, LOOKS_LIKE_VERSION];

/** Only small numbers, or a browser's `120.0.x.y`, can be a version that is not named as one. Few addresses outside 10/8 look so. */
export function versionSignalsFor(address: number): readonly Signal[] {
  const major = address >>> 24;
  const minor = (address >>> 16) & 255;
  const isSmall = major === 10 ? (address & 255) === 0 : (major <= 30 && minor <= 40) || (minor === 0 && major < 172);
  return isSmall ? VERSION_SIGNALS : FOR_ANY_NUMBERS;
}
