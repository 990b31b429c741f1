import { expect, test } from "vitest";
import { holdingIn } from "../../../../test/signals.ts";
import { clean } from "../../../clean/cleaner.ts";
import { SAMPLE_KEY } from "../personal/index.ts";
import { NOT_THE_TERM } from "./signals.ts";
import { termsIn } from "./writings.ts";

const cleaned = (text, ...term) => clean(text, { term, key: SAMPLE_KEY }).text;

test("the pseudonym is pinned, and does not depend on how the term was given", () => {
  expect([cleaned("Ann Lee", "Ann Lee"), cleaned("Ann Lee", " ann_LEE ")]).toEqual([
    "term-f979ba0dc126",
    "term-f979ba0dc126",
  ]);
});

test.each([
  ["Ann Lee", "«ANN LEE», «ann_lee».log, «ann.lee»@example.com, get«AnnLee»Orders, ?q=«Ann%20Lee»&r=«Ann+Lee»"],
  ["Globex", "tbl_«globex»_orders «globex»corp «Globex»Billing «GLOBEX»2"],
  ["GlobexCorp", "«globex-corp» «Globex Corp»"],
  ["Jürgen Groß", "«JÜRGEN GROSS» «juergen.gross» «Jurgen_Gross» «Ju\u0308rgen Groß» «J%C3%BCrgen%20Gro%C3%9F»"],
  ["Ödön", '{"a":"«\\u00d6d\\u00f6n»"} «ödön»'],
  ["O'Brien", "«O'Brien» «O’Brien» «obrien» <b>«O&#39;Brien»</b>"],
  ["Иванов", "«ИВАНОВ» «иванов»"],
  ["李明", "用户«李明»登录"],
  ["IBM", "«ibm»_prod «IBM»Client"],
])("every writing of %s has its pseudonym", (term, marked) => {
  const expected = marked.replace(/«[^»]*»/g, cleaned(term, term));
  expect(expected).toMatch(/term-[\da-f]{12}/);
  expect(cleaned(marked.replace(/[«»]/g, ""), term)).toBe(expected);
});

test("one person goes, and nobody else", () => {
  const others = "Joann Leeds, Ann Leeson, ann.leeson@example.com, Ann,Lee and Bob Lee";
  expect(cleaned(others, "Ann Lee")).toBe(others);
});

test("a number stays valid JSON, and a pseudonym is never changed", () => {
  const terms = ["48213", "term", "redacted"];
  const once = cleaned('{"customer":48213,"password":"Tulip-77"}', ...terms);
  expect(JSON.parse(once)).toEqual({ customer: expect.stringMatching(/^term-/), password: "REDACTED-password" });
  expect(cleaned(once, ...terms)).toBe(once);
});

test("a term is personal, and no secret", () => {
  expect(clean("for Globex", { terms: ["globex"] }).findings).toMatchObject([{ kind: "personal", rule: "term" }]);
});

test.each(["", "C++", "--"])("the term %j is refused", (term) => expect(() => cleaned("", term)).toThrow("too short"));

test.each(NOT_THE_TERM)("the signal $name holds for its samples alone", (signal) => {
  expect(holdingIn(signal)).toEqual(signal.samples);
});

test.each(["Ann Lee", "ANN LEE", "ann lee\n", "for Ann Lee only", '{"name":"Ann Lee","id":7}'])(
  "%j in Base64 or hex decodes to its pseudonym",
  (text) => {
    for (const encoding of text.endsWith("\n") ? ["base64"] : ["base64", "hex"]) {
      const result = cleaned(`v ${Buffer.from(text).toString(encoding)} v`, "Ann Lee");
      expect(Buffer.from(result.split(" ")[1], encoding).toString()).toBe(cleaned(text, "Ann Lee"));
    }
  },
);

test("a term keeps its pseudonym where a user or a host would stand", () => {
  const { text } = clean("user=globex host=globex", { term: ["Globex"], pii: "all", hosts: true });
  expect(text).toMatch(/^user=(term-\w{12}) host=\1$/);
});

test("a list in an old encoding is refused, since its terms would match nothing", () => {
  expect(() => termsIn("Globex\nM\ufffdller\n", "terms.txt")).toThrow(/^terms\.txt: is not UTF-8/);
});
