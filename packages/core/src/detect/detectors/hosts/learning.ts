import type { Edit } from "../../../clean/block.ts";
import type { CleanOptions, SweptValue } from "../../../clean/options.ts";
import { LogrinseError } from "../../../errors/logrinse-error.ts";
import { holdsStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import { detach } from "../../../text/detach.ts";
import { isPublic } from "./names.ts";

const HOST_NAME = /^[a-z\d_][\w.-]{0,252}$/;

/** Collects the host names of a first reading. */
export class HostLearning {
  private readonly names: Set<string> = new Set();

  /** Names that no detector of hosts has judged, which only `hosts` asks for. */
  private readonly others: Set<string> = new Set();

  learn(edits: readonly Edit[]): void {
    for (const { kind, rule, value } of edits) {
      if (kind === "personal" && rule === "host") addTo(this.names, value);
      // `pat@db1.example.com` goes whole, as an email address.
      if (kind === "personal" && rule === "email") this.add(value.slice(value.lastIndexOf("@") + 1));
    }
  }

  /** Takes a name that something other than its line shows to be a host's. */
  add(name: string): void {
    addTo(this.others, name);
  }

  /** What is to be swept, by the options of the run. */
  values({ hosts }: Pick<CleanOptions, "hosts"> = {}): SweptValue[] {
    const others = hosts ? [...this.others].filter((name) => !isPublic(name)) : [];
    return [...new Set([...this.names, ...others])].sort().map((value) => ({ rule: "host", kind: "personal", value }));
  }

  /** The options of the second reading. */
  apply(options: CleanOptions): CleanOptions {
    const { swept = [] } = options;
    const known = new Set(swept.filter(({ rule }) => rule === "host").map(({ value }) => value));
    return { ...options, swept: [...swept, ...this.values(options).filter(({ value }) => !known.has(value))] };
  }
}

function addTo(names: Set<string>, written: string): void {
  const name = written.toLowerCase();
  if (!names.has(name) && HOST_NAME.test(name) && !holdsStandIn(name)) names.add(detach(name));
}

/** Whether these options replace host names, and so need a first reading. */
export function wantsHosts({ hosts, domain }: Pick<CleanOptions, "hosts" | "domain">): boolean {
  return Boolean(hosts || domain?.length);
}

/**
 * A domain in lower case, without a wildcard or an outer dot.
 * @throws LogrinseError if it is none.
 */
export function checkedDomain(given: unknown): string {
  const domain = String(given)
    .trim()
    .toLowerCase()
    .replace(/^\*?\.|\.$/g, "");
  if (typeof given === "string" && domain.length > 1 && HOST_NAME.test(domain) && !domain.includes("..")) return domain;
  throw new LogrinseError(
    `"${given}" is no domain; give one such as corp.example.com, with other letters than a to z in their xn-- form`,
  );
}
