import { codeAt } from "../../text/characters.ts";
import { lazyRegex, matchesAt, QUOTE } from "./edges.ts";

// Four numbers with dots between them are an address, unless what is around them says that they are a version.

const GAP: string = `${QUOTE}?(?: is| number)? ?[=:>(]? {0,8}${QUOTE}?`;
const VERSION_WORD: string = String.raw`version|firmware|(?<![a-z])(?:bios|ver\.?|rv|fw|rev|revision|oid\.?|object ?id|section)`;
const RELEASE_WORD: string = `(?:up|down)grad|updat|install|unpack|migrat|version|release|build|kernel|driver|patch|setting up`;
/** Programs whose versions have four parts. */
const PROGRAM: string = "openssl|openresty|zlib|jruby|rails|pandoc|libreoffice";
const ADDRESS_WORD: string = "ip|ipv4|addr|address|host|client|server|peer|src|dst|dns|via|at|on|by|for";

const named: () => RegExp = lazyRegex(`(?<=(?:${VERSION_WORD})${GAP}|(?<![a-z])v)`, "iy");
const glued: () => RegExp = lazyRegex(String.raw`(?<=[a-z]|[a-z\d+][/_@~-]|[=~<>]=|[~^]|[ (]\d:)`, "iy");
const ofProgram: () => RegExp = lazyRegex(`(?<=(?:${PROGRAM}) )`, "iy");
const suffixed: () => RegExp = lazyRegex(String.raw`[a-z+~]|-(?!\d{1,3}\.\d{1,3}\.\d|[ >-])|\.[a-z]`, "iy");
const nearRelease: () => RegExp = lazyRegex(`(?<=(?:${RELEASE_WORD}).{0,60})`, "iy");
const addressed: () => RegExp = lazyRegex(`(?<=(?<![a-z])(?:${ADDRESS_WORD})(?:${GAP}|[_-])|//)`, "iy");
const directed: () => RegExp = lazyRegex(String.raw`(?<=\b(?:from|to) )`, "iy");
/** What follows an X.500 object identifier in a schema or a certificate's name. */
const defined: () => RegExp = lazyRegex(" NAME [('\"]|=#", "y");
const ported: () => RegExp = lazyRegex(String.raw`[:#]\d|/\d{1,5}(?![.\w])| port `, "y");

/** Small numbers, or a browser's `120.0.x.y`. Few addresses outside 10/8 look like that. */
function hasVersionNumbers(address: number): boolean {
  const major = address >>> 24;
  const minor = (address >>> 16) & 255;
  if (major === 10) return (address & 255) === 0;
  return (major <= 30 && minor <= 40) || (minor === 0 && major < 172);
}

/** Spares most addresses the regex: no word for a version ends as "from", "to", "at", "client" and "ip" do. */
function followsPreposition(text: string, start: number): boolean {
  const last = codeAt(text, start - 2);
  return codeAt(text, start - 1) === 32 && (last === 109 || last === 111 || last === 116 || last === 112);
}

export function isVersion(text: string, start: number, end: number, address: number): boolean {
  if (!followsPreposition(text, start) && matchesAt(named(), text, start)) return true;
  if (!hasVersionNumbers(address)) return false;
  if (address >>> 24 === 2 && matchesAt(defined(), text, end)) return true;
  if (matchesAt(ported(), text, end) || matchesAt(addressed(), text, start)) return false;
  if ((address & 255) === 0 && !matchesAt(directed(), text, start)) return true;
  if (matchesAt(glued(), text, start) || matchesAt(suffixed(), text, end)) return true;
  return matchesAt(ofProgram(), text, start) || matchesAt(nearRelease(), text, start);
}
