import type { Edit } from "../clean/block.ts";
import { lazy } from "../detect/patterns.ts";
import { hostAndDomain } from "../redact/pseudonyms/hosts.ts";

/** What each pseudonym stands for: one name, or several spellings of it. */
export type Names = ReadonlyMap<string, ReadonlySet<string>>;

/** The rules whose edits write pseudonyms. */
export const PSEUDONYM_RULES: readonly string[] = [
  "email",
  "ip",
  "mac",
  "user",
  "phone",
  "ssn",
  "iban",
  "host",
  "term",
];

const NAMED: string = String.raw`(?:mac|user|phone|ssn|iban|host|term)-[\da-f]{12}|domain-[\da-f]{12}(?:\.invalid)?|email-[\da-f]{12}(?:(?:@|%40)redacted\.invalid)?`;
const RESERVED_OCTET: string = String.raw`2(?:4\d|5[0-5])`;
const IPV4: string = String.raw`(?<!\d|\d\.)${RESERVED_OCTET}(?:(?:\.\d{1,3}){3}|(?:-\d{1,3}){3})(?!\d)`;
const REVERSED: string = String.raw`(?<!\d)(?:\d{1,3}\.){3}${RESERVED_OCTET}(?=\.in-addr\.arpa)`;
const IPV6: string = String.raw`(?<![\da-f])100(?:(?::|%3a)[\da-f]{0,4}){2,8}`;
const PSEUDONYM = lazy(() => new RegExp(`(${NAMED})|(${REVERSED})|(${IPV4})|${IPV6}`, "gi"));

const reversed = (address: string): string => address.split(".").reverse().join(".");
const networkOf = (address: string): string => address.slice(0, address.lastIndexOf("."));
const unpadded = (address: string): string => address.split(".").map(Number).join(".");

/** The pseudonyms that an edit writes, each with the name behind it. A secret has none. */
export function namesIn({ kind, rule, value, replacement }: Edit): [pseudonym: string, name: string][] {
  if (kind !== "personal") return [];
  if (rule === "ip") return addressIn(replacement, value);
  const [first, second] = replacement.match(/[a-z]{3,6}-[\da-f]{12}/g) ?? [];
  if (!first?.startsWith(rule)) return [];
  const [host, domain] = hostAndDomain(value);
  return rule === "host" && second && domain
    ? [
        [first, host],
        [second, domain],
      ]
    : [[first, value]];
}

function addressIn(replacement: string, value: string): [string, string][] {
  const written = replacement.replace(/%3a/gi, ":").replaceAll("-", ".");
  if (/^100:[\da-f:]+$/.test(written)) return [[written, value.toLowerCase()]];
  const [address] = written.match(/(?:\d{1,3}\.){3}\d{1,3}$/) ?? [];
  if (address === undefined) return [];
  if (address !== written) return [[address, value.replace(/^::ffff:/i, "")]];
  // No address that is replaced starts as high as a pseudonym does.
  const isReversed = Number.parseInt(address, 10) < 240 || Number.parseInt(value, 10) >= 224;
  return [isReversed ? [reversed(address), reversed(unpadded(value))] : [address, unpadded(value)]];
}

/** Turns pseudonyms back into names, and counts them. */
export class Revealer {
  revealed: number = 0;
  /** The pseudonyms that the names lack. A real address may lie in the reserved ranges, so one counts only beside a known neighbour. */
  readonly unknown: Set<string> = new Set();
  /** The pseudonyms that stand for several addresses. */
  readonly ambiguous: Set<string> = new Set();

  /** The /24 of each IPv4 pseudonym. */
  private readonly networks: ReadonlySet<string>;

  constructor(private readonly names: Names) {
    this.networks = new Set([...names.keys()].filter((name) => name.includes(".")).map(networkOf));
  }

  reveal(text: string): string {
    return text.replace(PSEUDONYM(), (found: string, named?: string, backwards?: string, v4?: string) => {
      const name = named
        ? this.name(named)
        : backwards
          ? this.v4(reversed(backwards), reversed)
          : v4
            ? this.v4Written(v4)
            : this.v6(found);
      if (name !== undefined) this.revealed++;
      return name ?? found;
    });
  }

  private name(found: string): string | undefined {
    const pseudonym = found.slice(0, found.indexOf("-") + 13).toLowerCase();
    const [name] = this.names.get(pseudonym) ?? [];
    if (name === undefined) this.unknown.add(pseudonym);
    return found.includes("%40") ? name?.replace("@", "%40") : name;
  }

  private v4Written(found: string): string | undefined {
    return this.v4(found.replaceAll("-", "."), (address) =>
      found.includes("-") ? address.replaceAll(".", "-") : address,
    );
  }

  private v4(pseudonym: string, spell: (address: string) => string): string | undefined {
    const addresses = [...(this.names.get(pseudonym) ?? [])].sort();
    if (addresses.length > 1) this.ambiguous.add(pseudonym);
    if (addresses.length === 0 && this.networks.has(networkOf(pseudonym))) this.unknown.add(pseudonym);
    return addresses.length === 0 ? undefined : addresses.map(spell).join("|");
  }

  /** What was found may have taken in a port or a colon, so shorter readings are tried too. */
  private v6(found: string): string | undefined {
    const colon = /%3a/i.exec(found)?.[0] ?? ":";
    const groups = found.split(colon);
    for (let count = groups.length; count > 2; count--) {
      const [address] = this.names.get(groups.slice(0, count).join(":").toLowerCase()) ?? [];
      if (address !== undefined) return [address.replaceAll(":", colon), ...groups.slice(count)].join(colon);
    }
    return undefined;
  }
}
