import type { Detector } from "../../detector.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { proposeValue } from "../../values/propose.ts";
import { valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

// Files of credentials that name no field, as support bundles hold them.

const raw = String.raw;
const HOST = before(raw`(?:^|[\s"']|pgpass:(?:\d{1,6}:)?)[\w.*/-]{1,200}`);
const FIELD = raw`(?:\*|[A-Za-z_][\w.@-]{0,62})`;
const UP_TO_PASSWORD = sticky(raw`:(\d{4,5}|\*):(?![\da-f]{1,4}:[\da-f]{1,4}:)${FIELD}:${FIELD}:(?=\S)`);

export function pgpassDetector(): Detector {
  const rule = "database-password";
  return {
    name: "pgpass",
    kind: "secret",
    description: "The last field of an entry in PostgreSQL's password file.",
    keywords: [":0000:", ":00000:", ":*:"],
    dismiss: (text, at) => (matchesAt(UP_TO_PASSWORD, text, at) ? 0 : at + 1),
    find(view: View, at: number): number {
      const { text } = view;
      const [fields, port = ""] = matchAt(UP_TO_PASSWORD, text, at) ?? [];
      const host = matchAt(HOST, text, at);
      if (fields === undefined || !host) return at + 1;
      const start = at + fields.length;
      const rest = text.slice(start, Math.min(view.limit(start), start + 1024)).trimEnd();
      // Only where the entry is a line of its own can its password hold a space.
      const isOwnLine = !/[\s"']/.test(text.slice(0, Math.min(at, 200)).trimStart());
      const isPostgres = /^(?:\*|[1-6]?[56]4[34]\d)$/.test(port);
      const password = isOwnLine && isPostgres ? rest : (/^[^\s"']*/.exec(rest)?.[0] as string);
      if (!isPostgres && (password !== rest || password.includes(":"))) return start;
      const value = password.replace(/\\([:\\])/g, "$1");
      view.propose({ start, end: start + password.length, rule, binding: isPostgres ? "firm" : "loose", value });
      return start;
    },
    samples: () => ({
      examples: [{ text: "db.example.com:5432:*:ann:Tulip7", cleaned: `db.example.com:5432:*:ann:REDACTED-${rule}` }],
      nearMisses: ["daemon:*:19000:0:99999:7:::", "2001:1234:abcd:ef01:abcd::1", "main.go:1204:func:run:started now"],
    }),
  };
}

const ACL_USER = /(?:^|[\s"'])(?:setuser|user)"? "?[^\s"]{1,200}"?(?= )/i;
/** A rule of an ACL. `>` and `<` add and remove a password, and `#` and `!` its hash. */
const ACL_RULE = sticky(
  raw` ["']?(?:([<>]|[#!](?=[\da-f]{64}))([^\s"]+?)|[~&%+(-][^\s"]*?|on|off|(?:all|reset|no|sanitize-|skip-)[a-z-]{0,24})["']?(?= |$)`,
  "i",
);

export function redisAclDetector(): Detector {
  const rule = "database-password";
  return {
    name: "redis-acl",
    kind: "secret",
    description: "The passwords of a user in Redis's ACL file, or in `ACL SETUSER`.",
    keywords: ["setuser", " on >", " off >", " on #", " +@", " ~*", "allcommands", "allkeys"],
    ignores: "digits",
    find(view: View): number {
      const { text } = view;
      const user = ACL_USER.exec(text);
      for (let at = user ? user.index + user[0].length : -1; at >= 0; at = endAt(ACL_RULE, text, at)) {
        const [whole = "", sign, password] = matchAt(ACL_RULE, text, at) ?? [];
        if (sign === undefined || password === undefined) continue;
        const start = at + whole.indexOf(sign) + 1;
        proposeValue(view, valueIn(text, start, start + password.length), { rule, binding: "firm" });
      }
      return text.length;
    },
    samples: () => ({
      examples: [{ text: "user ann on >Tulip7 ~* +@all", cleaned: `user ann on >REDACTED-${rule} ~* +@all` }],
      nearMisses: ["user default on nopass ~* +@all", "user ann turned on >5 lights"],
    }),
  };
}
