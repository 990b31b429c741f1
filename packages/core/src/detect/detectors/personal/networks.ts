import { matchAt, sticky } from "../../patterns.ts";

/** `/24`, `/255.255.255.0`, ` netmask 255.255.255.0`, or a routing table's row, which has the gateway between. */
const PREFIX = sticky(
  String.raw`(?:\\?/|%2f)(\d{1,3})(?!\.\d|\w)|(?:/|[ \t]{1,24}(?:(?:net)?mask[ :=]{1,2}|[\d.*]{1,15}[ \t]{1,24})??)(255(?:\.\d{1,3}){3})`,
  "i",
);

/** The prefix length that is written after an address. */
export function prefixAfter(text: string, end: number): number | undefined {
  const [, length, netmask] = matchAt(PREFIX, text, end) ?? [];
  if (netmask !== undefined) return Math.clz32(~addressOf(netmask.split(".")));
  return length === undefined ? undefined : Number(length);
}

export function addressOf(octets: readonly string[]): number {
  return octets.reduce((address, octet) => (address << 8) | Number(octet), 0);
}

/** Unspecified, loopback, multicast, netmasks and pseudonyms: addresses that are nobody's. */
export function isImpersonal(address: number): boolean {
  const first = address >>> 24;
  return first === 0 || first === 127 || first >= 224 || (~address & (~address + 1)) === 0;
}
