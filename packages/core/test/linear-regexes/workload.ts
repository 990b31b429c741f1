import { secretDetectors } from "../../src/detect/built-in.ts";
import {
  contextSamples,
  endingSamples,
  hostsFileSamples,
  listSamples,
} from "../../src/detect/detectors/hosts/samples.ts";
import { personalDetectors, SAMPLE_KEY } from "../../src/detect/detectors/personal/index.ts";
import { knownFormats } from "../../src/formats/catalog.ts";
import * as core from "../../src/index.ts";
import { Renamer, Revealer } from "../../src/internal/share.ts";
import { parseKey } from "../../src/keys/index.ts";
import { startsRecord } from "../../src/parse/heads.ts";
import { patternsOf } from "../../src/parse/syntax/readers.ts";
import { builtInMatcher } from "../../src/patterns/matcher.ts";
import { createFilter } from "../../src/query/filter.ts";
import "../../src/output/access-json.ts";
import "../../src/templates/evidence.ts";
import { proseWords } from "../../src/templates/words.ts";
import { LAYOUTS } from "../layouts.ts";

/** Runs every rule and format on its own samples, so that each builds its regexes. */
export function useEveryRegex(): void {
  const options = { pii: core.PII_KINDS, key: SAMPLE_KEY, tagUsers: true };
  for (const rule of [...secretDetectors(), ...personalDetectors(core.PII_KINDS, parseKey(SAMPLE_KEY))]) {
    const { examples = [], nearMisses = [] } = rule.samples?.() ?? {};
    core.clean([...examples.flatMap(({ text, cleaned }) => [text, cleaned]), ...nearMisses].join("\n"), options);
  }
  for (const { examples, nearMisses } of [contextSamples(), endingSamples(), hostsFileSamples(), listSamples()])
    core.clean([...examples.map(({ text }) => text), ...nearMisses, "xann"].join("\n"), { hosts: true, term: ["ann"] });
  new Revealer(new Map()).reveal(new Renamer({ term: ["ann"] }).path("ann.log", ""));
  for (const format of knownFormats()) {
    for (const { text } of format.samples) core.parse(text, { inputFormat: format.name });
    for (const pattern of [...patternsOf(format), ...(format.also ?? []), ...(format.headLines ?? [])]) {
      builtInMatcher(pattern);
    }
  }
  // The generic format writes a pattern for each layout that it meets.
  for (const [, head, , levels] of LAYOUTS) {
    const line = `${head.replace("$L", levels.split("=")[0] as string)}Disk is nearly full\n`;
    core.parse(line.repeat(12));
    startsRecord(line);
  }
  startsRecord('{"no":"head"');
  const odd =
    "\x1b[1m[INFO] one end-of-line1<->[INFO] two\nweb1 | 2025-03-04 10:00:00 [main] (pool) INFO <a> text\n\tat a.b(C.java:1)\nodd";
  core.parse(core.clean(odd, { ...options, skip: ["artifacts"] }).text);
  core.clean("A=1\0app\0--password\0two words\0");
  core.clean('{"a":{"b":1}} a.b=2\nx,a.b\n1,2', { field: ["a.b"], mask: '["{rule}"\\ {fingerprint}]' });
  core.createRedactor({ allow: [{ pattern: "^a$" }] }).value(/a/);
  proseWords();
  createFilter({ where: ["(a=1 or b~c) and d>2"] });
  core.review("got Zk3v9Qw1Lr8Tb5Xn");
  core.clean("id=1", { rules: [{ name: "id", pattern: /id=\d/, keywords: ["id="] }] });
  core.splitLine(core.removeArtifacts(odd));
}
