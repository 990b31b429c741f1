import { expect, test } from "vitest";
import { compileLinear } from "./linear-regex.ts";

test.each([
  ["ab(c(d)", /missing closing \) at column 3/],
  ["ab[cd", /missing closing \] at column 3/],
  ["a(?=b)", /"\(\?=" at column 2 is a lookaround/],
  ["(a)\\1", /"\\1" at column 4 is a lookaround or back-reference/],
])("the message for %s points at the fault", (pattern, message) => {
  expect(() => compileLinear(pattern)).toThrow(message);
});
