import { describe, expect, test } from "vitest";
import { clean } from "../clean/cleaner.ts";

const cleaned = (text, options?) => clean(text, options).text;

describe("artifacts", () => {
  test.each([
    ["a End-Of-Line42 b", "a  b"],
    ["\x1b[1;31mERROR\x1b[0m\x1b(B\x1b[K down", "ERROR down"],
    ["\x1b]0;title\x07up", "up"],
    ["\0\0\0up\0", "up"],
    ["end-of-\x1b[0mend-of-line1line2!", "!"],
  ])("are removed from %j", (text, result) => expect(cleaned(text)).toBe(result));

  test.each(["end-of-line 6", "a lone \x1b stays", String.raw`{"m":"\u001b[31mred"}`, "\ufeffup"])("%j stays", (text) =>
    expect(cleaned(text)).toBe(text),
  );

  test.each([
    ["pass\x1b[0mword=hun\x1b[0mter2 ok", "pass\x1b[0mword=REDACTED-password ok"],
    ["password\\u001b[2m=\\u001b[0mhunter2\\u001b[0m", "password\\u001b[2m=\\u001b[0mREDACTED-password\\u001b[0m"],
    ["password#033[0m=hunter2", "password#033[0m=REDACTED-password"],
    ["\x1b]8;;https://ada:hunter2@example.com\x07", expect.not.stringContaining("hunter2")],
  ])("that stay hide no secret: %j", (text, result) => expect(cleaned(text, { skip: ["artifacts"] })).toEqual(result));
});

describe("NULs", () => {
  test.each([
    ["[INFO] a\0\0<=>\0[INFO] b\0\n\0\0c\n", "[INFO] a\n[INFO] b\nc\n"],
    ["\x1b[0m\0up\0\x1b[0m", "up"],
  ])("at a record's edge are padding: %j", (text, result) => expect(cleaned(text)).toBe(result));

  test.each([
    ["sleep\x00100\0", "sleep\x00100\0"],
    ["app\0--password\0hunter2\0--verbose\0", "app\0--password\0REDACTED-password\0--verbose\0"],
    ["mysql\0--host=db\0-phunter2\0\0shop\0", "mysql\0--host=db\0-pREDACTED-command-password\0\0shop\0"],
    ["A=1\0DB_PASSWORD=hunter2\0HOME=/root\0", "A=1\0DB_PASSWORD=REDACTED-password\0HOME=/root\0"],
    ["DB_PASSWORD=two words\0MOTD=good day\0", "DB_PASSWORD=REDACTED-password\0MOTD=good day\0"],
    ["app\0--password=two words\0-m\0a b\0", "app\0--password=REDACTED-password\0-m\0a b\0"],
    ["app\0--password\0Tulip9 x7\0shop\0", "app\0--password\0REDACTED-password\0shop\0"],
    ["DB_PASSWORD=\0HOME=/root\0", "DB_PASSWORD=\0HOME=/root\0"],
    ["[INFO] password: hunt\0\0\0\0\0\0[INFO] up\n", "[INFO] password: REDACTED-password\0\0\0\0\0\0[INFO] up\n"],
  ])("between words part them, and stay: %j", (text, result) => {
    expect(cleaned(text)).toBe(result);
    expect(cleaned(result)).toBe(result);
  });
});

describe("a separator", () => {
  test.each([
    ["[INFO] a<=>[ERROR] b<>2025-03-04 10:00:00 c", "[INFO] a\n[ERROR] b\n2025-03-04 10:00:00 c"],
    ["[INFO] a<>[INFO] b\r\nc\n", "[INFO] a\r\n[INFO] b\r\nc\n"],
    ["x\r[INFO] a<>[INFO] b\n", "x\r[INFO] a\r[INFO] b\n"],
    ["[INFO] a<\x1b[0m>end-of-line7[INFO] b", "[INFO] a\n[INFO] b"],
    ['{"level":"info","msg":"a"}<>{"level":"info"}', '{"level":"info","msg":"a"}\n{"level":"info"}'],
    ['{"level":"info","msg":"cut<>{"level":"info"}', '{"level":"info","msg":"cut\n{"level":"info"}'],
  ])("before a head becomes the file's line end: %j", (text, result) => expect(cleaned(text)).toBe(result));

  test.each([
    "[INFO] where a <> b, new List<>(), x<=>y",
    '{"msg":"a<>[INFO] b"}',
    'web-1 | {"msg":"a \\" <>[INFO] b"}',
    '["a<>[INFO] b"]',
    '  "msg": "a<>[INFO] b",',
  ])("stays in %j", (text) => expect(cleaned(text)).toBe(text));

  test("always splits on request, except inside JSON", () => {
    expect(cleaned('a<~>b {"c":"<>"}', { split: "all" })).toBe('a\nb {"c":"<>"}');
  });

  test("still ends a value when splitting is off", () => {
    expect(cleaned("password=hunter2<>[INFO] b", { skip: ["split"] })).toBe("password=REDACTED-password<>[INFO] b");
  });

  test("becomes LF if the first line end is past 64 KiB", () => {
    const long = "x".repeat(1 << 16);
    expect(cleaned(`${long}<>[INFO] b\r\n`)).toBe(`${long}\n[INFO] b\r\n`);
  });
});

describe("user tags", () => {
  test.each([
    ["[INFO] User zoë left<>[INFO] User bo came", "[USER] zoë [INFO] User zoë left\n[USER] bo [INFO] User bo came"],
    ["\ufeff[INFO] User bo left", "\ufeff[USER] bo [INFO] User bo left"],
    ['{"a":{"msg":"User b\\"o\\nleft"}} ', '{"a":{"msg":"User b\\"o\\nleft"},"user":"b\\"o"} '],
    ["[INFO] User token=ab12cd34ef", "[USER] token=REDACTED-token [INFO] User token=REDACTED-token"],
    ["[INFO] User password: (none)", expect.stringContaining("[USER] password: [INFO] User password: ")],
  ])("are added once to %j", (text, result) => {
    const once = cleaned(text, { tagUsers: true });
    expect(once).toEqual(result);
    expect(cleaned(once, { tagUsers: true })).toBe(once);
  });

  test.each(["\tat User bo", '{"user":1,"msg":"User bo"}', '["User bo"]'])("are not added to %j", (text) =>
    expect(cleaned(text, { tagUsers: true })).toBe(text),
  );
});
