import { createHmac } from "node:crypto";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { holdingIn } from "../../../../test/signals.ts";
import { clean } from "../../../clean/cleaner.ts";
import { parse } from "../../../parse/index.ts";
import { caching } from "../../../text/bounded-cache.ts";
import { NOT_MAIL } from "./email.ts";
import { PII_KINDS, SAMPLE_KEY } from "./index.ts";
import { NOT_A_DEVICE } from "./mac.ts";
import { NOT_A_PHONE } from "./phone.ts";
import { NOT_AN_SSN } from "./ssn.ts";
import { NO_ACCOUNT_IN_SENTENCE } from "./users/signals.ts";
import { VERSION_SIGNALS } from "./versions.ts";

const all = { pii: "all", key: SAMPLE_KEY };
const cleaned = (text, options = all) => clean(text, options).text;
const hmac = (message) => createHmac("sha256", Buffer.from(SAMPLE_KEY, "hex")).update(message).digest();

describe("the derivation", () => {
  // People keep cleaned logs for years and join new ones to them, so these must never change.
  test.each([
    ["Pat.Doe@example.com", "email-33a6a46e9d74@redacted.invalid"],
    ["192.0.2.44", "253.26.157.95"],
    ["2001:db8::7a", "100::cca3:288b:73ae:b2c1"],
    ["00:00:5E:00:53:AF", "mac-d83ac953cec3"],
    ["User Nina", "User user-9b61b1f1074c"],
    ["(202) 555-0143", "phone-b2487c941dc9"],
    ["078-05-1120", "ssn-04b90accce87"],
    ["GB82 WEST 1234 5698 7654 32", "iban-d298ffd9fc5b"],
  ])("gives the pinned pseudonym of %s", (value, pseudonym) => {
    expect(cleaned(value)).toBe(pseudonym);
  });

  test("agrees with Node's HMAC for addresses that share slots of the cache, twice over", () => {
    const addresses = Array.from({ length: 20_000 }, (_, n) => `10.7.${n >> 7}.${(n & 127) + 1}`);
    const expected = addresses.map((address) => {
      const bits = hmac(`ip:${address}`).readUInt32BE() >>> 4;
      return [240 + (bits >>> 24), (bits >>> 16) & 255, (bits >>> 8) & 255, bits & 255].join(".");
    });
    expect(cleaned([...addresses, ...addresses].join("\n"), { ...all, pii: ["ip"] })).toBe(
      [...expected, ...expected].join("\n"),
    );
  });

  test("hashes a name beyond ASCII as UTF-8, however it is spelled", () => {
    const pseudonym = `user-${hmac("user:jörg").toString("hex").slice(0, 12)}`;
    expect(cleaned('user=JÖRG ?user=j%C3%B6rg {"user":"j\\u00f6rg"}')).toBe(
      `user=${pseudonym} ?user=${pseudonym} {"user":"${pseudonym}"}`,
    );
  });

  test("depends on the key, which is random when none is given", () => {
    const results = [all, { ...all, key: "f".repeat(64) }, { pii: "all" }, { pii: "all" }].map((options) =>
      cleaned("User nina", options),
    );
    expect(new Set(results).size).toBe(4);
  });
});

test("a name that is an email gets the email's pseudonym, or a user's if emails stay", () => {
  expect(cleaned("user=pat.doe@example.com")).toBe("user=email-33a6a46e9d74@redacted.invalid");
  expect(cleaned("user=pat.doe@example.com", { ...all, pii: ["user"] })).toMatch(/^user=user-[0-9a-f]{12}$/);
});

test("a URL's password is no email, so its host stays", () => {
  expect(cleaned("postgres://app:Zebra77q@db.example.com/shop", { ...all, pii: ["email"] })).toMatch(
    /^postgres:\/\/app:REDACTED-[\w-]+@db\.example\.com\/shop$/,
  );
});

test("a W3C header keeps its columns, and access logs parse as before", () => {
  const logs = [
    "#Fields: date time s-ip cs-method cs-uri-stem cs-uri-query s-port cs-username c-ip sc-status\n2025-03-04 10:00:00 192.0.2.1 GET /a - 80 nina 192.0.2.44 200\n",
    '192.0.2.44 - nina [04/Mar/2025:10:00:00 +0000] "GET /a HTTP/1.1" 200 12\n',
  ];
  for (const log of logs) {
    const fields = { client: "253.26.157.95", user: "user-9b61b1f1074c", status: 200 };
    expect(parse(cleaned(log))).toMatchObject([{ format: parse(log)[0].format, fields }]);
  }
});

describe("planted values", () => {
  const word = fc.stringMatching(/^[bdknrtz][aeiou][jqvx][aeiou][jqxz][aeiou]$/);
  const digits = (count) => fc.stringMatching(new RegExp(`^[1-5]{${count}}$`));
  const hex = (count) => fc.stringMatching(new RegExp(`^[1-9a-e]{${count}}$`));
  const whole = (text) => ({ text, telling: text });
  const values = {
    email: word.map((name) => ({ text: `${name}@example.org`, telling: name })),
    ip: fc
      .oneof(
        fc.integer({ min: 1, max: 254 }).map((n) => `198.51.100.${n}`),
        hex(4).map((group) => `2001:db8::${group}`),
      )
      .map(whole),
    mac: hex(6).map((tail) => whole(`02005e${tail}`.match(/../g).join(":"))),
    user: fc
      .tuple(
        fc.constantFrom("user=#", 'username="#"', "User #", "/home/#/x", "C:\\Users\\#\\x", "login='CORP\\#'"),
        word,
      )
      .map(([place, name]) => ({ text: place.replace("#", name), telling: name })),
    phone: digits(2).map((tail) => whole(`+120255501${tail}`)),
    ssn: fc.tuple(digits(3), digits(2), digits(4)).map((parts) => whole(parts.join("-"))),
    iban: digits(18).map((account) =>
      whole(`DE${String(98n - (BigInt(`${account}131400`) % 97n)).padStart(2, "0")}${account}`),
    ),
  };
  const gap = fc.constantFrom(" ", ", ", ",", "; ", "\t", "\n", ' "', "' ", " <", "> ", " (", ") ", " é ", ". ", " | ");
  const planted = fc.array(fc.tuple(fc.oneof(...PII_KINDS.map((kind) => values[kind])), gap), {
    minLength: 1,
    maxLength: 5,
  });

  test("go, plain or in JSON, which stays valid, and a second cleaning changes nothing", () => {
    const property = fc.property(planted, fc.integer({ min: 0, max: 2 }), (parts, depth) => {
      let text = parts.map(([value, after]) => value.text + after).join("");
      for (let level = 0; level < depth; level++) text = JSON.stringify({ msg: text });
      const result = cleaned(text);
      for (const [{ telling }] of parts) expect(result).not.toContain(telling);
      let inner = result;
      for (let level = 0; level < depth; level++) inner = JSON.parse(inner).msg;
      expect(cleaned(result)).toBe(result);
    });
    fc.assert(property, { seed: 4, numRuns: 1500 });
  });
});

test("a name goes from the rest of its line too, but not from a key, a host or a program's name", () => {
  expect(cleaned("User nina mapped to [nina] nina=1 nina.example.com")).toBe(
    "User user-9b61b1f1074c mapped to [user-9b61b1f1074c] nina=1 nina.example.com",
  );
  expect(cleaned("pam_unix(sshd:auth): user=sshd")).toMatch(/^pam_unix\(sshd:auth\): user=user-/);
});

test("a list of users goes to its end", () => {
  const users = Array.from({ length: 200 }, (_, n) => `nina${n}`);
  expect(cleaned(JSON.stringify({ users }))).not.toContain("nina");
});

test("a group that only may be a port belongs to an address that is shown to be whole", () => {
  const [whole] = cleaned("[2001:db8::7a:443]:22").match(/100::[\da-f:]+/);
  expect(whole).not.toContain("cca3:288b");
  expect(cleaned("2001:db8::7a:443 port 22")).toBe(`${whole} port 22`);
});

test("the result is the same with the caches off", () => {
  const lines = Array.from({ length: 40_000 }, (_, n) => {
    const id = (n * n) % 20_011;
    return `user=Nina${id} from 10.${id >> 8}.7.${id & 255} as n${id % 50}@example.com`;
  });
  const warm = cleaned(lines.join("\n"));
  caching.enabled = false;
  onTestFinished(() => {
    caching.enabled = true;
  });
  expect(cleaned(lines.join("\n"), { ...all }) === warm).toBe(true);
});

test.each([...NOT_MAIL, ...NOT_A_DEVICE, ...NOT_A_PHONE, ...NOT_AN_SSN, ...NO_ACCOUNT_IN_SENTENCE, ...VERSION_SIGNALS])(
  "the signal $name holds for its samples alone",
  (signal) => {
    expect(holdingIn(signal)).toEqual(signal.samples);
  },
);

test.each([
  ["2001:db8::7a", [":54321", ".4711", "#4711", "(4711)", "%eth0:4711", ":https"]],
  ["2001:db8:0:0:0:0:0:7a", [":4711", ":54321"]],
  ["2001:db8::a:b:c:d", [":4711"]],
  ["fe80::a:b:c:d", [":4711"]],
])("a port does not change the pseudonym of %s", (address, ports) => {
  expect(ports.map((port) => cleaned(address + port))).toEqual(ports.map((port) => cleaned(address) + port));
});
