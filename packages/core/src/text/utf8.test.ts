import fc from "fast-check";
import { expect, test } from "vitest";
import { TextCursor } from "./cursor.ts";
import { decodeText, encodeText } from "./utf8.ts";

test("bytes that are not UTF-8 read as Windows-1252", () => {
  expect(decodeText(Uint8Array.of(0x80, 0xc3, 0xa9, 0xe9, 0x93, 0xc0, 0xaf, 0xf0, 0x9f))).toBe("€éé“À¯ðŸ");
});

test("any string survives the trip, lone surrogates included", () => {
  const units = fc.constantFrom("a", "é", "€", "\ud83d", "\ude00", "\ufffd", "\ufeff");
  fc.assert(
    fc.property(fc.string({ unit: units }), (text) => decodeText(encodeText(text)) === text),
    { seed: 1 },
  );
});

test("a cursor agrees with the decoder on any bytes", () => {
  const bytes = fc.array(fc.constantFrom(0x41, 0x80, 0x9f, 0xa0, 0xbf, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xff));
  fc.assert(
    fc.property(bytes, (list) => {
      const given = Uint8Array.from(list);
      expect(new TextCursor(given).unitAt(given.length)).toBe(decodeText(given).length);
    }),
    { seed: 2, numRuns: 500 },
  );
});
