import { holdsStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import type { Signal } from "../../candidate.ts";
import { before, matchesAt, sticky } from "../../patterns.ts";
import type { ValueSignal } from "../personal/value-signals.ts";
import { isFileEnding, isGeneric, isKnownEnding, isMachineLike, isPublic, isRole } from "./names.ts";
import { CODE_ROOTS, DOUBTFUL_ENDINGS, NO_HOST, PACKAGE_ROOTS, PRIVATE_ENDINGS } from "./vocabulary.ts";

interface Labels {
  readonly all: readonly string[];
  readonly first: string;
  readonly last: string;
}

function labelsOf(name: string): Labels {
  const all = name.toLowerCase().split(".");
  return { all, first: all[0] as string, last: all.at(-1) as string };
}

const isClassic = (ending: string): boolean => /^(?:com|net|org|edu|gov)$/.test(ending);

export const PUBLIC_NAME: ValueSignal = {
  name: "public-name",
  holds: ({ value }) => isPublic(value.toLowerCase()),
  samples: ["see «docs.python.org»", "«sts.us-east-1.amazonaws.com»", "«localhost.localdomain»"],
  nearMisses: ["«globex-prod.s3.amazonaws.com»", "«db1.example.com»", "«notgithub.com»", "«pc7.corp.microsoft.com»"],
};

/** Against a name that its context leaves no doubt of. */
export const NO_HOST_AT_ALL: readonly ValueSignal[] = [
  {
    name: "no-host",
    holds: ({ value }) =>
      NO_HOST().has(value.toLowerCase()) ||
      /^[\d_.-]+[a-z]{0,2}$|^(?:db|my|the|remote|server|[a-z_.]{1,40}[_.])?host(?:_?name)?$/i.test(value),
    samples: ["host=«localhost»", "host=«192.0.2.1»", "host=«db_host»"],
    nearMisses: ["host=«3com-sw1»"],
  },
  {
    name: "already-cleaned",
    holds: ({ value }) => holdsStandIn(value) && !isClassic(labelsOf(value).last),
    samples: ["host=«host-9b61b1f1074c»"],
    nearMisses: ["host=«host-17»", "«term-9b61b1f1074c.example.com»"],
  },
  PUBLIC_NAME,
  {
    name: "package-or-object",
    holds({ value }): boolean {
      const { all, first, last } = labelsOf(value);
      const isRooted = PACKAGE_ROOTS().has(first) || CODE_ROOTS().has(first);
      return (
        all.length > 1 &&
        ((isRooted && !isClassic(last)) || /^(?:java|system|android|com|org)\.|\.[a-z]*[A-Z][a-z][^.]*$/.test(value))
      );
    },
    samples: ["«org.globex.internal»", "«java.net»", "host=«self.host»", "server=«shop.web.Server»"],
    nearMisses: ["«de.globex.com»", "«DB1.GLOBEX.COM»"],
  },
  {
    name: "file-name",
    holds({ value }): boolean {
      const { all, last } = labelsOf(value);
      // Poland, Serbia and St Helena have the endings of source files.
      return all.length > 1 && isFileEnding(last) && !(all.length > 2 && /^(?:pl|rs|sh|cc)$/.test(last));
    },
    samples: ["server: «setup.py»", "host=«pg.sock»"],
    nearMisses: ["host=«www.globex.pl»"],
  },
];

/** Against one whose context may hold an ordinary word. */
export const NO_LIKELY_HOST: readonly ValueSignal[] = [
  ...NO_HOST_AT_ALL,
  {
    name: "everyday-word",
    holds({ value }): boolean {
      const { all, first, last } = labelsOf(value);
      if (all.length > 1) return !isKnownEnding(last) && all.every(isGeneric);
      return (
        !isMachineLike(first) &&
        (first.split(/[_-]/).every(isGeneric) || /(?:ing|ed|able|ly)$|^[a-z]+[A-Z]/.test(value))
      );
    },
    samples: ["host: «unreachable»", "search «failed»", "«maxWait»:8080", "host = «remote.name»"],
    nearMisses: ["host: «orion»", "host: «mail-relay»", "host: «mail.corp»"],
  },
];

/** Against one whose context holds other things as often. */
export const NO_POSSIBLE_HOST: readonly ValueSignal[] = [
  ...NO_LIKELY_HOST,
  {
    name: "not-like-a-machine",
    holds({ value }): boolean {
      const { all, first, last } = labelsOf(value);
      if (value.includes("_")) return true;
      if (all.length === 1) return !isMachineLike(first);
      return isKnownEnding(last)
        ? all.slice(0, -1).every(isGeneric) && all.length < 3
        : !isMachineLike(first) || /^\d/.test(last);
    },
    samples: ["server «apache2_worker»", "node «orion»", "Encoder@«5e91993f»", "peer «v1.2»", "domain=«user.home»"],
    nearMisses: ["server «web1»", "node «kafka-0.kafka»", "domain=«globex.example»"],
  },
];

const AFTER_SLASH = before(String.raw`(?<![:/])/|(?<!\\)\\`);
const BEFORE_CODE = sticky(String.raw`\(| ?=[^=]`);
const BEFORE_PORT = sticky(String.raw`:\d{2,5}\b`);

/** Against a dotted name that only its ending speaks for. */
export const NO_HOST_BY_ENDING: readonly Signal[] = [
  {
    name: "call-or-setting",
    holds: ({ text, end, value }) =>
      matchesAt(BEFORE_CODE, text, end) && !isClassic(labelsOf(value).last) && !isMachineLike(labelsOf(value).first),
    samples: ["«werkzeug.local»()", "«cassandra.io» = 4"],
    nearMisses: ["«db1.lan»(192.0.2.1)"],
  },
  {
    name: "weak-ending",
    holds({ text, start, end, value }): boolean {
      const { all, first, last } = labelsOf(value);
      const own = all.slice(0, -1);
      if (matchesAt(BEFORE_PORT, text, end) || (isClassic(last) && (all.length > 2 || !isGeneric(first)))) return false;
      if (DOUBTFUL_ENDINGS().has(last)) {
        const isExample = last === "example" && !own.some(isFileEnding) && !own.every(isGeneric);
        return all.length < 3 || !(isMachineLike(first) || first === "www" || isExample);
      }
      if (isMachineLike(first) && /\d/.test(first)) return false;
      // `jail.local`, `named.conf.local` and `messages.de` are files.
      if (own.some(isFileEnding) || (all.length === 2 && matchesAt(AFTER_SLASH, text, start))) return true;
      if (PRIVATE_ENDINGS().has(last) && (all.length > 2 || isRole(first))) return false;
      return own.every((label) => label.length < 4 || isGeneric(label));
    },
    samples: ["«threading.local»", "/etc/fail2ban/«jail.local»", "«catalina.home»", "«disk.io»", "«login.spec.test»"],
    nearMisses: ["«orion.lan»", "«vault.internal»", "«globex.de»", "«web1.globex.test»", "«globex.dev»:8443"],
  },
];
