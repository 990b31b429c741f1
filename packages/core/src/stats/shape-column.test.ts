import fc from "fast-check";
import { expect, test } from "vitest";
import { shapeOf } from "../templates/shape.ts";
import { ShapeColumnBuilder } from "./shape-column.ts";

const words = "#|##|job|v#|()|Mar|ms|KB|ab|:|;|.|=|/|-|<|[|]| | | |'|\n".split("|");
const part = fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 300 }, fc.constantFrom("é", "long ".repeat(60)));
const forms = fc.array(fc.array(part, { maxLength: 12 }), { minLength: 1, maxLength: 30, size: "max" });

test("each message gets its own shape, whatever its digits and its neighbours are", () => {
  const property = fc.property(forms, fc.infiniteStream(fc.nat(9)), (parts, digits) => {
    const messages = Array.from({ length: 300 }, (_, at) =>
      parts[at % parts.length].join("").replaceAll("#", () => digits.next().value),
    );
    const builder = new ShapeColumnBuilder();
    for (const message of messages) builder.add(message);
    const { values, picks } = builder.build();
    expect(Array.from(picks, (pick) => values[pick])).toEqual(messages.map(shapeOf));
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});
