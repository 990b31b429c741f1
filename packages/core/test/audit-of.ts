import { createByteCleaner } from "../src/clean/byte-cleaner.ts";
import { SAMPLE_KEY } from "../src/detect/detectors/personal/index.ts";
import { createSha256 } from "../src/keys/sha256.ts";
import { createAudit } from "../src/report/audit/index.ts";
import { encodeText } from "../src/text/utf8.ts";

/** The report on these logs, each given in pieces of `step` bytes. A log that is null is skipped. */
export function auditOf(logs: Record<string, string | null>, { step = 1 << 16, parsing = {}, ...given } = {}) {
  const options = { key: SAMPLE_KEY, ...given.options };
  const audit = createAudit({ rotation: true, ...given, options });
  for (const [name, text] of Object.entries(logs)) {
    if (text === null) {
      audit.skip(name, "binary");
      continue;
    }
    const [bytes, cleaner, log] = [encodeText(text), createByteCleaner(options), audit.file(name, parsing)];
    const [original, cleaned] = [createSha256(), createSha256()];
    const take = (block) => {
      log.push(block);
      original.update(block.input);
      cleaned.update(block.output);
    };
    for (let at = 0; at < bytes.length; at += step) cleaner.push(bytes.subarray(at, at + step)).forEach(take);
    cleaner.end().forEach(take);
    audit.digests(name, { original: original.digest(), cleaned: cleaned.digest() });
  }
  return audit.report();
}

/** Two logs with one of everything, and a skipped file. */
export const LOGS = {
  "app.log": [
    "2025-03-04T10:00:00Z [INFO] up<~>2025-03-04T10:00:01Z [INFO] é password=Kite42blue",
    "#$%^ noise",
    '2025-03-04T10:00:02Z [WARNING] said "bad password" end-of-line7',
    "2025-03-04T10:00:03.5Z [ERROR] failed for 192.0.2.44",
    "\tretry with password=Kite42blue",
    "",
  ].join("\n"),
  "db/old.log": "2025-03-01T08:00:00Z [INFO] password=Kite42blue\r\n2025-03-01T08:00:01Z [INFO] password=Otter77red",
  "core.bin": null,
};
