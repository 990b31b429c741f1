import fc from "fast-check";
import { expect, test } from "vitest";
import { shapeOf } from "../templates/shape.ts";
import { knownShapeOf } from "./known-shapes.ts";

const parts = fc.constantFrom(..."#|##|job|v#|()|Mar|ms|KB|ab|:|.|=|/|-|<|[|]| | | |'".split("|"));
const digits = fc.infiniteStream(fc.nat(9));

test("a remembered shape is the one that the message has, whatever its digits are", () => {
  const property = fc.property(fc.array(parts, { maxLength: 12 }), digits, (form, digit) => {
    for (let round = 0; round < 4; round++) {
      const message = form.join("").replaceAll("#", () => digit.next().value);
      expect(knownShapeOf(message)).toBe(shapeOf(message));
    }
  });
  fc.assert(property, { seed: 8, numRuns: 3000 });
});
