import { describe, expect, test } from "vitest";
import { holdingIn } from "../../../../test/signals.ts";
import { clean, createCleaner } from "../../../clean/cleaner.ts";
import { createByteCleaner, createSweep } from "../../../engine.ts";
import { SAMPLE_KEY } from "../personal/index.ts";
import { contextSamples, endingSamples, hostsFileSamples, listSamples } from "./samples.ts";
import { NO_HOST_BY_ENDING, NO_POSSIBLE_HOST } from "./signals.ts";

const options = { hosts: true, key: SAMPLE_KEY };
const cleaned = (text, more = {}) => clean(text, { ...options, ...more }).text;
/** With `H` for each short name's pseudonym and `H.D` for each full name's. */
const shape = (text, more) =>
  cleaned(text, more)
    .replace(/host-[\da-f]{12}/g, "H")
    .replace(/domain-[\da-f]{12}\.invalid/g, "D");

describe.each([contextSamples(), endingSamples(), hostsFileSamples(), listSamples()])(
  "without a first reading",
  ({ examples, nearMisses }) => {
    const once = (text) => createCleaner(options).push(`${text}\n\n`).text.trimEnd();
    test.each(examples)("replaces the hosts of $text, once", ({ text, cleaned }) => {
      expect([once(text), once(cleaned)]).toEqual([cleaned, cleaned]);
    });
    test.each(nearMisses)("leaves %s", (text) => expect(once(text)).toBe(text));
  },
);

test.each([...NO_POSSIBLE_HOST, ...NO_HOST_BY_ENDING])("the signal $name holds for its samples alone", (signal) => {
  expect(holdingIn(signal)).toEqual(signal.samples);
});

test("a short name and its full name share a pseudonym, and two domains stay apart", () => {
  expect(cleaned("ORION, orion.example.com and orion.example.net")).toMatch(
    /^host-9435ae8a7bfd, host-9435ae8a7bfd\.domain-0f1b91af965a\.invalid and host-9435ae8a7bfd\.domain-(?!0f1b)[\da-f]{12}\.invalid$/,
  );
});

test("a name that was learned goes everywhere, but not from a longer word or a package", () => {
  expect(shape("host=db1\nbackup-db1_full.tar, DB1.log, db12, xdb1, a%20db1\nhost=orion at com.orion.Main")).toBe(
    "host=H\nbackup-H_full.tar, H.log, db12, xdb1, a%20H\nhost=H at com.orion.Main",
  );
});

test("a host with an everyday name goes only where it is shown as one", () => {
  expect(shape("Mar  4 10:00:00 mail postfix/smtp[7]: mail sent")).toBe("Mar  4 10:00:00 H postfix/smtp[7]: mail sent");
});

test("a learned domain takes the other names under it, and not its owner's name", () => {
  expect(shape("https://shop.globex.example/\nvia edge.globex.example for globex")).toBe(
    "https://H.D/\nvia H.D for globex",
  );
});

test("a given domain wins over the well-known ones, and works alone", () => {
  const text = "wiki7.github.com, wiki7, github.com, notgithub.com, a.corp, corp, http://orion/";
  expect(shape(text, { hosts: false, domain: ["*.GitHub.com", "corp"] })).toBe(
    "H.D, H, H.D, notgithub.com, H.D, corp, http://orion/",
  );
});

test("escaped names go, and JSON stays valid", () => {
  const text = JSON.stringify({
    log: JSON.stringify({ msg: "a\ndb1.lan", next: encodeURIComponent("https://web2.lan/x") }),
  });
  expect(JSON.parse(JSON.parse(shape(text)).log)).toEqual({ msg: "a\nH.D", next: "https%3A%2F%2FH.D%2Fx" });
});

test.each([[["a b"]], [["https://example.com"]], ["example.com"]])("the domains %j are refused", (domain) => {
  expect(() => clean("", { domain })).toThrow(/is no domain|must be a list/);
});

test("an email address teaches its host and domain", () => {
  expect(shape("pat@orion.globex.dev\nglobex.dev, orion", { pii: ["email"] })).toMatch(/@redacted.invalid\nH.D, H$/);
});

test("a sweep hands a cleaner the hosts of a first reading", () => {
  const sweep = createSweep();
  for (const { edits } of createByteCleaner(options).push(Buffer.from("host=orion\n\n"))) sweep.learn(edits);
  expect(createCleaner({ ...options, swept: sweep.values() }).push("orion is up\n").text).toBe(
    "host-9435ae8a7bfd is up\n",
  );
});
