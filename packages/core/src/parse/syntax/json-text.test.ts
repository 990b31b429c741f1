import { expect, test } from "vitest";
import { parseObject } from "./json-text.ts";

test.each([
  ['{"a":1},  ', { a: 1 }],
  [
    '{"a":NaN,"b":[-Infinity],"c":"NaN","d":9007199254740993}',
    { a: "NaN", b: ["-Infinity"], c: "NaN", d: 2n ** 53n + 1n },
  ],
  ['{"a":NaN,"b":"cut}', undefined],
  ['{"a":1},{"b":2}', undefined],
])("reads %s", (text, object) => {
  expect(parseObject(text)).toEqual(object);
});
