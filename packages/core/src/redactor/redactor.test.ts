import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { planter } from "../../test/records/plant.ts";
import { clean, createRedactor } from "../index.ts";

const { text, value } = createRedactor({ field: ["user.dob"] });
const HIDDEN = "REDACTED-password";
const all = (copy) => inspect(copy, { depth: null, showHidden: true, maxArrayLength: null, maxStringLength: null });

describe("text", () => {
  const dump = "00000000  70 61 73 73 77 6f 72 64  3d 54 75 6c 69 70 2d 37  |password=Tulip-7|";
  const records = readFileSync(new URL("../../test/records/secrets.txt", import.meta.url), "utf8")
    .trimEnd()
    .split("\n");
  const texts = [...records.map(planter(1)).map((each) => each.text), dump, "é pass\x1b[1mword=Tulip-77 \ud800"];

  test("hides what cleaning hides, alone and inside a value", () => {
    for (const each of texts) expect(text(each)).toBe(clean(each, { skip: ["artifacts", "split"] }).text);
    const left = records
      .map(planter(1))
      .filter((each) => each.values.some((one) => value([each.text])[0].includes(one)));
    expect(left.map((each) => value([each.text])[0])).toEqual([]);
    expect(value({ dump }).dump).not.toContain("Tulip");
  });

  test.each(["REDACTED-{rule}", "[hidden value]"])("is not put off by an earlier %s further on the line", (mask) => {
    const redactor = createRedactor({ mask });
    expect(redactor.text(`password=Tulip-77 ${redactor.text("{ pin: 4821 }")}`)).not.toContain("Tulip");
    expect(redactor.value({ password: "Tulip token=Heron-88" }).password).not.toContain("Tulip");
  });

  test("repairs nothing", () => {
    const forged = "x<=>[ERROR] \x1b[1mforged\0 end-of-line23\r\n";
    expect(text(forged)).toBe(forged);
  });
});

describe("value", () => {
  test("reads keys and neighbours as names", () => {
    const given = {
      "db.password": "tulip",
      db: { pin: 4821, host: "db" },
      user: { dob: new Date(0) },
      env: [{ name: "API_SECRET", value: "tulip77" }],
      argv: ["mysql", "--password", "tulip"],
    };
    expect(value(given)).toEqual({
      "db.password": HIDDEN,
      db: { pin: "REDACTED-pin", host: "db" },
      user: { dob: "REDACTED-field" },
      env: [{ name: "API_SECRET", value: "REDACTED-secret" }],
      argv: ["mysql", "--password", expect.stringMatching(/^REDACTED-/)],
    });
    expect(given.db.pin).toBe(4821);
  });

  test.each([
    [
      new Map([
        ["password", "tulip"],
        [{ password: "tulip" }, 1],
      ]),
      new Map([
        ["password", HIDDEN],
        [{ password: HIDDEN }, 1],
      ]),
    ],
    [new Set(["password=Tulip-77", 2n]), new Set([`password=${HIDDEN}`, 2n])],
    [new URL("https://ann:Tulip-77@example.com/a"), new URL("https://ann:REDACTED-url-password@example.com/a")],
    [Buffer.from("password=Tulip-77"), Buffer.from(`password=${HIDDEN}`)],
    [{ password: Buffer.from("tulip") }, { password: Buffer.from(HIDDEN) }],
    [
      { password: 48217733n, "password=Tulip-77": 1 },
      { password: HIDDEN, [`password=${HIDDEN}`]: 1 },
    ],
    [{ password: ["tulip77", "heron88"] }, { password: [HIDDEN, HIDDEN] }],
    [{ toJSON: () => ({ password: "tulip" }) }, { password: HIDDEN }],
    [new String("password=Tulip-77"), `password=${HIDDEN}`],
    [runInNewContext('new Map([["password", "tulip"]])'), new Map([["password", HIDDEN]])],
  ])("keeps the type of %o", (given, expected) => {
    const before = all(given);
    expect(value(given)).toStrictEqual(expected);
    expect(all(given)).toBe(before);
  });

  test("copies Headers and a query", () => {
    const copy = value([
      new Headers({ authorization: "Bearer q7Zr2LmX", accept: "*/*" }),
      new URLSearchParams("password=a1b2c3"),
    ]);
    expect([...copy[0]]).toEqual([
      ["accept", "*/*"],
      ["authorization", "Bearer REDACTED-authorization"],
    ]);
    expect(String(copy[1])).toBe(`password=${HIDDEN}`);
  });

  test("copies what holds no secret as it is", () => {
    const everything = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };
    const word = fc.constantFrom("", "a b", "é\n", '"\\', "__proto__");
    const values = [word, fc.integer(), fc.constantFrom(null, undefined, true, Number.NaN, -0, /a/g)];
    const property = fc.property(fc.anything({ ...everything, key: word, values }), (given) => {
      expect(value(given)).toEqual(given);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
    const bytes = Buffer.from("password=x");
    value(bytes).fill(0);
    expect(String(bytes)).toBe("password=x");
  });

  test("copies an error with its class, stack, cause and own properties", () => {
    class DialError extends TypeError {}
    const cause = new AggregateError([new DOMException("password=Tulip-77", "AbortError")], "all failed");
    const copy = value(Object.assign(new DialError("password=Tulip-77", { cause }), { token: "Tulip-77" }));
    expect(copy).toBeInstanceOf(DialError);
    expect(copy.stack).toMatch(/password=REDACTED-password\n +at /);
    expect(Object.keys(copy)).toEqual(["token"]);
    expect(copy.cause.errors[0]).toMatchObject({ name: "AbortError", message: `password=${HIDDEN}`, code: 20 });
    expect(all(copy)).not.toContain("Tulip");
  });

  test("marks cycles and what cannot be read, and copies what is only shared", () => {
    const shared = { n: 1 };
    const fail = () => {
      throw new Error("password=Tulip-77");
    };
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const given = Object.defineProperty({ a: shared, b: shared, c: { toJSON: fail }, proxy }, "d", {
      get: fail,
      enumerable: true,
    });
    given.self = given;
    const unreadable = "[Unreadable]";
    expect(value(given)).toEqual({
      a: shared,
      b: shared,
      c: unreadable,
      proxy: unreadable,
      d: unreadable,
      self: "[Circular]",
    });
  });

  test("keeps __proto__ a key, and lets nothing through a function, a symbol or a class", () => {
    const copy = value(JSON.parse('{"__proto__":{"password":"tulip"}}'));
    expect(JSON.stringify(copy)).toBe(`{"__proto__":{"password":"${HIDDEN}"}}`);
    class Login {
      #word = "Tulip-77";
      [inspect.custom]() {
        return this.#word;
      }
    }
    const odd = [
      Object.assign(() => {}, { password: "Tulip-77" }),
      { [Symbol("a")]: "password=Tulip-77" },
      new Login(),
      Symbol("password=Tulip-77"),
    ];
    expect(all(value(odd))).not.toContain("Tulip");
  });

  test("cuts what is too deep or too large", () => {
    let deep = "password=Tulip-77";
    for (let level = 0; level < 50_000; level++) deep = [deep];
    expect(value(deep).flat(99)).toEqual(["[Too deep]"]);
    expect(value(new Array(2 ** 31)).slice(99_999)).toEqual([undefined, "[Too large]"]);
    expect(value({ body: "x".repeat(2 ** 24 + 1), n: 1 })).toEqual({ body: "[Too large]", n: 1 });
  });
});

test("known secrets, and those added later, go in any encoding", () => {
  const redactor = createRedactor({ known: { A: "Tulip and heron", UNSET: undefined } });
  expect(redactor.text("Otter-4821")).toBe("Otter-4821");
  expect([redactor.add("s", "Otter-4821"), redactor.add("s", "Walrus-7733"), redactor.add("s", "a")]).toEqual([
    true,
    true,
    false,
  ]);
  expect(redactor.text("Tulip%20and%20heron Otter-4821 Walrus-7733")).toBe(
    "REDACTED-known REDACTED-known REDACTED-known",
  );
  expect(atob(redactor.text(btoa("the word was Otter-4821")))).toBe("the word was REDACTED-known");
  expect(() => redactor.add("Otter-4821")).toThrow(/a name and a string/);
});

test("pseudonyms last as long as the redactor, and it takes rules and an allow-list", () => {
  const rules = [
    { name: "ticket", pattern: "(?i)tkt-(?P<secret>\\d+)" },
    { name: "seat", pattern: /S\d\d/ },
  ];
  const redactor = createRedactor({ pii: ["email"], rules, allow: [{ pattern: "S0\\d" }] });
  const first = redactor.text("ann@example.com TKT-12 S01 S11");
  expect(first).toMatch(/^email-\w{12}@redacted.invalid TKT-REDACTED-ticket S01 REDACTED-seat$/);
  redactor.add("s", "Otter-4821");
  expect(redactor.text("ann@example.com TKT-12 S01 S11")).toBe(first);
});

test.each([
  [{ PII: "all" }, /did you mean pii\?/],
  [{ fields: ["a"] }, /did you mean field\?/],
  [{ field: "dob" }, /field: must be a list/],
  [{ mask: "a\nb" }, /the mask must be/],
  [{ key: "short" }, /too short/],
  [{ rules: [{ name: "a", pattern: "[[:alpha:]]" }] }, /a JavaScript regex lacks/],
])("the options %j are refused at once", (options, message) => {
  expect(() => createRedactor(options)).toThrow(message);
});
