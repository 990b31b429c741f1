import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { statementAt } from "./statement.ts";

const at = (line, scope = "inner") => statementAt(line, line.indexOf("§"), line.indexOf("§") + 1, scope);

// Users have saved these ids. If one changes, their decisions stop applying.
test.each([
  ["2025-03-04 10:00:00,123 DEBUG [pool-1] com.example.Keys - derived from §", "derived from <*>", "d580fa3c"],
  [
    "Mar  4 10:00:00 web sshd[12]: Invalid user § from 192.0.2.1 port 22",
    "Invalid user <*> from <*> port <*>",
    "4122c23b",
  ],
  ['192.0.2.1 - - [04/Mar/2025:10:00:00 +0000] "GET /a/reset/§?x=1 HTTP/1.1" 200', "/reset/<*>", "21f1747f"],
  [
    "LOG:  statement: INSERT INTO accounts VALUES (1, 'nina', '§');",
    "INSERT INTO accounts VALUES (<*>, '<*>",
    "c8fb0fbe",
  ],
  [
    '{"level":30,"pid":7,"blob":"§","msg":"cache warmed in 3 ms"}',
    'cache warmed in <*> ... "pid":<*>,"blob":"<*>"',
    "61057629",
  ],
  ['{"log":"2025-03-04T10:00:00Z INFO derived from §\\n","stream":"stdout"}', "derived from <*>", "d580fa3c"],
  [
    "worker zorbquux unregistered after it had failed to renew the lease that is held as §, giving up on it now",
    "worker <*> unregistered after it had ... is held as <*>, giving up on it ...",
    "880d930f",
  ],
])("%s", (line, text, id) => expect(at(line)).toMatchObject({ text, id }));

test.each([
  ["10:00:00 INFO nina signed in with §", "2025-03-04T10:00:01Z [WARN] [main] olaf signed in with §"],
  ["user admin sent §", "user guest sent §"],
  ['sent "a red note" to /srv/data/cache as § in 3 ms', "sent 'none' to /tmp as § in 12.5 ms"],
  ["level=info state=open blob=§", "level=warn state=closed blob=§"],
  ['http uri: "/reset/§"', '"POST /api/reset/§/confirm HTTP/1.1" 200'],
])("%s and %s are one statement", (one, other) => expect(at(one).id).toBe(at(other).id));

test.each([
  ["derived from §", "loaded from §"],
  ["got § for signing", "got § for storage"],
  ["row (1, §, 2)", "row (1, 2, §)"],
  ['{"msg":"signed","v":"§"}', '{"msg":"stored","v":"§"}'],
])("%s and %s are two", (one, other) => expect(at(one).id).not.toBe(at(other).id));

test("the list of plain words is the one that saved ids were made from", () => {
  const words = /STEMS: string = `([^`]+)`/.exec(readFileSync(new URL("plain-words.ts", import.meta.url), "utf8"))[1];
  expect(createHash("sha256").update(words.split(/\s+/).join(" ")).digest("hex").slice(0, 8)).toBe("1d0fc388");
});

test("as a logging call, a statement has the words around a URL too", () => {
  expect(at('http uri: "/reset/§"', "call").text).toBe('http uri: "/reset/<*>"');
});
