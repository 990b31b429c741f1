import { knownFormats } from "../../src/formats/catalog.ts";
import * as core from "../../src/index.ts";
import { parseKey } from "../../src/keys/index.ts";
import { personalRules, SAMPLE_KEY } from "../../src/redact/personal/index.ts";
import { secretRules } from "../../src/redact/secrets/index.ts";

/** Runs every rule and format on its own samples, so that each builds its regexes. */
export function useEveryRegex(): void {
  const options = { pii: core.PII_KINDS, key: SAMPLE_KEY, tagUsers: true };
  for (const rule of [...secretRules(), ...personalRules(core.PII_KINDS, parseKey(SAMPLE_KEY))]) {
    const { examples = [], nearMisses = [] } = rule.samples?.() ?? {};
    core.clean([...examples.flatMap(({ text, cleaned }) => [text, cleaned]), ...nearMisses].join("\n"), options);
  }
  for (const format of knownFormats()) {
    for (const { text } of format.samples) core.parse(text, { inputFormat: format.name });
  }
  const odd =
    "\x1b[1m[INFO] one end-of-line1<->[INFO] two\nweb1 | 2025-03-04 10:00:00 [main] (pool) INFO <a> text\n\tat a.b(C.java:1)\nodd";
  core.parse(core.clean(odd, { ...options, skip: ["artifacts"] }).text);
  core.splitLine(core.removeArtifacts(odd));
}
