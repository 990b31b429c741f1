import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import { clean } from "../clean/cleaner.ts";
import { encodeText } from "../text/utf8.ts";
import { NO_DECISIONS, readDecisions, withChoice, writeDecisions } from "./decisions.ts";
import { createReviewer } from "./groups.ts";
import { review } from "./review.ts";

const [ONE, TWO, THREE] = ["Zk3v9Qw1Lr8Tb5Xn", "p7Hd2Ks9Wq4Jm6Rc", "B4nX8cV2zL7kQ1wE"];
const LOG = [
  `2025-03-04T10:00:00Z INFO derived from ${ONE} for nina`,
  `2025-03-04T10:00:01Z WARN é derived ${TWO}`,
  `2025-03-04T10:00:02Z DEBUG [pool-7] derived from ${THREE} for olaf`,
  "",
].join("\n");
const deciding = (choice, id) => ({ decisions: withChoice(NO_DECISIONS, id, choice) });

test("lines of one logging call are one group, with its places", () => {
  const [first, second] = review(LOG, { file: "app.log" }).groups;
  expect(first).toEqual({
    ...{ id: first.id, reason: "looks-random", statement: "derived from <*> for <*>", position: 13 },
    ...{ count: 2, distinct: 2 },
    places: [
      { file: "app.log", line: 1, column: 40, length: 16 },
      { file: "app.log", line: 3, column: 50, length: 16 },
    ],
  });
  expect(second.places).toEqual([{ file: "app.log", line: 2, column: 37, length: 16 }]);
});

test("two positions in one statement are two groups", () => {
  const { groups } = review(
    `INSERT INTO t VALUES (1,'${ONE}','${TWO}')\nINSERT INTO t VALUES (22,'${TWO}','${THREE}')`,
  );
  expect(groups.map(({ places }) => places.map(({ column }) => column)).sort()).toEqual([
    [26, 27],
    [45, 46],
  ]);
});

test("bare values are grouped by their shape", () => {
  const bare = [ONE, TWO, "9f2c41e07ab35d68c1f04e92", "Tulip-Harbor-77", ONE + TWO + THREE];
  expect(
    review(bare.join("\n"))
      .groups.map(({ count }) => count)
      .sort(),
  ).toEqual([1, 1, 1, 2]);
});

test("a value that a dump spells out is listed once, and hidden in both of its columns", () => {
  const dump = `00000000: ${Buffer.from(ONE).toString("hex").replace(/..../g, "$& ")} ${ONE}\n00000010: 2069 7320 7573 6564                       is used\n`;
  expect(review(dump).groups.map(({ count }) => count)).toEqual([1]);
  expect(clean(dump, { strict: true }).text).not.toMatch(/5a6b|Zk3v/);
});

test("a value is given only when asked for", () => {
  expect(JSON.stringify(review(LOG))).not.toMatch(/Zk3v|p7Hd|B4nX/);
  expect(review(LOG, { show: true }).groups[0].places.map(({ value }) => value)).toEqual([ONE, THREE]);
});

test("a password typed as a user name comes before a value that is new on every line", () => {
  const ids = Array.from({ length: 60 }, (_, n) => `served ${n}${ONE}`);
  const { groups } = review([...ids, "sshd[1]: Invalid user Tulip-77x from 192.0.2.1"].join("\n"));
  expect(groups.map(({ reason, count, places }) => [reason, count, places.length])).toEqual([
    ["password-as-user", 1, 1],
    ["looks-random", 60, 50],
  ]);
});

test("neither the order of files nor the size of blocks changes the review", () => {
  const logs = [
    ["b.log", LOG.repeat(30)],
    ["a.log", `${LOG}one<~>2025-03-04T10:00:03Z INFO derived ${ONE}\r\n`.repeat(9)],
  ];
  const reviewOf = (files, step) => {
    const reviewer = createReviewer({ show: true });
    for (const [name, text] of files) {
      const [log, cleaner, bytes] = [reviewer.file(name), createByteCleaner({ listSuspects: true }), encodeText(text)];
      for (let at = 0; at < bytes.length; at += step) cleaner.push(bytes.subarray(at, at + step)).forEach(log.push);
      cleaner.end().forEach(log.push);
    }
    return reviewer.review();
  };
  const whole = reviewOf(logs, 1e6);
  expect(whole.groups.map(({ count }) => count)).toEqual([78, 39, 9]);
  for (const step of [3, 70]) expect(reviewOf(logs.toReversed(), step)).toEqual(whole);
});

test("a group has the same id before and after cleaning, whatever is hidden around it", () => {
  const line = `\x1b[32mINFO\x1b[0m User nina at 192.0.2.7 with password=Kite42blue got ${ONE}\n`;
  const options = { pii: "all", tagUsers: true };
  const ids = [review(line), review(line, options), review(clean(line).text)].map(({ groups }) => groups[0].id);
  expect(new Set(ids).size).toBe(1);
});

describe("decisions", () => {
  const { id } = review(LOG).groups[0];

  test("hide every line of the group, and no other", () => {
    const { text, findings } = clean(LOG, deciding("hide", id));
    expect(text).toBe(LOG.replace(ONE, "REDACTED-suspect").replace(THREE, "REDACTED-suspect"));
    expect(findings.map(({ kind, rule, line }) => `${kind} ${rule} ${line}`)).toEqual([
      "secret suspect 1",
      "secret suspect 3",
    ]);
  });

  test.each(["hide", "keep"])("to %s take a group off the list", (choice) => {
    expect(review(LOG, deciding(choice, id)).groups.map(({ count }) => count)).toEqual([1]);
  });

  test("to keep hold under strict", () => {
    expect(clean(LOG, { strict: true, ...deciding("keep", id) }).text).toBe(LOG.replace(TWO, "REDACTED-suspect"));
  });

  test("survive being saved, and a change of mind", () => {
    const changed = withChoice(withChoice(NO_DECISIONS, id, "hide"), id, "keep");
    expect(readDecisions(writeDecisions(changed))).toEqual({ version: 1, hide: [], keep: [id] });
  });

  test.each([
    ['{"version":2,"hide":[]}', /upgrade/],
    ['{"version":1,"totals":{}}', /not a set of decisions/],
    ['{"version":1,"hide":["Tulip-77"]}', /^not a set of decisions, [^T]*$/],
    ['{"version":1,"hide":["0000000a"],"keep":["0000000a"]}', /0000000a is under both/],
    ["<<<<<<< HEAD", /not JSON/],
    ["null", /not a set of decisions/],
  ])("%s is refused", (text, message) => expect(() => readDecisions(text)).toThrow(message));
});

describe("strict", () => {
  test("hides a value that a colour code cuts in two, and keeps JSON valid", () => {
    const log = `got Zk3v9Qw1\x1b[1mLr8Tb5Xn\x1b[0m!\n{"got":"a\\n${TWO}\\t"}\n`.replace("!", ", ok");
    expect(clean(log, { strict: true }).text).toBe('got REDACTED-suspect, ok\n{"got":"a\\nREDACTED-suspect\\t"}\n');
  });

  test("leaves what the allow-list names, and everything if secrets are skipped", () => {
    expect(clean(`got ${ONE}`, { strict: true, allow: [ONE] }).text).toBe(`got ${ONE}`);
    expect(clean(`got ${ONE}`, { strict: true, skip: ["secrets"] }).text).toBe(`got ${ONE}`);
  });

  test("leaves nothing to review, and nothing for a second run", () => {
    const word = fc.constantFrom(ONE, TWO, "Tulip-77x", "got", "user", "'", '"', "=", "/", "é", "\x1b[0m", "\n", ", ");
    const text = fc.array(word, { maxLength: 12 }).map((words) => words.join(" "));
    const once = clean(fc.sample(text, { seed: 13, numRuns: 1000 }).join("\n"), { strict: true }).text;
    expect(once).toContain("REDACTED-suspect");
    expect(review(once).groups).toEqual([]);
    expect(clean(once, { strict: true }).text).toBe(once);
  });
});

test("plain cleaning lists no suspects and hides none", () => {
  const cleaner = createByteCleaner();
  expect([...cleaner.push(encodeText(LOG)), ...cleaner.end()].map(({ suspects }) => suspects)).toEqual([undefined]);
  expect(clean(LOG).text).toBe(LOG);
});
