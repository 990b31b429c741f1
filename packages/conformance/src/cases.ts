import { gzipSync } from "node:zlib";
import type { CleanSettings, ParseSettings } from "./adapter.ts";

export interface CleanCase {
  readonly name: string;
  readonly text: string;
  readonly cleaned: string;
  readonly options?: CleanSettings;
}

export interface ParseCase {
  readonly name: string;
  readonly text: string;
  /** Each record is matched on the keys that it names. */
  readonly records: readonly object[];
  readonly options?: ParseSettings;
}

/** A way to store text. */
export interface Form {
  readonly name: string;
  encode(text: string): Buffer;
  readonly gzip?: (bytes: Buffer) => Buffer;
}

const KEY_LABEL = ["PRIVATE", "KEY"].join(" ");
const keyBlock = (lines: string): string =>
  `[INFO] loaded\n-----BEGIN ${KEY_LABEL}-----\n${lines}-----END ${KEY_LABEL}-----\n`;

export const CLEAN_CASES: readonly CleanCase[] = [
  { name: "nothing", text: "", cleaned: "" },
  {
    name: "harmless lines with mixed ends",
    text: "[INFO] a <> b\r\n[INFO] List<>\r[INFO] 😀 one\u2028line\n\n[INFO] no end",
    cleaned: "[INFO] a <> b\r\n[INFO] List<>\r[INFO] 😀 one\u2028line\n\n[INFO] no end",
  },
  {
    name: "secrets beside wide characters",
    text: '[INFO] 😀 password=Tülip-9x ok\n{"msg":"上","password":"Ro\\"se 7"}\n',
    cleaned: '[INFO] 😀 password=REDACTED-password ok\n{"msg":"上","password":"REDACTED-password"}\n',
  },
  {
    name: "artifacts inside a name",
    text: "[INFO] \x1b[1mpassend-of-line12word\x1b[0m=Tulip-9x\n\0\0\0[INFO] rotated\n",
    cleaned: "[INFO] password=REDACTED-password\n[INFO] rotated\n",
  },
  {
    name: "run-together records",
    text: "[INFO] zero\r\n[INFO] one<~*>[ERROR] two<=>three\r\n",
    cleaned: "[INFO] zero\r\n[INFO] one\r\n[ERROR] two<=>three\r\n",
  },
  {
    name: "a private key over several lines",
    text: keyBlock(`${"TUlJRXZR".repeat(8)}\n`.repeat(2)),
    cleaned: keyBlock("REDACTED-private-key\n".repeat(2)),
  },
  {
    name: "options",
    text: "[INFO] User anna set password=Tulip-9x<*>done\n",
    cleaned: "[USER] anna [INFO] User anna set password=Tulip-9x\ndone\n",
    options: { skip: ["secrets"], split: "all", tagUsers: true },
  },
  {
    name: "pseudonyms under a key",
    text: "[INFO] mail to anna@example.com\n",
    cleaned: "[INFO] mail to email-031b0e0beb71@redacted.invalid\n",
    options: { pii: ["email"], key: "0f".repeat(32) },
  },
];

export const PARSE_CASES: readonly ParseCase[] = [
  { name: "nothing", text: "", records: [] },
  {
    name: "a stack trace, with CRLF",
    text: "2025-03-04T10:00:00.120Z ERROR Zürich 😀 failed\r\n\tat a.b(C.java:1)\r\n2025-03-04T10:00:01Z INFO next",
    records: [
      { time: "2025-03-04T10:00:00.120Z", level: "error", message: "Zürich 😀 failed\n\tat a.b(C.java:1)", line: 1 },
      { time: "2025-03-04T10:00:01Z", level: "info", message: "next", line: 3 },
    ],
  },
  {
    name: "JSON with a garbled line",
    text: '{"level":"warn","msg":"one","n":1}\n{"level":"in\n{"level":"info","msg":"two"}\n',
    records: [
      { level: "warning", message: "one", fields: { n: 1 } },
      { format: "unparsed", line: 2 },
      { message: "two" },
    ],
  },
  {
    name: "a year's end in a zone",
    text: "Dec 31 23:59:59 web1 cron[7]: old\nJan  1 00:00:01 web1 cron[7]: new\n",
    records: [{ time: "2024-12-31T22:59:59Z", fields: { host: "web1", pid: 7 } }, { time: "2024-12-31T23:00:01Z" }],
    options: { year: 2024, timezone: "Europe/Oslo" },
  },
];

const utf8 = (text: string): Buffer => Buffer.from(text);

export const FORMS: readonly Form[] = [
  { name: "UTF-8", encode: utf8 },
  { name: "UTF-8 with a mark", encode: (text: string): Buffer => utf8(`\ufeff${text}`) },
  { name: "UTF-16LE", encode: (text: string): Buffer => Buffer.from(text, "utf16le") },
  {
    name: "UTF-16BE with a mark, in two gzip members",
    encode: (text: string): Buffer => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    gzip: (bytes: Buffer): Buffer => Buffer.concat([gzipSync(bytes.subarray(0, 9)), gzipSync(bytes.subarray(9))]),
  },
];

/** Bytes that only an adapter of bytes can take, as Latin-1. */
export const BYTE_CASES: readonly CleanCase[] = [
  {
    name: "invalid UTF-8",
    text: "[INFO] caf\xe9 \xc3 \xed\xa0\x80 password=Tulip-9x \xff\n",
    cleaned: "[INFO] caf\xe9 \xc3 \xed\xa0\x80 password=REDACTED-password \xff\n",
  },
  {
    name: "Shift_JIS with a backslash inside a character",
    text: '{"password":"Tulip\x95\x5c","msg":"\x95\x5c\x8e\xa6"}\n',
    cleaned: '{"password":"REDACTED-password","msg":"\x95\x5c\x8e\xa6"}\n',
    options: { encoding: "shift_jis" },
  },
];
