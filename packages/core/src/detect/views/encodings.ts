import { characterWidth } from "../../text/utf8.ts";

/** How one run of text spells bytes. */
export interface Encoding {
  /** As `explain` prints it. */
  readonly name: string;
  /** How many bytes are written together: 3 in Base64. */
  readonly groupBytes: number;
  /** Where the group that holds this byte starts and ends in the run. */
  startOf(byte: number): number;
  endOf(byte: number): number;
  encode(bytes: Uint8Array): string;
}

export function fromBase64(run: string): Uint8Array {
  const digits = run.replace(/[-_=]/g, (sign) => (sign === "-" ? "+" : sign === "_" ? "/" : ""));
  // A run that was cut short may end in a digit that spells no byte.
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** One character for each byte. */
export function binaryOf(bytes: Uint8Array): string {
  let binary = "";
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return binary;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(binaryOf(bytes));
}

/** Base64 with the alphabet and padding of this run. Where it shows neither, `inUrl` decides. */
export function base64Like(run: string, inUrl: boolean): Encoding {
  const isUnpadded = run.length % 4 !== 0 || (inUrl && !run.endsWith("="));
  const isUrlSafe = /[-_]/.test(run) || (isUnpadded && !/[+/]/.test(run));
  return {
    name: "base64",
    groupBytes: 3,
    startOf: (byte) => Math.floor(byte / 3) * 4,
    endOf: (byte) => Math.min(run.length, Math.floor(byte / 3) * 4 + 4),
    encode(bytes: Uint8Array): string {
      const standard = isUnpadded ? toBase64(bytes).replaceAll("=", "") : toBase64(bytes);
      return isUrlSafe ? standard.replaceAll("+", "-").replaceAll("/", "_") : standard;
    },
  };
}

export function fromHex(run: string): Uint8Array {
  const bytes = new Uint8Array(run.length >> 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = Number.parseInt(run.slice(at * 2, at * 2 + 2), 16);
  return bytes;
}

export function hexOf(byte: number, inCapitals: boolean): string {
  const digits = byte.toString(16).padStart(2, "0");
  return inCapitals ? digits.toUpperCase() : digits;
}

/** Hex in the case of this run. */
export function hexLike(run: string): Encoding {
  const inCapitals = /[A-F]/.test(run);
  return {
    name: "hex",
    groupBytes: 1,
    startOf: (byte) => byte * 2,
    endOf: (byte) => byte * 2 + 2,
    encode: (bytes) => Array.from(bytes, (byte) => hexOf(byte, inCapitals)).join(""),
  };
}

/** Fewer bytes of text in a row come about by chance. The scanner asks for as many. */
export const SHORTEST_TEXT = 9;
/** Of random bytes, two in five are text. */
const MOSTLY_TEXT = 0.7;
const SPACE = 32;

/** Calls `take` for each stretch of text in UTF-8. NUL counts, since it parts the words of a command line and fills UTF-16. */
function eachText(bytes: Uint8Array, take: (start: number, end: number) => void): void {
  let start = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] as number;
    const width = characterWidth(bytes, at);
    const isText = width > 1 || (byte >= SPACE && byte < 127) || byte === 0 || isSpacing(byte);
    if (!isText && start < at) take(start, at);
    at += width;
    if (!isText) start = at;
  }
  if (start < bytes.length) take(start, bytes.length);
}

function isSpacing(byte: number): boolean {
  return byte === 9 || byte === 10 || byte === 13;
}

/** The most bytes in a row that are text. */
export function longestText(bytes: Uint8Array): number {
  let longest = 0;
  eachText(bytes, (start, end) => {
    longest = Math.max(longest, end - start);
  });
  return longest;
}

/**
 * The bytes as detectors read them. Control bytes part words and fields, and become spaces. So does all of binary data
 * but its stretches of text, since a large blob spells `pw=` somewhere by chance.
 */
export function readable(bytes: Uint8Array): Uint8Array {
  const stretches = new Uint8Array(bytes.length);
  let text = 0;
  eachText(bytes, (start, end) => {
    text += end - start;
    if (end - start >= SHORTEST_TEXT) stretches.set(bytes.subarray(start, end), start);
  });
  return (text >= bytes.length * MOSTLY_TEXT ? bytes : stretches).map((byte) =>
    byte < SPACE && !isSpacing(byte) ? SPACE : byte,
  );
}

/** The ASCII text that a whole value of hex or Base64 spells, if it spells any. */
export function textIn(value: string): string | undefined {
  const isHex = value.length % 2 === 0 && /^[\da-f]+$/i.test(value);
  const digits = isHex ? value : /^([\w+/-]+)={0,2}$/.exec(value)?.[1];
  if (digits === undefined || digits.length % 4 === 1) return undefined;
  const text = binaryOf(isHex ? fromHex(digits) : fromBase64(digits));
  return /^[\0\t\n\r -~]+$/.test(text) ? text : undefined;
}
