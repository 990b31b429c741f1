import { createHmac } from "../../keys/hmac.ts";

/** Maps addresses so that those which share a network before still share one after. */
export interface Subnets {
  /** Into 240.0.0.0/4. Both are the 32 bits. */
  v4(address: number): number;
  /** Into 100::/16. Both are the eight groups. */
  v6(groups: readonly number[]): number[];
}

/** The first octets of the private ranges. Each has a first octet to itself, so two private addresses never collide. */
const PRIVATE: readonly number[] = [10, 100, 172, 192];
const FIRST_RESERVED: number = 240;
/** 244 to 254. An address that starts with 255 would look like a netmask. */
const SHARED_OCTETS: number = 11;

/** The derivation is in docs/pseudonyms.md, and must never change. */
export function createSubnets(key: Uint8Array): Subnets {
  const hmac = createHmac(key, "subnet");

  /**
   * Flips each bit of a byte by the bits before it, so that bytes with a common start keep one. The digest of the earlier
   * bytes holds a flip for each of the 255 starts: for those of `101`, the flip is the digest's bit number `0b1101`.
   */
  function scramble(earlier: string, byte: number): number {
    const digest = hmac(earlier);
    let flips = 0;
    for (let known = 0; known < 8; known++) {
      const bit = (256 | byte) >> (8 - known);
      flips = (flips << 1) | (((digest[bit >> 5] as number) >>> (31 - (bit & 31))) & 1);
    }
    return byte ^ flips;
  }

  function firstOctet(octet: number): number {
    const place = PRIVATE.indexOf(octet);
    return (
      FIRST_RESERVED +
      (place >= 0 ? place : PRIVATE.length + (((hmac(`${octet}`)[0] as number) >>> 24) % SHARED_OCTETS))
    );
  }

  return {
    v4(address: number): number {
      const [a, b, c] = [address >>> 24, (address >>> 16) & 255, (address >>> 8) & 255];
      return (firstOctet(a) << 24) | (scramble(`${a}.`, b) << 16) | (scramble(`${a}.${b}.`, c) << 8) | (address & 255);
    },
    v6(groups: readonly number[]): number[] {
      const hex = groups.map((group) => group.toString(16).padStart(4, "0")).join("");
      const byte = (at: number): number =>
        scramble(`${hex.slice(0, at * 2)}:`, Number.parseInt(hex.slice(at * 2, at * 2 + 2), 16));
      const network = [
        0x100,
        (hmac(hex.slice(0, 8))[0] as number) >>> 16,
        (byte(4) << 8) | byte(5),
        (byte(6) << 8) | byte(7),
      ];
      const [high = 0, low = 0] = /^0+$/.test(hex.slice(16, 30)) ? [] : hmac(hex.slice(0, 30));
      return [...network, high >>> 16, high & 0xffff, low >>> 16, (low & 0xff00) | ((groups[7] as number) & 255)];
    },
  };
}
