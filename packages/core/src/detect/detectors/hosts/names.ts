import { isCommonWord, isNamesake } from "../../../redact/sweep/common-words.ts";
import { lazy } from "../../patterns.ts";
import { FILE_ENDINGS } from "../personal/file-endings.ts";
import {
  DOUBTFUL_ENDINGS,
  FIXED_NAMES,
  NO_HOST,
  PLAIN_ENDINGS,
  PRIVATE_ENDINGS,
  PROVIDERS,
  ROLES,
  SECOND_LEVELS,
  WELL_KNOWN,
} from "./vocabulary.ts";

// What a name says of itself, wherever it stands. All of these take names in lower case.

/** Devices, versions, algorithms, threads and hashes, which are numbered as machines are. */
const NUMBERED_THING =
  /^(?:v|x|tty|ttys|pts|if|eth|ens|enp|wlan|lo|sd[a-z]|cpu|sha|md|utf-?|ipv|tlsv?|sslv?|ssh|http|python|ruby|php|java|jdk|log4j|arm|amd|i|win|int|uint|base|rsa|aes|thread-|pool-|worker-|exec-)\d|^[\da-f]{6,64}$/;
const CLOUD_REGION = /^(?:s3[.-])?[a-z]{2}(?:-gov)?-[a-z]{4,9}-?\d$/;
const FILE_ENDING = lazy(
  () =>
    new RegExp(
      `^(?:${FILE_ENDINGS}|py|pyc|rs|sh|pl|pm|so|cc?|cpp|h|md|kt|scala|erl|exs?|cs|lua|tf|pem|crt|csr|cer|key|pub|jks|p12|zip|zone|cnf|properties|access|error)$`,
    ),
);

export function isFileEnding(label: string): boolean {
  return FILE_ENDING().test(label);
}

export function isKnownEnding(label: string): boolean {
  return PLAIN_ENDINGS().has(label) || PRIVATE_ENDINGS().has(label) || DOUBTFUL_ENDINGS().has(label);
}

/** A word that machines everywhere are called, or that a log also uses for something else. */
export function isGeneric(label: string): boolean {
  return label.length < 3 || isRole(label) || NO_HOST().has(label) || isCommonWord(label) || NUMBERED_THING.test(label);
}

export function isRole(label: string): boolean {
  return ROLES().has(label) || isNamesake(label);
}

/** It is numbered or has parts, as `db1` and `mail-relay` are, and few words are. */
export function isMachineLike(label: string): boolean {
  if (!/^[a-z]/.test(label) || NUMBERED_THING.test(label) || NO_HOST().has(label)) return false;
  return (
    /\d[a-z]?$|\d-/.test(label) ||
    (label.includes("-") && label.split("-").some((part) => isRole(part) || !isGeneric(part)))
  );
}

/** The member of `domains` that a name is, or is under. */
export function domainOf(name: string, domains: ReadonlySet<string>): string | undefined {
  for (let rest = name; ; rest = rest.slice(rest.indexOf(".") + 1)) {
    if (domains.has(rest)) return rest;
    if (!rest.includes(".")) return undefined;
  }
}

/** It says nothing of whose log this is. */
export function isPublic(name: string): boolean {
  if (FIXED_NAMES().has(name) || name.startsWith("localhost.")) return true;
  // The owner of a well-known domain has a private network too.
  if (domainOf(name, WELL_KNOWN())) return !/\.(?:corp|internal|intra|intranet)\./.test(name);
  const provider = domainOf(name, PROVIDERS());
  if (provider === undefined) return false;
  const own = name.slice(0, -provider.length).split(".");
  return own.every((label) => CLOUD_REGION.test(label) || (isGeneric(label) && !/^[\da-f]{6,64}$/.test(label)));
}

/** The domain that someone registered or set up: `example.co.uk` for `db1.example.co.uk`. A provider's is no one's. */
export function ownedDomain(name: string): string | undefined {
  const labels = name.split(".");
  if (labels.length < 2 || domainOf(name, PROVIDERS()) || domainOf(name, WELL_KNOWN())) return undefined;
  const isUnderCountry = labels.at(-1)?.length === 2 && SECOND_LEVELS().has(labels.at(-2) as string);
  return labels.slice(isUnderCountry ? -3 : -2).join(".");
}
