import type { CleanOptions } from "../../../clean/options.ts";
import { createHostPseudonyms } from "../../../redact/pseudonyms/hosts.ts";
import { cached } from "../../../text/bounded-cache.ts";
import { isLetter } from "../../../text/characters.ts";
import type { Signal } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import type { View } from "../../views/view.ts";
import { type Certainty, createNameFinder } from "../personal/contexts.ts";
import { runEnd } from "../personal/edges.ts";
import { answered } from "../personal/value-signals.ts";
import { HOST_CONTEXTS, HOSTS_FILE } from "./contexts.ts";
import { endsName, nameStart } from "./dotted-names.ts";
import { KnownHosts } from "./known-hosts.ts";
import { wantsHosts } from "./learning.ts";
import { listDetector } from "./lists.ts";
import { domainOf, isKnownEnding } from "./names.ts";
import { contextSamples, endingSamples, hostsFileSamples } from "./samples.ts";
import { NO_HOST_AT_ALL, NO_HOST_BY_ENDING, NO_LIKELY_HOST, NO_POSSIBLE_HOST, PUBLIC_NAME } from "./signals.ts";
import { DOUBTFUL_ENDINGS, PLAIN_ENDINGS, PRIVATE_ENDINGS } from "./vocabulary.ts";

/** All that depends on a name alone: its pseudonym, and the signals against it in each kind of place. */
interface Host extends Record<Certainty | "byEnding" | "known", readonly Signal[] | undefined> {
  readonly replacement: string;
}

const MOST_KEYWORDS = 128;
const FURTHEST_ADDRESS = 40;

type Propose = (view: View, start: number, name: string, place: Exclude<keyof Host, "replacement">) => boolean;

/** The user's own domains, which are in lower case, win over every reason to leave a name. */
export function hostDetectors(options: Pick<CleanOptions, "hosts" | "domain" | "swept">, key: Uint8Array): Detector[] {
  if (!wantsHosts(options)) return [];
  const { hosts, domain: domains = [], swept = [] } = options;
  const learned = swept.flatMap(({ kind, rule, value }) =>
    kind === "personal" && rule === "host" ? [value.toLowerCase()] : [],
  );
  const pseudonyms = createHostPseudonyms(key);
  const given = new Set(domains);
  const hostOf = cached((name): Host => {
    const sure = answered(NO_HOST_AT_ALL, name);
    const isGiven = domainOf(name.toLowerCase(), given) !== undefined;
    const unlessGiven = (against: readonly Signal[] | undefined): typeof against => (isGiven ? undefined : against);
    return {
      replacement: pseudonyms(name),
      sure: unlessGiven(sure),
      likely: unlessGiven(answered(NO_LIKELY_HOST, name)),
      possible: unlessGiven(answered(NO_POSSIBLE_HOST, name)),
      byEnding: unlessGiven(sure ?? NO_HOST_BY_ENDING),
      known: unlessGiven(answered([PUBLIC_NAME], name)),
    };
  });
  /** The name that was just taken, which the next detector often finds again. */
  const last: { view?: View; start: number; end: number } = { start: 0, end: 0 };
  const propose: Propose = (view, start, value, place) => {
    const end = start + value.length;
    if (view === last.view && start >= last.start && end <= last.end) return true;
    const host = hostOf(value);
    const { replacement } = host;
    if (
      view.propose({ start, end, rule: "host", binding: "shape", value, replacement, against: host[place] }) === "keep"
    )
      return false;
    last.view = view;
    last.start = start;
    last.end = end;
    return true;
  };
  const known = new KnownHosts(domains, learned);
  return [
    ...(hosts
      ? [
          byContext(propose),
          inHostsFile(propose),
          byEnding(propose),
          listDetector((view, start, name) => propose(view, start, name, "likely")),
        ]
      : []),
    ...(known.names.length > 0 ? [byName(known, learned, propose)] : []),
  ];
}

function byContext(propose: Propose): Detector {
  return {
    name: "host-context",
    kind: "personal",
    description:
      "A host's name in a syslog head, a URL, a header, a field, a directive, a prompt or a command, or beside its address or port",
    samples: contextSamples,
    ...createNameFinder<View>(HOST_CONTEXTS, propose),
  };
}

function inHostsFile(propose: Propose): Detector {
  return {
    name: "hosts-file",
    kind: "personal",
    description: "The names after the address that starts a line, as in `/etc/hosts`",
    samples: hostsFileSamples,
    ...createNameFinder<View>(HOSTS_FILE, propose),
    dismiss(text: string, at: number): number {
      if (at <= FURTHEST_ADDRESS) return 0;
      // Only after an escaped line end can an address further in start a line.
      const backslash = text.indexOf("\\", at - FURTHEST_ADDRESS);
      return backslash < 0 ? text.length : backslash > at ? backslash : 0;
    },
  };
}

function byEnding(propose: Propose): Detector {
  return {
    name: "host-ending",
    kind: "personal",
    description: "A dotted name that ends as a domain does, in public or in a private network",
    samples: endingSamples,
    keywords: [...PLAIN_ENDINGS(), ...PRIVATE_ENDINGS(), ...DOUBTFUL_ENDINGS()].map((ending) => `.${ending}`),
    find(view: View, dot: number): number {
      const { text } = view;
      const end = runEnd(text, dot + 1, isLetter);
      const written = text.slice(dot + 1, end);
      const ending = written.toLowerCase();
      if (!isKnownEnding(ending) || !endsName(text, end, ending.length > 2 && !DOUBTFUL_ENDINGS().has(ending)))
        return end;
      const start = nameStart(text, dot);
      const name = text.slice(start, end);
      // `System.IO` is code, and `EXAMPLE.COM` a Kerberos realm.
      if (start < dot && (written === ending || name === name.toUpperCase())) propose(view, start, name, "byEnding");
      return end;
    },
  };
}

function byName(known: KnownHosts, learned: readonly string[], propose: Propose): Detector {
  // A literal's hit goes to every detector that has literals. A syslog head's host is on every line, so it is a keyword.
  const bare = new Set(learned.filter((name) => !name.includes(".")));
  const keywords = known.names.filter((name) => bare.has(name)).slice(0, MOST_KEYWORDS);
  return {
    name: "host-known",
    kind: "personal",
    description: "A host that was found elsewhere in the input, and every name under its domain or one that is given",
    keywords,
    literals: known.names.filter((name) => !keywords.includes(name)),
    find(view: View, at: number): number {
      const name = known.nameAt(view.text, at);
      if (name) propose(view, name.start, view.text.slice(name.start, name.end), "known");
      return at + 1;
    },
  };
}
