import { QUOTE } from "../edges.ts";
import { BARE, HOST, QUOTED, TOKEN_START, type UserContext } from "./context.ts";
import { ACCOUNT, MORE_NAMES, NAME } from "./names.ts";

const SU: string = String.raw`\bsu(?:do)?(?:\[\d{1,10}\])?: {1,16}`;

export const AUTH: UserContext = {
  name: "user-auth",
  description: "A name in the messages of sshd, sudo, su, PAM, cron and useradd",
  keywords: [
    ...["word for ", "key for ", "active for ", "/pam for ", "-mic for ", "none for ", "based for ", "su for "],
    ...["sudo", "pkexec", "exit (", "su:", "su[", "(uid=", ") cmd", "crontab", "invalid user", "illegal user"],
    ...[" group '", "(to ", "failed login", ": name=", " pts/", " tty0", "ssh:notty"],
  ],
  reach: 160,
  fields: [
    String.raw`(?:accepted|failed|postponed|partial) [\w/-]{4,32} for (?!(?:invalid|illegal) user)${BARE}(?= from )`,
    String.raw`(?:invalid|illegal) user {1,2}${BARE}(?= from | ${HOST}| \[preauth)`,
    `failed login .{0,64}? for ${QUOTED}`,
    `${SU}${BARE}(?= : )`,
    String.raw`pkexec\[\d{1,10}\]: ${BARE}(?=: (?:error )?executing)`,
    String.raw`exit \((${NAME})(?=\) from )`,
    String.raw`\(to (${NAME})(?=\) \S{1,64} on )`,
    String.raw`\) (?<=\(to \S{1,64} )${BARE}(?= on )`,
    String.raw`(?:for user|by) (?!login\b)${BARE}(?=\(uid=\d)`,
    String.raw`: \((${NAME})(?=\) (?:cmd|list|reload|replace|begin edit|end edit|mail)\b)`,
    String.raw`\((?<=\) (?:list|reload|replace|edit|delete) \()${BARE}(?=\)$)`,
    `(?:add|delete|remove) ${QUOTED}(?=' (?:to|from) (?:shadow )?group)`,
    String.raw` (?<=(?:successful|failed) su for (?:\S{1,64} by )?)${BARE}`,
    String.raw`[ :](?<=${SU}[+-] \S{1,32} (?:[\w.-]{1,64}:)?)${BARE}`,
    // The output of `who` and `last`.
    String.raw`^([a-z][\w.-]{0,31})(?= {1,24}(?:pts/\d|tty\d|ssh:notty))`,
    // An account's own group has its name.
    String.raw`(?:new (?:user|account)|useradd\[\d{1,10}\]: new group): name=${BARE}`,
  ],
};

const METHODS: readonly string[] = ["get", "post", "put", "head", "delete", "options", "patch", "propfind"];

export const ACCESS: UserContext = {
  name: "user-access",
  description: "The user of an access log: common and combined, IIS and Squid",
  keywords: [" [00/", " hier_", " direct/", ...METHODS.map((method: string): string => `0 ${method} /`)],
  reach: 160,
  fields: [
    String.raw` - ${QUOTE}?(${ACCOUNT}${MORE_NAMES})(?=${QUOTE}? \[\d\d/[a-z]{3}/\d{4}:)`,
    String.raw` ${BARE}(?= (?:hier_[a-z]{4,16}|direct)/)(?<=(?:://\S{1,2048}|:\d{1,5}) \S{1,128})`,
    String.raw`\d (?:${METHODS.join("|")}) /\S{0,2048} \S{1,2048} \d{2,5} ${BARE}(?= ${HOST})`,
  ],
};

export const DATABASE: UserContext = {
  name: "user-database",
  description: "The user of a MySQL or PostgreSQL log line",
  keywords: ["user@host", "0 connect", "@", '",0'],
  reach: 140,
  fields: [
    String.raw`[ [](?<=user@host: (?:[^\s[]{0,64}\[)?)${BARE}(?=[[\]])`,
    String.raw`,"(?<=:\d\d\.\d{3} \S{3,5},")${BARE}(?=","[^"]{0,64}",\d)`,
    String.raw`\d connect[\t ]{1,8}${BARE}(?=@| on )`,
    String.raw`\]:? ([\w.-]{1,64})(?=@[\w.-]{1,64} (?:log|error|fatal|detail|statement|warning|hint): )`,
  ],
};

export const SERVICE: UserContext = {
  name: "user-service",
  description: "A name in the logs of mail, FTP, RADIUS, VPN, directory, message and game servers",
  keywords: [
    "imap(",
    "auth-worker",
    "auth: ",
    "[/0",
    "0, u'",
    "pop0(",
    "lmtp(",
    "lda(",
    "] ok ",
    "] fail ",
    "login ok",
    "login incorrect",
    "] peer conn",
    "ftpd",
    " ftp 0 ",
    "smbd_audit",
    "ocserv",
    "doas",
    "getpwnam",
    "login: ",
    "cn=",
    " | 0000-00-00 ",
  ],
  reach: 68,
  fields: [
    String.raw`: [\w-]{2,16}\(${BARE}(?=,${HOST})`,
    String.raw`: ${BARE}(?=\[/${HOST})`,
    ` [ab] [_cut] [iod] [agr] ${BARE}(?= ftp [01] )`,
    String.raw`smbd_audit(?:\[\d{1,10}\])?: ([\w.-]{1,64})(?=\|)`,
    String.raw`ocserv\[\d{1,10}\]: (?:main|worker)\[${BARE}(?=\])`,
    String.raw`doas(?:\[\d{1,10}\])?: ${BARE}(?= ran command)`,
    String.raw`login: (?:\S{1,80} )?\[[\da-f.:]{3,45}\] ${BARE}(?= (?:plain|login|digest|cram|gssapi))`,
    String.raw`^r\d{1,9} \| ${BARE}(?= \| \d{4}-)`,
    `getpwnam[ (]${QUOTE}?${BARE}`,
    String.raw`, k\d{1,5}, u${QUOTED}`,
    String.raw`(?:imap|pop3|lmtp|lda)\((?!\d+\))${BARE}(?=\))`,
    String.raw`\[(${NAME})(?=\] (?:(?:ok|fail) (?:login|upload|download|delete|mkdir|rename)|peer connection))`,
    String.raw`login (?:ok|incorrect)(?: \([^()]{0,128}\))?: \[${BARE}`,
    String.raw`ftpd(?:\[\d{1,10}\])?: \(([\w.-]{1,64})(?=@)`,
    String.raw`\bcn=(${NAME}${MORE_NAMES})(?=, ?(?:ou|cn)=(?:people|users|staff|employees)\b)`,
    `verify ok: depth=0, (?:[^=]{1,16}=[^,=]{1,64}, ){0,6}cn=(${NAME}${MORE_NAMES})`,
  ],
};

export const VPN: UserContext = {
  name: "user-vpn",
  description: "The client's name before its address in an OpenVPN log",
  keywords: ["/0.0", "/00.0", "/000.0"],
  reach: 68,
  fields: [
    String.raw`${TOKEN_START}${BARE}(?=/[\d.]{7,15}:\d{1,5} )(?<=(?:vpn[\w@-]{0,32}\[\d{1,10}\]:|:\d\d \d{4}|-\d\d \d\d:\d\d:\d\d|us=\d{1,6}) \S{1,128})`,
  ],
};
