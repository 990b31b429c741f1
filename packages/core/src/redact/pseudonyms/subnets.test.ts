import { createHmac } from "node:crypto";
import { BlockList } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clean } from "../../clean/cleaner.ts";
import { SAMPLE_KEY } from "./names.ts";

const options = { subnets: true, key: SAMPLE_KEY };
const cleaned = (text) => clean(text, options).text;
const SETTINGS = { seed: 4, numRuns: 300 };

// People join cleaned logs across years, so these must never change.
test.each([
  ["192.0.2.44", "243.238.78.44"],
  ["192.0.2.45", "243.238.78.45"],
  ["198.51.100.7", "250.253.34.7"],
  ["10.1.2.3", "240.10.57.3"],
  ["10.1.0.0/16", "240.10.0.0/16"],
  ["10.0.0.0/8", "240.0.0.0/8"],
  ["2001:db8::7a", "100:202c:a27:d466::7a"],
  ["2001:db8:1:2:3:4:5:6", "100:202c:a26:a058:8ba7:1ec8:e51e:8606"],
  ["2001:db8:1::/48", "100:202c:a26::/48"],
])("gives the pinned pseudonym of %s", (address, pseudonym) => expect(cleaned(address)).toBe(pseudonym));

test("agrees with the documented derivation, by Node's HMAC", () => {
  const digest = (text) => createHmac("sha256", Buffer.from(SAMPLE_KEY, "hex")).update(`subnet:${text}`).digest();
  const scramble = (earlier, byte) => {
    const bits = [...digest(earlier)].map((each) => each.toString(2).padStart(8, "0")).join("");
    const own = byte.toString(2).padStart(8, "0");
    return Number.parseInt(
      [...own].map((bit, at) => bit ^ bits[Number.parseInt(`1${own.slice(0, at)}`, 2)]).join(""),
      2,
    );
  };
  const property = fc.property(fc.constantFrom(10, 100, 172, 192, 198, 203), fc.nat(255), fc.nat(255), (a, b, c) => {
    const first = { 10: 240, 100: 241, 172: 242, 192: 243 }[a] ?? 244 + (digest(a)[0] % 11);
    expect(cleaned(`ip=${a}.${b}.${c}.9`)).toBe(`ip=${first}.${scramble(`${a}.`, b)}.${scramble(`${a}.${b}.`, c)}.9`);
  });
  fc.assert(property, SETTINGS);
});

const holds = (network, address, type) => {
  const list = new BlockList();
  list.addSubnet(network.split("/")[0], Number(network.split("/")[1]), type);
  return list.check(address, type);
};

test("an IPv4 network of any size keeps its own address and its members, and no others", () => {
  const dotted = (bits) => [10, (bits >> 16) & 255, (bits >> 8) & 255, bits & 255].join(".");
  const property = fc.property(fc.nat(0xffffff), fc.integer({ min: 9, max: 30 }), (bits, prefix) => {
    const size = 2 ** (32 - prefix);
    const text = `ip=${dotted(bits & -size)}/${prefix} ip=${dotted(bits)} ip=${dotted(bits ^ size)}`;
    const [network, member, stranger] = cleaned(text).replaceAll("ip=", "").split(" ");
    expect(network.split(/[./]/, 4).reduce((sum, octet) => sum * 256 + Number(octet)) % size).toBe(0);
    expect([member, stranger].map((address) => holds(network, address, "ipv4"))).toEqual([true, false]);
    expect(holds("240.0.0.0/4", stranger, "ipv4")).toBe(true);
  });
  fc.assert(property, SETTINGS);
});

test("an IPv6 /48 and /64 do too, and a second cleaning changes nothing", () => {
  const group = fc.integer({ min: 1, max: 0xfffe }).map((each) => each.toString(16));
  const property = fc.property(group, group, group, (site, net, host) => {
    const base = `2001:db8:${site}`;
    const result = cleaned(`${base}::/48 ${base}:${net}::/64 ${base}:${net}::${host} ${base}:ffff::1 2001:db8:ffff::1`);
    const [large, small, ...addresses] = result.split(" ");
    expect([large, small]).toEqual([expect.stringMatching(/^100(:\w+){1,2}::\/48$/), expect.stringMatching(/::\/64$/)]);
    expect(addresses.map((address) => holds(large, address, "ipv6"))).toEqual([true, true, false]);
    expect(addresses.map((address) => holds(small, address, "ipv6"))).toEqual([true, false, false]);
    expect(cleaned(result)).toBe(result);
  });
  fc.assert(property, SETTINGS);
});

test("a netmask counts as a prefix length, also in a routing table", () => {
  const network = cleaned("10.1.0.0/16").replace("/16", "");
  for (const rest of [" netmask 255.255.0.0", "/255.255.0.0", "    0.0.0.0    255.255.0.0  U"])
    expect(cleaned(`10.1.0.0${rest}`)).toBe(network + rest);
});
