import { digestToHex } from "../../keys/hex.ts";
import type { Hmac } from "../../keys/hmac.ts";
import { credentialIn } from "../../redact/credential.ts";
import { addNames, addTime, createRotation } from "../rotation.ts";
import type { ReportFinding, RotationList } from "../types.ts";
import type { Sighting } from "./sightings.ts";

/** What the logs of a run share, to tell their secrets apart. */
export interface Fingerprinting {
  readonly hmac: Hmac;
  /** The fingerprints that a baseline has. */
  readonly baseline: ReadonlySet<string> | undefined;
  /** A name is text from a log, so it may hold a secret or an address of its own. */
  cleanName(name: string): string;
}

/** Counts the distinct secrets of one log. */
export interface SecretCounter {
  /** Gives the finding with its fingerprint. */
  count(sighting: Sighting): ReportFinding;
  list(): RotationList;
}

export function createSecretCounter(file: string, { hmac, baseline, cleanName }: Fingerprinting): SecretCounter {
  const rotation = createRotation();
  const files = [file];
  let last = { value: "", rule: "", fingerprint: "" };
  return {
    count({ edit: { rule, name, known = [] }, finding, value, time }: Sighting): ReportFinding {
      if (value !== last.value || rule !== last.rule)
        last = { value, rule, fingerprint: digestToHex(hmac(credentialIn(value, rule)), 16) };
      const { fingerprint } = last;
      const tally = rotation.count(fingerprint, rule, 1);
      if (tally) {
        tally.first ??= { file, line: finding.line };
        [tally.files, tally.fileCount] = [files, 1];
        addTime(tally, time);
        addNames(tally, name === undefined ? known : [...known, cleanName(name)]);
      }
      return { ...finding, fingerprint, ...(baseline?.has(fingerprint) && { inBaseline: true }) };
    },
    list: rotation.list,
  };
}
