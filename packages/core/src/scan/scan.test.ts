import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeText } from "../text/utf8.ts";
import { ENCODED_RUN, LINE_HEADER, LINE_START, OWNER_BITS, OWNER_MASK, WINDOW } from "./hits.ts";
import { KeywordLines } from "./keyword-lines.ts";
import { createPlainScanner } from "./plain-scanner.ts";
import { scanText } from "./scan-text.ts";
import { scannerFor, wantedOf } from "./scanner.ts";
import { Shapes } from "./shapes.ts";
import { createWasmScanner } from "./wasm-scanner.ts";

const letters = fc.constantFrom("a", "B", "b", "7", "0", "q", "@", " ", "*", "\0", "é", "密");
const regexOf = (keyword) => new RegExp(`^${keyword.replaceAll("*", "\\*").replaceAll("0", "\\d")}`, "i");
const word = (maxLength) => fc.string({ unit: letters, minLength: 1, maxLength, size: "max" });
const words = fc.array(fc.oneof(word(4), word(4), word(24)), { minLength: 1, maxLength: 8 });
const listOf = (keywords) => wantedOf(keywords.map((each) => [each]));

function hitsIn(scanner, text) {
  const hits = [];
  scanText(scanner, text, (at, owner) => hits.push([at, owner]));
  return hits;
}

function linesIn(scanner, bytes, everyLine = false) {
  const lines = new KeywordLines(scanner, bytes, everyLine);
  const seen = [];
  while (lines.next()) {
    if (lines.text !== undefined) expect(encodeText(lines.text)).toEqual(bytes.slice(lines.start, lines.end));
    seen.push([
      lines.start,
      lines.end,
      lines.tooLong ? "long" : Array.from(lines.hits).slice(lines.firstHit, lines.endHit),
    ]);
  }
  return { seen, lineEnds: lines.lineEnds };
}

const filteredScanner = (wanted) => createWasmScanner(wanted, 0);

describe.each([createWasmScanner, filteredScanner, createPlainScanner])("$name", (create) => {
  test("finds a keyword that must start a line there, and nowhere else", () => {
    const keywords = [`${LINE_START}s.`, `${LINE_START}ico-`, `${LINE_START}A0-`, "s.", "-", "x-"];
    const scanner = create(listOf(keywords));
    const isAt = (keyword, line, at) =>
      regexOf(keyword.trim().replace(".", "[.]")).test(line.slice(at)) && (at === 0 || keyword[0] !== LINE_START);
    const unit = fc.constantFrom("s.", "ICO-", "a3-", "x", "-", "\n", "\r", "\r\n");
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 60, size: "max" }), (text) => {
        const expected = [...text.matchAll(/[^\r\n]+/g)].flatMap(({ 0: line, index }) => {
          const hits = [...line].flatMap((_, at) =>
            keywords.flatMap((keyword, owner) => (isAt(keyword, line, at) ? [(at << OWNER_BITS) | owner] : [])),
          );
          return hits.length > 0 ? [[index, index + line.length, hits]] : [];
        });
        expect(linesIn(scanner, encodeText(text)).seen).toEqual(expected);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("finds every keyword at every place, left to right, as a plain search would", () => {
    fc.assert(
      fc.property(words, fc.array(fc.nat(), { maxLength: 30 }), (keywords, picks) => {
        const text = picks.map((pick) => keywords[pick % (keywords.length + 2)] ?? "a").join("");
        const expected = [...text].flatMap((_, at) =>
          keywords.flatMap((each, owner) => (regexOf(each).test(text.slice(at)) ? [[at, owner]] : [])),
        );
        expect(hitsIn(create(listOf(keywords)), text)).toEqual(expected);
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  test("ends lines at LF, CRLF and CR", () => {
    const { seen, lineEnds } = linesIn(create(listOf(["key"])), encodeText("key\r\nnone\rkey key\n\nkey"));
    expect(seen.map(([start, end, hits]) => `${start}-${end} x${hits.length}`)).toEqual([
      "0-3 x1",
      "10-17 x2",
      "19-22 x1",
    ]);
    expect(lineEnds).toBe(4);
  });

  test("finds text in Base64 and hex at any alignment, and passes over paths and ids", () => {
    const scanner = create(wantedOf([["key"], [ENCODED_RUN]]));
    const text = fc.string({ minLength: 11, maxLength: 60 });
    const lead = fc.constantFrom("", "/", "v1/", "id-", "0");
    const property = fc.property(text, lead, fc.constantFrom("base64", "base64url", "hex"), (plain, before, how) => {
      expect(hitsIn(scanner, `key=${before}${Buffer.from(plain).toString(how)} ok`)).toContainEqual([4, 1]);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
    expect(hitsIn(scanner, "/var/lib/service/temporary blk_3456234523452345234 9f86d081884c7d659a2feaa0")).toEqual([]);
  });

  test("never misses a literal, in any case, and tells each owner of literals", () => {
    const literal = fc.string({ unit: letters, minLength: 1, maxLength: 40, size: "max" });
    const property = fc.property(fc.array(literal, { minLength: 1 }), word(9), fc.nat(), (literals, before, pick) => {
      const scanner = create(wantedOf([["zzz"], [], []], [undefined, literals, ["another"]]));
      const chosen = literals[pick % literals.length];
      expect(hitsIn(scanner, before + chosen.replace(/[a-z]/g, (letter) => letter.toUpperCase()))).toContainEqual([
        before.length,
        1,
      ]);
      expect(hitsIn(scanner, "some ANOTHER line")).toEqual(
        expect.arrayContaining([
          [5, 1],
          [5, 2],
        ]),
      );
    });
    fc.assert(property, { seed: 7, numRuns: 100 });
    expect(hitsIn(create(wantedOf([[]], [["Åsa Öberg", "Tulip-77"]])), "åsa öberg, Tulip-78")).toEqual([[0, 0]]);
  });

  test("finds a keyword in Windows-1252 too", () => {
    expect(linesIn(create(listOf(["x", "seña"])), Uint8Array.of(0x73, 0x65, 0xf1, 0x61)).seen).toEqual([[0, 4, [1]]]);
  });
});

test("the two scanners agree on lines, hits and counts", () => {
  fc.assert(
    fc.property(words, fc.array(fc.nat(), { maxLength: 900, size: "max" }), fc.boolean(), (keywords, picks, every) => {
      const parts = [...keywords, "\n", "\r", "\r\n", "x", "some other text "];
      const bytes = encodeText(picks.map((pick) => parts[pick % parts.length]).join(""));
      const [fast, plain] = [filteredScanner, createPlainScanner].map((create) => create(listOf(keywords)));
      expect(linesIn(fast, bytes, every)).toEqual(linesIn(plain, bytes, every));
    }),
    { seed: 4, numRuns: 100 },
  );
});

test("the two scanners agree on encoded runs and literals", () => {
  const part = fc.oneof(
    fc.base64String(),
    fc.string().map(btoa),
    fc.stringMatching(/^[2-7a]{0,30}$/),
    fc.constantFrom("\n", "\r\n", " ", "tulip"),
  );
  const property = fc.property(fc.array(part, { maxLength: 60, size: "max" }), (parts) => {
    const wanted = wantedOf(
      [["aa"], [ENCODED_RUN], [ENCODED_RUN]],
      [["Tulip", "*tulip", ...parts.slice(0, 5).filter((one) => one.trim())]],
    );
    const bytes = encodeText(parts.join(""));
    const [fast, plain] = [filteredScanner, createPlainScanner].map((create) => create(wanted));
    for (let round = 0; round < 2; round++) expect(linesIn(fast, bytes)).toEqual(linesIn(plain, bytes));
  });
  fc.assert(property, { seed: 8, numRuns: 100 });
});

test("a keyword or a line end at the edge of a window is found once", () => {
  const scanner = scannerFor([["needle"]]);
  for (let shift = -9; shift < 3; shift++) {
    expect(hitsIn(scanner, `${"é".repeat(WINDOW / 4 + shift)}NEEDLE`)).toEqual([[WINDOW / 4 + shift, 0]]);
    const { seen, lineEnds } = linesIn(scanner, encodeText(`\n${"x".repeat(WINDOW + shift - 1)}\r\nneedle\n`));
    expect([seen.at(-1), lineEnds]).toEqual([[WINDOW + shift + 2, WINDOW + shift + 8, [0]], 3]);
  }
});

test("a window with a hit at every byte loses none", () => {
  expect(hitsIn(scannerFor([["0"], ["00"], ["0000"]]), "7".repeat(50_000))).toHaveLength(150_000 - 4);
});

describe("quiet shapes", () => {
  const scanner = scannerFor([["port"], ["ssh"], ["from"]]);
  const ownersIn = (shapes, line) =>
    Array.from(shapes.scan(encodeText(line)).lines)
      .slice(LINE_HEADER)
      .map((hit) => hit & OWNER_MASK);
  function after(line, owners) {
    const shapes = new Shapes(scanner, [0, 1]);
    shapes.scan(new Uint8Array(WINDOW));
    shapes.remember(
      encodeText(line),
      owners.reduce((bits, owner) => bits | shapes.bits[owner], 0),
    );
    return shapes;
  }

  test("leave out the quiet owners' hits, and only theirs", () => {
    const shapes = after("04T10:00:00.120Z from 192.0.2.1 port 4022 ssh2", [0]);
    expect(ownersIn(shapes, "05T11:22:33.456Z from 198.5.1.7 port 9113 ssh2")).toEqual([2, 1]);
    expect(after("port 1", [0]).scan(encodeText("port 2\nssh\nport 3"))).toMatchObject({ text: "ssh", lineEnds: 2 });
  });

  test.each([
    ["port 4022", "port 402"],
    ["port 2fa", "port 3fa"],
    ["port sha256", "port sha257"],
    ["port %20", "port %22"],
    ["port #013", "port #012"],
    ["port \\101", "port \\042"],
    ["port $1", "port $2"],
    ["port 1", "Port 1"],
  ])("tell %s from %s", (known, other) => {
    const shapes = after(known, [0]);
    expect([ownersIn(shapes, known), ownersIn(shapes, other)]).toEqual([[], [0]]);
  });

  test("are not shared between those who use one scanner", () => {
    const first = after("port 1", [0]);
    expect([ownersIn(after("ssh", [1]), "port 1"), ownersIn(first, "port 1")]).toEqual([[0], []]);
  });
});
