import type { Binding } from "../../candidate.ts";
import type { Detector } from "../../detector.ts";
import { before, endAt, lazy, matchesAt, sticky } from "../../patterns.ts";
import { proposeValue } from "../../values/propose.ts";
import { readItems, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

const raw = String.raw;
const RULE = "call-password";

/** Which argument of a call is the password, counted from 0. The first entry that matches the callee counts. */
const CALLS: readonly (readonly [callee: string, password: number])[] = [
  [
    "(?:PDO|mysqli)(?:->|::)__construct|PDO|mysqli|mysqli?_p?connect|getConnection|DBI->connect|ldap_bind|ftp_login|imap_open|database",
    2,
  ],
  ["mysqli_real_connect|s3Cluster", 3],
  ["s3|gcs", 2],
  ["mysql|postgresql|mongodb|remote|remoteSecure|azureBlobStorage", 4],
  [raw`\w{0,40}(?:login|logon|sign_?in|auth|authenticate|authentication|credentials?|token|bind|bind_s)`, 1],
  // Any argument after the first may be.
  [raw`\w{0,40}(?:connect|user|attempt|ClientIn)`, -1],
];
const callees = lazy(() =>
  CALLS.map(([callee, password]) => ({ pattern: before(raw`(?<!\w)(?:${callee})`, "i"), password })),
);
const UP_TO_BRACKET = sticky(raw`\w{0,20}(?=\((?:\[ ?|[^()]{0,200}?, ?)?(?:\w{1,12}[=:] ?)?[bu]?["'\\])`);

/** An argument, and the line that it is on. */
interface Parameter extends Value {
  readonly view: View;
}

function readParameters(view: View, from: number): Parameter[] {
  return readItems(view, from, 8).map((item) => ({ ...item, view }));
}

function findInCall(view: View, at: number): number {
  const open = endAt(UP_TO_BRACKET, view.text, at);
  const call = open < 0 ? undefined : callees().find(({ pattern }) => matchesAt(pattern, view.text, open));
  if (call === undefined) return at + 1;
  // Redis's clients print a command with the list of its arguments.
  if (view.text[open + 1] === "[") return proposeLastString(readParameters(view, open + 2)) || open;
  const items = readParameters(view, open + 1);
  // A user's address stands right before the password.
  const afterAddress = items.findIndex(({ text }) => /^[\w.+-]{1,64}@[\w-]{1,63}\./.test(text)) + 1;
  proposeArguments(items, call.password < 0 ? afterAddress || -1 : call.password);
  return open;
}

/** The password's position is a good guess, and any later string may be one if it looks so. */
function proposeArguments(items: readonly Parameter[], password: number): void {
  for (const [index, item] of items.entries()) {
    const binding: Binding = index === password ? "loose" : "faint";
    const isCandidate = index >= (password < 0 ? 1 : password);
    if (isCandidate && item.quote !== "") proposeValue(item.view, item, { rule: RULE, binding });
  }
}

export function callDetector(): Detector {
  const callees =
    "auth authenticate authentication credential credentials token login logon signin sign_in bind bind_s connect __construct PDO mysqli mysql postgresql mongodb remote remoteSecure getConnection imap_open database s3Cluster BlobStorage attempt ClientIn";
  return {
    name: RULE,
    kind: "secret",
    description: "The password among the arguments of a login call, as stack traces and SQL show it.",
    keywords: [...callees.split(" ").map((callee) => `${callee}(`), "User('", 'User("', "s3('", "gcs('"],
    ignores: "digits",
    find: findInCall,
    samples: () => ({
      examples: ["smtp.login('ann', 'Tulip7')", "PDO->__construct('mysql:host=db', 'ann', 'Tulip7')"].map((text) => ({
        text,
        cleaned: text.replace("Tulip7", `REDACTED-${RULE}`),
      })),
      nearMisses: ["smtp.login(user, password)", "connect('db.example.com', 'shop')"],
    }),
  };
}

const METHODS = "login|logon|authenticate|signin|auth|unlockAccount|walletpassphrase";
const METHOD = sticky(
  raw`(?:${METHODS})(?<=(?:method|call|rpc|procedure|command|name)\w{0,4}["']?[ :=>]{1,3}["']?[\w./:]{0,80})`,
  "i",
);
const LIST = raw`\b(?:params|args|arguments|parameters)["']? ?[:=]? ?[[(]`;
const LIST_AFTER = sticky(raw`["'][^[({]{0,80}?${LIST}`, "i");
const LIST_BEFORE = /\b(?:params|args|arguments)["']? ?[:=] ?[[(](?=[^{}]{1,400}$)/i;
const XML_METHOD_END = sticky("</methodName>");
const XML_PARAMETER = /<value>(?:<string>)?([^<]{1,400})<\/|<\/params>|<struct>/g;
/** Three parameters, with every tag on a line of its own. */
const MOST_XML_LINES = 16;

/** The strings of an XML-RPC call, which may each have their own line. */
function readXmlParameters(first: View, from: number): Parameter[] {
  const found: Parameter[] = [];
  let view: View | undefined = first;
  for (let count = 0; view && count < MOST_XML_LINES; count++, view = view.lookAhead()) {
    const at = view === first ? from : 0;
    for (const { 0: whole, 1: content, index } of view.text.slice(at, at + 2000).matchAll(XML_PARAMETER)) {
      if (content === undefined) return found;
      const end = at + index + whole.length - 2;
      found.push({ ...valueIn(view.text, end - content.length, end, "<"), view });
    }
  }
  return found;
}

function findInRpc(view: View, at: number): number {
  const { text } = view;
  const end = endAt(METHOD, text, at);
  if (end < 0) return at + 1;
  const xml = endAt(XML_METHOD_END, text, end);
  const from = Math.max(0, at - 400);
  const earlier = LIST_BEFORE.exec(text.slice(from, at));
  const after = endAt(LIST_AFTER, text, end);
  const list = after < 0 && earlier ? from + earlier.index + earlier[0].length : after;
  const items = xml >= 0 ? readXmlParameters(view, xml) : list < 0 ? [] : readParameters(view, list);
  return proposeLastString(items) || end;
}

/** The password is the last string: after a user, after a database and a user, or alone. */
function proposeLastString(items: readonly Parameter[]): 0 {
  const password = items.findLastIndex(({ quote }, index) => quote !== "" && index < 3);
  if (password >= 0) proposeArguments(items, password);
  return 0;
}

export function rpcDetector(): Detector {
  return {
    name: "rpc-login",
    kind: "secret",
    description: "The password in the list of parameters of a JSON-RPC or XML-RPC login.",
    keywords: METHODS.split("|").flatMap((method) => ['"', "'", '\\"', "</"].map((end) => method + end)),
    ignores: "digits",
    dismiss: (text, at) =>
      /method|call|rpc|procedure|command|name/i.test(text.slice(Math.max(0, at - 100), at)) ? 0 : at + 1,
    find: findInRpc,
    samples: () => ({
      examples: [
        {
          text: '{"method":"auth.login","params":["ann","Tulip7"]}',
          cleaned: `{"method":"auth.login","params":["ann","REDACTED-${RULE}"]}`,
        },
      ],
      nearMisses: ['{"method":"auth.logout","params":["ann","Tulip7"]}', '{"event":"login","args":["ann","Kiosk7"]}'],
    }),
  };
}
