import { createHmac, type Hmac } from "../../keys/hmac.ts";
import { caching } from "../../text/bounded-cache.ts";
import { createSubnets } from "./subnets.ts";

/** Pseudonyms that are still addresses, in ranges that no host has. */
export interface AddressPseudonyms {
  /** Whether addresses of one network stay together, so that a network's own address depends on its prefix length. */
  readonly keepsSubnets: boolean;
  /** From the 32 bits. `prefix` is the length of the network whose own address this is. */
  v4(address: number, prefix?: number): string;
  /** From the eight groups. */
  v6(groups: readonly number[], prefix?: number): string;
}

const CACHE_BITS = 16;

/** Each octet, and then each with a dot before it. */
let octets: string[] | undefined;

export function dotted(address: number): string {
  octets ??= Array.from({ length: 512 }, (_, at) => (at < 256 ? `${at}` : `.${at - 256}`));
  const tail = `${octets[256 + ((address >>> 8) & 255)]}${octets[256 + (address & 255)]}`;
  return `${octets[address >>> 24]}${octets[256 + ((address >>> 16) & 255)]}${tail}`;
}

export function createAddressPseudonyms(key: Uint8Array, subnets: boolean): AddressPseudonyms {
  return subnets ? bySubnet(key) : unrelated(key);
}

/** In 240.0.0.0/4 and 100::/64. */
function unrelated(key: Uint8Array): AddressPseudonyms {
  let hmac: Hmac | undefined;
  const digestOf = (canonical: string): Int32Array => {
    hmac ??= createHmac(key, "ip");
    return hmac(canonical);
  };
  return {
    keepsSubnets: false,
    v4: cachedV4((address) => 0xf0000000 | ((digestOf(dotted(address))[0] as number) >>> 4)),
    v6(groups: readonly number[]): string {
      const [high = 0, low = 0] = digestOf(hexGroups(groups));
      return `100::${hexGroups([high >>> 16, high & 0xffff, low >>> 16, low & 0xffff])}`;
    },
  };
}

function bySubnet(key: Uint8Array): AddressPseudonyms {
  const subnets = createSubnets(key);
  const ofHost = cachedV4(subnets.v4);
  return {
    keepsSubnets: true,
    v4: (address, prefix) =>
      prefix === undefined ? ofHost(address) : dotted(subnets.v4(address) & (-1 << (32 - prefix))),
    v6(groups: readonly number[], prefix: number = 128): string {
      const kept = (at: number): number => Math.min(Math.max(prefix - at * 16, 0), 16);
      const written = hexGroups(subnets.v6(groups).map((group, at) => group & (0xffff0000 >>> kept(at))));
      // Only the later half can be all zeros other than by chance.
      return written.replace(/(?::0){3,7}(?::|$)/, "::");
    },
  };
}

/**
 * A slot for each hash, so a new address on every line costs one overwrite and no memory. The text is kept only for
 * an address that has come twice.
 */
function cachedV4(map: (address: number) => number): (address: number) => string {
  const slots = new Int32Array(2 << CACHE_BITS);
  const texts = new Array<string | undefined>(1 << CACHE_BITS);
  return (address) => {
    const slot = Math.imul(address, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (caching.enabled && slots[slot * 2] === address && address !== 0) {
      texts[slot] ??= dotted(slots[slot * 2 + 1] as number);
      return texts[slot];
    }
    const mapped = map(address);
    slots[slot * 2] = address;
    slots[slot * 2 + 1] = mapped;
    texts[slot] = undefined;
    return dotted(mapped);
  };
}

function hexGroups(groups: readonly number[]): string {
  return groups.map((group) => group.toString(16)).join(":");
}
