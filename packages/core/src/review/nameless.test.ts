import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText, encodeText } from "../text/utf8.ts";
import { HARMLESS } from "./harmless.ts";
import { findNameless } from "./nameless.ts";
import { settleSuspects } from "./suspects.ts";

/** The line with `«` and `»` around each value that a review of it would list. */
function marked(line) {
  const [input, policy] = [encodeText(line), { strict: false, choices: new Map() }];
  const offsetOf = (byte) => decodeText(input.subarray(0, byte)).length;
  const { suspects } = settleSuspects({ input, output: input, edits: [] }, policy, {});
  const found = suspects.map(({ start, end }) => ({ start: offsetOf(start), end: offsetOf(end) }));
  return found.reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
    line,
  );
}

test.each([
  ["looks-random", '"GET /files/«9f2c41e07ab35d68c1f04e92»/download?page=2 HTTP/1.1" 200'],
  ["looks-random", '"GET /reset/«9f2c41e0-7ab3-4d68-81f0-4e929f2c41e0»?" 200'],
  ["looks-random", "posting to https://hooks.example.com/in/«Zk3v9Qw1Lr8T/b5+Xn»/confirm"],
  ["looks-random", "next=%2Fa%20«Zk3v9Qw1Lr8Tb5Xn»%26b"],
  ["looks-random", "got '«3wlx1aHcP5KsKbI4g/NwDQ==»'"],
  ["looks-random", "activated «7KQ2M-X9TB4-LW3ZD-8HN5R»."],
  ["looks-random", "session id «Zk3v9Qw1Lr8Tb5Xn»"],
  ["looks-random", 'é "GET /x?page=2&ref=a&v=«Zk3v9Qw1Lr8Tb5Xn»&request_id=p7Hd2Ks9Wq4Jm6Rc"'],
  ["password-as-user", "Invalid user «Tulip-Harbor-77» from 192.0.2.1"],
  ["password-as-user", "Failed password for «otter5397» from 192.0.2.1"],
  ["looks-like-password", "INSERT INTO t VALUES (1,'nina','«hazel-summer-otter»')"],
  ["looks-like-password", "bindings: [ '«Lemon#2025?»', 3 ]"],
  ["looks-like-password", "+ echo «Hn(&eVQ^!GOw^sDI», then"],
  ["looks-like-password", "<string>«Blåbær-saft42»</string>"],
  ["looks-like-password", 'typed "«a:Kite42blue;b»"'],
  ["looks-like-password", "writeString: «comet2381»"],
  ["looks-like-password", "[generated in 0.1s] ('nina', '«cedar cobalt otter»')"],
  ["looks-like-password", 'send "AUTH\\r\\n$14\\r\\n«Orchid-cello44»\\r\\n"'],
  ["encoded-value", `-> «${btoa("otter in a hat".replaceAll(" ", "+"))}»`],
  ["opaque-blob", `data «${"Zk3v9Qw1Lr8Tb5Xn".repeat(20)}»`],
])("%s: %s", (reason, line) => {
  const plain = line.replace(/[«»]/g, "");
  expect(marked(plain)).toBe(line);
  expect(findNameless(plain)[0].reason).toBe(reason);
});

test.each([
  "at org.example.http11.Http11Processor$Reader$1.run(Http11Processor.java:745)",
  "java.lang.Object@1b6d3586 and thr#55fbd0bd92a0 at 0x00007ffd89c93f20, free: 000055DC9335AD80",
  "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Mozilla/5.0+(Macintosh;+Intel+Mac+OS+X+10_14_0)",
  "pod web-7f9c6d5b8-x2x9z on ip-10-0-3-17 ran attempt_1445144423722_0020_m_000000_0",
  "TLSv1.3 ECDHE-RSA-AES128-GCM-SHA256 curve25519-sha256@libssh.org OAuth2AccessToken",
  "server 10.11.19-MariaDB-0+deb12u1-log of 04-Mar-2025, nina@web-01, %s of 100% for $HOME_DIR2",
  "Mar  4 10:00:00 otter5397 app: user=nina1985 said ('the file was read', 2)",
  "npm install morgan@1 pino-http@10 ieee754@https://example.com/a.tgz",
  "Accepted password for nina1985 from 192.0.2.1",
  `said ${btoa("all is well with the world today")}`,
])("nothing is listed in %s", (line) => expect(marked(line)).toBe(line));

describe.each(HARMLESS)("$name", (signal) => {
  test.each(signal.samples)("is what keeps %s off the list", (line) => {
    expect(marked(line)).toBe(line);
    expect(findNameless(line, [signal])).toEqual([]);
    expect(findNameless(line, [])).not.toEqual([]);
  });
});

test.each([
  ["hex", 16],
  ["base64", 16],
  ["base64", 32],
  ["base64url", 24],
])("nearly every random value is listed whole, as %s of %d bytes", (encoding, length) => {
  const seeds = fc.sample(fc.noBias(fc.uint8Array({ minLength: length, maxLength: length })), {
    seed: 3,
    numRuns: 300,
  });
  const values = seeds.map((bytes) => Buffer.from(bytes).toString(encoding));
  expect(values.filter((value) => marked(`got "${value}" back`) !== `got "«${value}»" back`).length).toBeLessThan(
    300 * 0.03,
  );
});
