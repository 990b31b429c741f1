import fc from "fast-check";
import { expect, test } from "vitest";
import { auditOf } from "../../test/audit-of.ts";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import { explain } from "../clean/explain.ts";
import { review } from "../review/review.ts";
import { encodeText } from "../text/utf8.ts";
import { renderReport } from "./render/index.ts";
import { renderGroup, renderReviewJson } from "./render/review.ts";

const drawn = (alphabet, minLength, maxLength) =>
  fc.noBias(fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength }));
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const WORDS = "wallet voucher window widget zone badge beacon coupon ledger mirror orphan pulse quorum".split(" ");
const VALUES = fc.oneof(
  drawn(`${LETTERS}0123456789`, 12, 40),
  drawn(`${LETTERS}0123456789!#$%&*()+,-./:;<=>?@[]^_{|}~é`, 12, 24),
  drawn(LETTERS, 12, 24),
  // Words that a statement would keep, were they not a value.
  fc
    .noBias(fc.shuffledSubarray(WORDS, { minLength: 5, maxLength: 5 }))
    .chain((words) => fc.constantFrom(...[" ", "-", "_", ""].map((gap) => words.join(gap)))),
);
/** Each puts two values near each other, so that one could show in the statement or the name of the other. */
const LINES = [
  (a, b) => `2025-03-04T10:00:00Z INFO password="${a}" then derived ${b} for nina`,
  (a, b) => JSON.stringify({ msg: `got ${a}`, password: b, other: a }),
  (a, b) => JSON.stringify({ password: a, [`${a}_token`]: b }),
  (a, b) => `sshd[7]: Invalid user ${a} from 192.0.2.1 token=${b}`,
  (a, b) => `"GET /reset/${encodeURIComponent(a)}?api_key=${encodeURIComponent(b)} HTTP/1.1" 200`,
  (a, b) => `INSERT INTO t VALUES (1, '${a}', '${b}')`,
  (a, b) => `Authorization: Basic ${Buffer.from(`nina:${a}`).toString("base64")} ${b}`,
];

test.each([false, true])("no review, explanation or report holds a hidden or suspect value; strict: %s", (strict) => {
  const cases = fc.sample(fc.tuple(fc.constantFrom(...LINES), VALUES, VALUES), { seed: 13, numRuns: 300 });
  const log = cases.map(([line, ...values]) => line(...values)).join("\n");
  const options = { strict, listSuspects: true };
  const cleaner = createByteCleaner(options);
  const blocks = [...cleaner.push(encodeText(log)), ...cleaner.end()];
  const found = blocks.flatMap(({ edits, suspects }) => [...edits, ...suspects]).map(({ value }) => value);
  const [listed, report] = [review(log, options), auditOf({ log }, { options, by: "statement", maxFindings: 9999 })];
  const outputs = [
    renderReviewJson(listed),
    ...listed.groups.map((group) => renderGroup(group, false)),
    JSON.stringify(explain(log, options)),
    ...["text", "json", "html", "sarif"].map((format) => renderReport(report, format)),
  ].join("\n");
  // A shorter one is a piece of a value, and may be an ordinary word.
  const values = found.filter(({ length }) => length >= 12);
  expect(values.length).toBeGreaterThan(350);
  expect(values.filter((value) => outputs.includes(value))).toEqual([]);
});
