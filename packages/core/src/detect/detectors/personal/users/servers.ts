import { behind, type NameContext } from "../contexts.ts";
import { QUOTE } from "../edges.ts";
import { ACCOUNT, MORE_NAMES, NAME } from "./names.ts";
import { BARE, HOST, OPENING, QUOTED, TOKEN_START } from "./patterns.ts";

const PID: string = String.raw`\[\d{1,10}\]`;
const CRON_ACTS: readonly string[] = ["cmd", "list", "reload", "replace", "begin edit", "end edit", "mail"];

/** The messages of sshd, sudo, su, PAM, cron and useradd. */
export const AUTH: readonly NameContext[] = [
  {
    keywords: [" for "],
    lead: " for ",
    sure: [
      String.raw`(?!(?:invalid|illegal) user)(?<=(?:accepted|failed|postponed|partial) [\w/-]{4,32} for )${BARE}(?= from )`,
      `(?=${OPENING})(?<=failed login .{0,64}? for )${QUOTED}`,
    ],
  },
  { keywords: ["su for "], sure: [`(?<=(?:successful|failed) )su for ${BARE}`], next: `(?<!by \\S{1,96}) by ${BARE}` },
  {
    keywords: ["user "],
    sure: [
      String.raw`user(?<=(?:invalid|illegal) user) {1,2}${BARE}(?= from | ${HOST}| \[preauth)`,
      String.raw`user(?<=for user) (?!login\b)${BARE}(?=\(uid=\d)`,
    ],
  },
  { keywords: [" by "], sure: [String.raw` by (?!login\b)${BARE}(?=\(uid=\d)`] },
  {
    keywords: ["su:", "su[", "sudo:", "sudo["],
    lead: String.raw`\bsu(?:do)?(?:${PID})?: {1,16}`,
    sure: [`${BARE}(?= : )`, String.raw`[+-] \S{1,32} ${BARE}`],
    next: `:${BARE}`,
  },
  { keywords: ["pkexec["], sure: [`pkexec${PID}: ${BARE}(?=: (?:error )?executing)`] },
  { keywords: ["exit ("], sure: [String.raw`exit \((${NAME})(?=\) from )`] },
  {
    keywords: ["(to "],
    sure: [String.raw`\(to (${NAME})(?=\) \S{1,64} on )`],
    next: String.raw`\) ${BARE}(?= on )`,
  },
  {
    keywords: CRON_ACTS.map((act) => `) ${act}`),
    nameFirst: true,
    lead: String.raw`(?=\) (?:${CRON_ACTS.join("|")})\b)`,
    sure: [behind(String.raw`: \((${NAME})`)],
  },
  {
    keywords: ["list (", "reload (", "replace (", "edit (", "delete ("],
    sure: [String.raw`(?<=\) )(?:list|reload|replace|edit|delete) \(${BARE}(?=\)$)`],
  },
  {
    keywords: ["add '", "delete '", "remove '"],
    sure: [`(?:add|delete|remove) ${QUOTED}(?=' (?:to|from) (?:shadow )?group)`],
  },
  // The output of `who` and `last`.
  {
    keywords: [" pts/0", " tty0", " ssh:notty"],
    nameFirst: true,
    lead: String.raw`(?= (?:pts/\d|tty\d|ssh:notty))`,
    sure: [behind(String.raw`^([a-z][\w.-]{0,31})`, " {0,23}")],
  },
  // An account's own group has its name.
  { keywords: [": name="], sure: [`: name=(?<=(?:new (?:user|account)|useradd${PID}: new group): name=)${BARE}`] },
];

const METHODS: readonly string[] = ["get", "post", "put", "head", "delete", "options", "patch", "propfind"];

/** Access logs: common and combined, Squid and IIS. */
export const ACCESS: readonly NameContext[] = [
  {
    keywords: [" [00/"],
    nameFirst: true,
    lead: String.raw`(?= \[\d\d/[a-z]{3}/\d{4}:)`,
    sure: [behind(` - ${QUOTE}?(${ACCOUNT}${MORE_NAMES})`, `${QUOTE}?`)],
  },
  {
    keywords: [" hier_", " direct/"],
    nameFirst: true,
    lead: "(?= (?:hier_[a-z]{4,16}|direct)/)",
    sure: [behind(String.raw`(?:://\S{1,2048}|:\d{1,5}) ${BARE}`)],
  },
  {
    keywords: METHODS.map((method) => `0 ${method} /`),
    sure: [String.raw`\d (?:${METHODS.join("|")}) /\S{0,2048} \S{1,2048} \d{2,5} ${BARE}(?= ${HOST})`],
  },
];

/** MySQL and PostgreSQL. */
export const DATABASES: readonly NameContext[] = [
  {
    keywords: ["user@host: "],
    sure: [String.raw`user@host: \[?${BARE}(?=[[\]])`],
    next: String.raw`\[${BARE}(?=\])`,
  },
  { keywords: ["0 connect"], sure: [String.raw`\d connect[\t ]{1,8}${BARE}(?=@| on )`] },
  {
    keywords: ['",0'],
    nameFirst: true,
    lead: String.raw`(?=",\d)`,
    sure: [behind(String.raw`:\d\d\.\d{3} \S{3,5},"${BARE}`, '","[^"]{0,64}')],
  },
  {
    keywords: ["@"],
    nameFirst: true,
    lead: String.raw`(?=@[\w.-]{1,64} (?:log|error|fatal|detail|statement|warning|hint): )`,
    sure: [behind(String.raw`\]:? ([\w.-]{1,64})`)],
  },
];

/** Mail, FTP, RADIUS, VPN, directory, message and game servers. */
export const SERVICES: readonly NameContext[] = [
  {
    keywords: ["auth-worker", "auth: "],
    sure: [String.raw`auth(?:-worker\S{0,64}?)?: (?:[^:]{1,80}: ){0,4}?[\w-]{2,16}\(${BARE}(?=,${HOST})`],
  },
  { keywords: ["[/0"], nameFirst: true, lead: String.raw`(?=\[/${HOST})`, sure: [behind(`: ${BARE}`)] },
  {
    keywords: [" ftp 0 "],
    nameFirst: true,
    lead: String.raw`(?= ftp \d )`,
    sure: [behind(` [ab] [_cut] [iod] [agr] ${BARE}`)],
  },
  { keywords: ["smbd_audit"], sure: [String.raw`smbd_audit(?:${PID})?: ([\w.-]{1,64})(?=\|)`] },
  { keywords: ["ocserv["], sure: [String.raw`ocserv${PID}: (?:main|worker)\[${BARE}(?=\])`] },
  { keywords: ["doas:", "doas["], sure: [`doas(?:${PID})?: ${BARE}(?= ran command)`] },
  {
    keywords: ["login: ", "login ok", "login incorrect"],
    sure: [
      String.raw`login: (?:\S{1,80} )?\[[\da-f.:]{3,45}\] ${BARE}(?= (?:plain|login|digest|cram|gssapi))`,
      String.raw`login (?:ok|incorrect)(?: \([^()]{0,128}\))?: \[${BARE}`,
    ],
  },
  {
    keywords: [" | 0000-00-00 "],
    nameFirst: true,
    lead: String.raw`(?= \| \d{4}-)`,
    sure: [behind(String.raw`^r\d{1,9} \| ${BARE}`)],
  },
  { keywords: ["getpwnam"], sure: [`getpwnam[ (]${QUOTE}?${BARE}`] },
  { keywords: ["0, u'"], sure: [String.raw`\d, u(?<=, k\d{1,5}, u)${QUOTED}`] },
  {
    keywords: ["imap(", "pop0(", "lmtp(", "lda("],
    sure: [String.raw`(?:imap|pop3|lmtp|lda)\((?!\d+\))${BARE}(?=\)|,${HOST})`],
  },
  {
    keywords: ["] ok ", "] fail ", "] peer conn"],
    nameFirst: true,
    lead: String.raw`(?=\] (?:(?:ok|fail) (?:login|upload|download|delete|mkdir|rename)|peer connection))`,
    sure: [behind(String.raw`\[(${NAME})`)],
  },
  { keywords: ["ftpd:", "ftpd["], sure: [String.raw`ftpd(?:${PID})?: \(([\w.-]{1,64})(?=@)`] },
  {
    keywords: ["cn="],
    sure: [
      String.raw`\bcn=(${NAME}${MORE_NAMES})(?=, ?(?:ou|cn)=(?:people|users|staff|employees)\b)`,
      `cn=(?<=verify ok: depth=0, (?:[^=]{1,16}=[^,=]{1,64}, ){0,6}cn=)(${NAME}${MORE_NAMES})`,
    ],
  },
  // OpenVPN puts the client's name before its address.
  {
    keywords: ["/0.0", "/00.0", "/000.0"],
    nameFirst: true,
    lead: String.raw`(?<=\S)(?=/[\d.]{7,15}:\d{1,5} )(?<=(?:vpn[\w@-]{0,32}${PID}:|:\d\d \d{4}|-\d\d \d\d:\d\d:\d\d|us=\d{1,6}) \S{1,128})`,
    sure: [behind(`${TOKEN_START}${BARE}`)],
  },
];
