import { LogrinseError } from "../../../errors/logrinse-error.ts";
import { checkDecoded } from "../../../text/saved-lists.ts";

export type NamedValue = readonly [name: string, value: string];

const ASSIGNMENT =
  /^(?:export |declare -x |set |\$env:)? {0,8}([A-Za-z_][\w.-]{0,200})(?:[ \t]{0,40}=[ \t]{0,40}|: {1,40})/;
/** A line of Base64 ends in what looks like an assignment. */
const BASE64_LINE = /^(?=.{0,200}[a-z])[A-Za-z\d]{6,200}={1,2}$/;
const QUOTED = /(?:"(?:[^"\\]|\\[^\0])*"|'[^']*'|`[^`]*`|\\')+/y;
const QUOTED_PART = /"((?:[^"\\]|\\[^\0])*)"|'([^']*)'|`([^`]*)`|\\(')/gy;
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*["{\]])/;
const STRING_OR_NUMBER = /"(?:[^"\\]|\\[^\0])*"?|-?\d[\d.eE+-]*/g;
/** A comment, or the fence around something pasted. */
const REMARK = /^\s*(?:\/\/|\/\*|#|```)/;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const NAME_KEYS = ["name", "Name", "key", "Key"];
const VALUE_KEYS = ["value", "Value"];

/**
 * Reads secrets from a .env file, JSON of any depth, or a list with one on each line. A value without a name is named for
 * its line. No message shows a part of the file.
 * @throws LogrinseError if it holds no value, is in an old encoding, or is JSON that cannot be read.
 */
export function readKnownFile(given: string, fileName: string): NamedValue[] {
  const text = given.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  // Read as a list, JSON under a comment would give its lines as the values, and nothing would be found.
  const document = text
    .split("\n")
    .filter((line) => !REMARK.test(line))
    .join("\n");
  const values = JSON_START.test(document) ? fromJson(document, fileName) : fromLines(text, fileName);
  if (values.length === 0)
    throw new LogrinseError(`${fileName}: holds no value; write NAME=value, JSON, or one secret on each line`);
  for (const [, value] of values) checkDecoded(value, fileName);
  return values;
}

/** The `known` option for these values. A name that comes again with another value gets a number. */
export function knownOptionOf(values: readonly NamedValue[]): Record<string, string> {
  const known = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const [name, value] of values) {
    if (known.get(name) === value) continue;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    known.set(count === 1 ? name : `${name} (${count})`, value);
  }
  return Object.fromEntries(known);
}

function fromJson(text: string, fileName: string): NamedValue[] {
  try {
    return [...leavesOf(parseKeepingDigits(text), "")];
  } catch {
    // The parser's own message quotes the text.
    throw new LogrinseError(`${fileName}: starts as JSON, but is not valid JSON; check its commas and quotes`);
  }
}

/** Numbers become strings, since `JSON.parse` would round one of over 15 digits. */
function parseKeepingDigits(json: string): unknown {
  return JSON.parse(json.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)));
}

function* leavesOf(value: unknown, path: string): Iterable<NamedValue> {
  if (typeof value !== "object" || value === null) {
    yield [path, String(value ?? "")];
    return;
  }
  const members = value as Record<string, unknown>;
  const [name, held] = [NAME_KEYS, VALUE_KEYS].map((keys) =>
    keys.map((key) => members[key]).find((each) => each !== undefined),
  );
  // CI systems and parameter stores export a list of `{ "key": "DB_PASSWORD", "value": "..." }`.
  if (typeof name === "string" && typeof held === "string" && /(?:^|\.)\d{1,9}$/.test(path)) {
    yield [name, held];
    return;
  }
  for (const [key, member] of Object.entries(members)) {
    // AWS Secrets Manager keeps a JSON document in a string.
    const inner =
      key === "SecretString" && /^\{\s*"/.test(String(member)) ? parseKeepingDigits(String(member)) : member;
    yield* leavesOf(inner, path === "" ? key : `${path}.${key}`);
  }
}

function fromLines(text: string, fileName: string): NamedValue[] {
  const lines = text.split("\n");
  const filled = lines.map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#"));
  const isEnv = filled.filter((line) => assignmentIn(line) !== undefined).length * 2 > filled.length;
  const values: NamedValue[] = [];
  for (let index = 0, start = 0, done = 0; index < lines.length; start += (lines[index++] as string).length + 1) {
    const written = lines[index] as string;
    const line = written.trim();
    // In a list, `#Tulip77` is a password.
    const isComment = /^#(?:[\s#]|$)/.test(line) || (isEnv && /^[#;]|^\[[\w .-]{1,80}\]$/.test(line));
    if (start < done || line === "" || isComment) continue;
    const assignment = assignmentIn(line);
    const isNamed = assignment !== undefined && (isEnv || /^[A-Z][A-Z\d]*_[A-Z\d_]*$/.test(assignment.name));
    const from = start + written.indexOf(line) + (isNamed ? assignment.length : 0);
    const { value, end } = valueAt(text, from, start + written.length, isNamed);
    values.push([isNamed ? assignment.name : `${fileName}:${index + 1}`, value]);
    done = end;
  }
  return values;
}

function assignmentIn(line: string): { readonly name: string; readonly length: number } | undefined {
  const [head, name = ""] = ASSIGNMENT.exec(line) ?? [];
  return head === undefined || BASE64_LINE.test(line) ? undefined : { name, length: head.length };
}

function valueAt(text: string, from: number, lineEnd: number, isNamed: boolean): { value: string; end: number } {
  const armourEnd = text.startsWith("-----BEGIN ", from) ? text.indexOf("-----END ", from) : -1;
  if (armourEnd > lineEnd) {
    const end = `${text}\n`.indexOf("\n", armourEnd);
    return { value: text.slice(from, end), end };
  }
  const bare = text.slice(from, lineEnd);
  if (!isNamed) return { value: bare.trim(), end: lineEnd };
  QUOTED.lastIndex = from;
  const quoted = QUOTED.exec(text)?.[0] ?? "";
  const end = from + quoted.length;
  if (quoted !== "" && /^(?:[ \t;,]{0,80}(?:#|\n|$))/.test(text.slice(end, end + 82)))
    return { value: unquoted(quoted), end };
  // A `#` starts a comment only after a space: a shell and Docker keep `abc#def` whole.
  return { value: (bare.split(/[ \t]#/)[0] as string).trim(), end: lineEnd };
}

function unquoted(quoted: string): string {
  return quoted.replace(QUOTED_PART, (_, double?: string, ...others: (string | undefined)[]) => {
    if (double === undefined) return others.slice(0, 3).join("");
    return double.replace(/\\([nrt"\\$`])/g, (__, letter: string) => CONTROLS[letter] ?? letter);
  });
}
