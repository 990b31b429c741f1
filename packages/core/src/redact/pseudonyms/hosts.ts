import { createPseudonyms, type Pseudonyms } from "./names.ts";

/**
 * `db1` becomes `host-<12 hex>`, and `db1.example.com` the same with `.domain-<12 hex>.invalid` after it. So a short
 * name and its full name can be joined, and two hosts called `www` stay apart.
 */
export function createHostPseudonyms(key: Uint8Array): Pseudonyms {
  const ofHost = createPseudonyms("host", key);
  const ofDomain = createPseudonyms("domain", key);
  return (name) => {
    const [host, domain] = hostAndDomain(name.toLowerCase());
    return domain === undefined ? ofHost(host) : `${ofHost(host)}.${ofDomain(domain)}.invalid`;
  };
}

/** A name's first label, and the rest. */
export function hostAndDomain(name: string): [host: string, domain?: string] {
  const dot = name.indexOf(".");
  return dot < 0 ? [name] : [name.slice(0, dot), name.slice(dot + 1)];
}
