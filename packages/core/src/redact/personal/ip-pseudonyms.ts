import { createHmac, type Hmac } from "../../keys/hmac.ts";
import type { Mark } from "../rule.ts";

/** Pseudonyms that are still addresses, in ranges that no host has. */
export interface IpPseudonyms {
  /** In 240.0.0.0/4. `address` is the 32 bits, and `text.slice(start, end)` its plain dotted form. */
  v4(address: number, text: string, start: number, end: number): Mark;
  /** In 100::/64, from the eight groups. */
  v6(groups: readonly number[]): Mark;
}

const CACHE_BITS: number = 14;

/** Each octet, and then each with a dot before it. */
let octets: string[] | undefined;

export function dotted(address: number): string {
  octets ??= Array.from({ length: 512 }, (_: unknown, at: number): string => (at < 256 ? `${at}` : `.${at - 256}`));
  const tail = `${octets[256 + ((address >>> 8) & 255)]}${octets[256 + (address & 255)]}`;
  return `${octets[address >>> 24]}${octets[256 + ((address >>> 16) & 255)]}${tail}`;
}

/** Unspecified, loopback, multicast, netmasks and pseudonyms: addresses that are nobody's. */
export function isImpersonal(address: number): boolean {
  const first = address >>> 24;
  return first === 0 || first === 127 || first >= 224 || (~address & (~address + 1)) === 0;
}

export function createIpPseudonyms(key: Uint8Array): IpPseudonyms {
  // A slot for each hash: a new address on every line costs one overwrite, and no memory.
  const slots = new Int32Array(2 << CACHE_BITS);
  let hmac: Hmac | undefined;
  return {
    v4(address: number, text: string, start: number, end: number): Mark {
      const slot = (Math.imul(address, 0x9e3779b1) >>> (32 - CACHE_BITS)) * 2;
      if (slots[slot] !== address) {
        hmac ??= createHmac(key, "ip");
        slots[slot] = address;
        slots[slot + 1] = 0xf0000000 | ((hmac(text, start, end)[0] as number) >>> 4);
      }
      return { rule: "ip", replacement: dotted(slots[slot + 1] as number) };
    },
    v6(groups: readonly number[]): Mark {
      hmac ??= createHmac(key, "ip");
      const [high = 0, low = 0] = hmac(hexGroups(groups));
      return { rule: "ip", replacement: `100::${hexGroups([high >>> 16, high & 0xffff, low >>> 16, low & 0xffff])}` };
    },
  };
}

function hexGroups(groups: readonly number[]): string {
  return groups.map((group: number): string => group.toString(16)).join(":");
}
