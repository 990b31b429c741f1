import { createByteCleaner } from "@logrinse/core/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cut, drain, seeded, sizes } from "../../test/chunks.ts";
import { createDecoder, decodeChunks } from "./decoder.ts";
import { checkEncoding } from "./legacy.ts";

const utf8 = (text) => Buffer.from(text);
const le = (text) => Buffer.from(text, "utf16le");
const be = (text) => le(text).swap16();
const raw = (text) => Buffer.from(text, "latin1");
const join = (...parts) => Buffer.concat(parts);
const BOM = "\ufeff";

async function decode(bytes, steps?, encoding?) {
  return (await drain(decodeChunks(cut(bytes, steps), createDecoder(encoding)))).bytes.toString();
}

async function rewrite(bytes, edit, steps?, encoding?) {
  const decoder = createDecoder(encoding);
  const { bytes: output, error } = await drain(decoder.encode(edit(decodeChunks(cut(bytes, steps), decoder))));
  if (error) throw error;
  return output;
}

async function* unchanged(chunks) {
  for await (const input of chunks) yield { input, output: input };
}

/** As one block, so that a change of encoding falls inside it. */
async function* cleaned(chunks) {
  const cleaner = createByteCleaner({});
  yield* cleaner.push((await drain(chunks)).bytes);
  yield* cleaner.end();
}

describe("UTF-16", () => {
  const texts = [
    "[INFO] Zürich 😀 up\r\n[WARN] Ċ上 seen\r\n",
    "2025-03-04 ユーザーがログインしました。これはテストです\n2025-03-04 用户登录失败请稍后再试上传文件\n",
    "Ошибка входа: user=anna\r\nПовтор через минуту\r\n",
    "[INFO] ════════════════ ──────── \u3000\u3000\u3000\u3000\u3000\u3000\u3000 “done” ™\n",
    "[INFO] उपयोगकर्ता ਪਾਸਵਰਡ ഉപയോക്താവ് 사용자로그인실패\n",
    "\r\n\r\n[INFO] after blank lines",
  ];
  it.each(texts)("is read in both orders, with or without a mark, however it is cut: %j", async (text) => {
    for (const bytes of [le(text), be(text), le(BOM + text), be(BOM + text)]) {
      for (const size of [1, 2, 3, 7, 1000]) expect(await decode(bytes, [size])).toBe(text);
    }
  });

  it.each([1, 2, 4095, 4096])("is found after %i bytes of NUL padding", async (count) => {
    for (const wide of [le, be]) {
      const text = await decode(join(Buffer.alloc(count), wide("[INFO] password=tulip9\n")), [500]);
      expect(text.replaceAll("\0", "")).toBe("[INFO] password=tulip9\n");
    }
  });

  it("is found again after a lost byte", async () => {
    const bytes = join(le(`${BOM}[INFO] cut`).subarray(0, -1), le("\n[INFO] password=tulip9\n"));
    expect(await decode(bytes)).toContain("[INFO] password=tulip9\n");
  });
});

describe("a file that changes encoding", () => {
  const forms = { utf8, le, be, leMarked: (text) => le(BOM + text), beMarked: (text) => be(BOM + text) };
  const pairs = Object.keys(forms).flatMap((a) => Object.keys(forms).map((b) => [a, b]));
  const parts = (value) => [
    `[INFO] a password=${value} ok\n`,
    `[WARN] bb password=${value} ok\r\n`,
    `[INFO] password=${value}\n`,
  ];

  it.each(pairs)("loses its secrets and keeps its encodings: %s, %s and back", async (a, b) => {
    const file = (value) => join(...parts(value).map((text, at) => forms[at === 1 ? b : a](text)));
    for (const size of [1, 5, 1000]) {
      const output = await rewrite(file("Tulip-9x"), cleaned, [size]);
      expect(output.toString("latin1").replaceAll("\0", "")).not.toContain("Tulip");
      // Without a mark, the other byte order reads as the same order after a stray NUL, which is removed.
      const stray = a !== "utf8" && b !== "utf8" && a[0] !== b[0] && (a.length === 2 || b.length === 2);
      if (!stray) expect(output).toEqual(file("REDACTED-password"));
    }
  });

  it.each(["ошибка входа: error\n", "пароль: Tulip-9x\n", "用户登录失败 error\n"])(
    "is not all taken for the UTF-16 that follows: %j",
    async (appended) => {
      for (const start of [
        "ошибкаx\nlogin password=Tulip-9x ok\n",
        "caf\xe9 password=Tulip-9x ok\n",
        "x password=Tulip-9x ok ",
      ]) {
        for (const wide of [le, be]) {
          if (wide === be && !start.endsWith("\n")) continue;
          for (const size of [1, 1000]) {
            const text = await decode(join(utf8(start), wide(appended)), [size]);
            expect(text.slice(0, start.length)).toBe(start);
            expect(text.endsWith(appended.replace(/^\p{Script=Han}+/u, ""))).toBe(true);
          }
        }
      }
    },
  );

  it("keeps the change in its place when earlier lines are split", async () => {
    const bytes = join(utf8("[INFO] a<~>[INFO] b<~>[INFO] c\n"), le(`${BOM}[WARN] d<~>[WARN] e\n`));
    expect(await rewrite(bytes, cleaned)).toEqual(
      join(utf8("[INFO] a\n[INFO] b\n[INFO] c\n"), le(`${BOM}[WARN] d\n[WARN] e\n`)),
    );
  });
});

describe("a named encoding", () => {
  it.each([
    ["Shift_JIS", "\x93\xfa\x96\x7b\x8c\xea \x95\x5c \xb1", "日本語 表 ｱ"],
    ["gbk", "\xd6\xd0\xce\xc4 \x95\x32\x82\x36", "中文 𠀀"],
    ["big5", "\xa4\xa4\xa4\xe5", "中文"],
    ["euc-jp", "\xc6\xfc\xcb\xdc \x8f\xb0\xa1", "日本 丂"],
    ["cp949", "\xc7\xd1\xb1\xdb", "한글"],
    ["windows-1251", "\xcf\xf0\xe8\xe2\xe5\xf2", "Привет"],
  ])("reads and writes %s, beside lines of UTF-8", async (encoding, stored, text) => {
    const file = (value) =>
      join(raw(`[INFO] ${stored} password=${value}\n`), utf8(`[INFO] 日本語é password=${value}\n`), raw(stored));
    for (const size of [1, 3, 1000]) {
      expect(await decode(file("x"), [size], encoding)).toBe(
        `[INFO] ${text} password=x\n[INFO] 日本語é password=x\n${text}`,
      );
      expect(await rewrite(file("Tulip-9x"), cleaned, [size], encoding)).toEqual(file("REDACTED-password"));
    }
  });

  it("does not hide UTF-16", async () => {
    expect(await decode(le("[INFO] password=x\n"), [9], "shift_jis")).toBe("[INFO] password=x\n");
  });

  it("takes common spellings, and refuses what it cannot write back", () => {
    expect(["UTF16LE", "utf-16-be", "EUC_JP", "latin-1", "cp932"].map(checkEncoding)).toEqual([
      "utf-16le",
      "utf-16be",
      "euc-jp",
      "windows-1252",
      "shift_jis",
    ]);
    for (const name of ["klingon", "iso-2022-jp", ""]) expect(() => checkEncoding(name)).toThrow(/not supported/);
  });
});

it("passes UTF-8 on with no copy", () => {
  const decoder = createDecoder();
  const chunks = [Buffer.alloc(50_001, "[INFO] é\n"), Buffer.alloc(50_001, "[INFO] é\n")];
  const parts = chunks.flatMap((chunk) => decoder.push(chunk));
  expect(parts.map((part) => chunks.findIndex((chunk) => chunk.buffer === part.buffer))).toEqual([0, 0, 1]);
});

it("gives any bytes back exactly, in any encoding and however they are cut", async () => {
  const text = fc.oneof(
    fc.string(),
    fc.string({ unit: "binary" }),
    fc.constantFrom("\ud800", "\udc00", BOM, "\r\n", "\0", "word one\n"),
  );
  const piece = fc.oneof(
    fc.uint8Array(),
    fc.tuple(fc.constantFrom(utf8, le, be, raw), text).map(([form, value]) => form(value)),
  );
  const encodings = fc.constantFrom(
    undefined,
    "utf-16le",
    "utf-16be",
    "shift_jis",
    "gb18030",
    "big5",
    "euc-jp",
    "euc-kr",
    "koi8-r",
  );
  const property = fc.asyncProperty(
    fc.array(piece, { maxLength: 20 }),
    sizes,
    encodings,
    async (pieces, steps, encoding) => {
      const bytes = join(...pieces);
      expect((await rewrite(bytes, unchanged, steps, encoding)).toString("hex")).toBe(bytes.toString("hex"));
    },
  );
  await fc.assert(property, { ...seeded, numRuns: 1000 });
});
