import { behind, type NameContext } from "../personal/contexts.ts";
import { SERVICE_PORTS } from "../personal/ports.ts";

const LABEL: string = String.raw`[a-z\d](?:[\w-]{0,61}[a-z\d])?`;
export const ANY_NAME: string = String.raw`${LABEL}(?:\.${LABEL}){0,12}(?![\w-]|\.\w)`;
const NAME: string = `(${ANY_NAME})`;
/** A name that is read backwards from what follows it. */
const NAME_BEFORE: string = String.raw`(?<![\w.$%-])${NAME}`;
/** A name that is no key, call, program with its version, or user before a host. */
const VALUE: string = String.raw`${NAME}(?![(=@]|\[\D|::|://|/v?\d{1,3}\.\d{1,3}(?!\.\d{1,3}\.\d)|["']:)`;
const ADDRESS: string = String.raw`\d{1,3}(?:\.\d{1,3}){3}`;
const LINE_START: string = String.raw`^[ \t]{0,32}(?:# ?|- )?`;
/** Nothing but names stands on the rest of the line. */
const ONLY_NAMES: string = String.raw`(?=(?:\*?\.)?${ANY_NAME}(?:[ \t]{1,64}(?:\*?\.)?${ANY_NAME}){0,32}[ \t]{0,64}(?:[;#]|$))`;
const NEXT_WORD: string = String.raw`[ \t]{1,64}(?:\*?\.)?${NAME}`;
const NEXT_IN_LIST: string = String.raw`(?::\d{1,5})?["']?, ?["']?${VALUE}(?!: )`;

const MONTH: string = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
const CLOCK: string = String.raw`\d\d:\d\d:\d\d\S{0,16}`;
const TAG: string = String.raw`[\w./()@-]{1,64}`;

const SCHEMES: string = [
  "https?|wss?|s?ftps?|ssh|git|rsync|smb|cifs|nfs|tcp|udp|tls|ssl|plaintext|grpcs?|ldaps?|smtps?|imaps?|amqps?|mqtts?|nats",
  "postgres(?:ql)?|mysql|mariadb|sqlserver|mongodb|srv|rediss?|clickhouse|hdfs|spark|thrift|kafka|syslog|socks5h?",
].join("|");

/** Keys that end so hold a host, as `DB_HOST` does. */
export const HOST_KEY: string =
  "(?:(?<!local|\\bg)host(?:[ _.-]?name)?s?|fqdn|(?:server|node|computer|machine|workstation|domain)[ _.-]?names?|computer)";
/** These hold a host or something else. */
const LOOSE_KEYS: readonly string[] = [
  ...["server", "node", "domain", "machine", "workstation", "peer", "upstream", "broker", "endpoint", "authority"],
  ...["relay", "addr", "instance", "master", "primary", "replica", "gateway", "realm"],
];
const OPENING: string = String.raw`[ \t]{0,32}(?:\[ ?)?["'<]?`;

/** Where logs and config files show a host's name. */
export const HOST_CONTEXTS: readonly NameContext[] = [
  // The head of a syslog line, in the BSD, ISO and RFC 5424 forms.
  {
    keywords: [":00:00 ", ":00:00.", ":00:00z", ":00:00+", ":00:00-"],
    lead: String.raw`:\d\d:\d\d(?:\.\d{1,9})?(?:z|[+-]\d\d:?\d\d)? (?=[a-z\d])`,
    sure: [
      String.raw`${NAME}(?= ${TAG}\[\d{1,10}\]:| kernel: )`,
      String.raw`(?<=\d>1 [\d-]{10}t${CLOCK} )${NAME}(?= )`,
    ],
    likely: [String.raw`(?<=${MONTH} [ \d]?\d(?: \d{4})? ${CLOCK} )${NAME}(?= ${TAG}: | last message| -- mark)`],
    possible: [String.raw`(?<=(?:${MONTH} [ \d]?\d |^[\d-]{10}t)${CLOCK} )${NAME}(?= \S{1,64}:)`],
  },
  {
    keywords: ["://"],
    sure: [String.raw`://(?<=(?:${SCHEMES})://)(?:[^\s/"]{1,512}@)?${NAME}(?!:[^\d\s/]|@)`],
    next: String.raw`:\d{1,5},${NAME}(?=:\d)`,
  },
  {
    keywords: ["host", "fqdn", "server", "node", "computer", "machine", "workstation", "domain"],
    lead: HOST_KEY,
    sure: [
      `=["']?${VALUE}`,
      String.raw`["']?[ \t]{0,32}(?:=>?|:)[ \t]{0,32}(?:\[ ?)?["']${VALUE}(?=["':,])`,
      `>${NAME}(?=</)`,
      String.raw`": ?\{ ?"name": ?"${NAME}(?=")`,
      String.raw`:(?<=^[\s<>-]{0,32}[\w.-]{1,64}:)[ \t]{1,32}${NAME}(?=(?::\d{1,5})?[ \t]{0,32}$)`,
    ],
    likely: [
      String.raw`["']?[ \t]{0,32}(?:=>?|:)${OPENING}${VALUE}(?! [a-z]{2})`,
      `(?: to)? ["'<]${VALUE}(?=["':>])`,
      String.raw`(?<=--[\w-]{1,32}|resolve host(?:name)?:?|unknown host:?):? ${VALUE}`,
    ],
    possible: [String.raw`(?:[ \t]{0,32}[:=]| is| to)?[ \t]{1,32}[[(]?${VALUE}`],
    next: NEXT_IN_LIST,
  },
  {
    keywords: LOOSE_KEYS,
    lead: `(?:${LOOSE_KEYS.join("|")})(?:e?s|ess)?`,
    likely: [
      // HAProxy and NTP, and a connection string.
      String.raw`(?<=${LINE_START}(?:server|peer))[ \t]{1,32}${NAME}(?=[ \t]{1,32}(?:${ADDRESS}|[\w.-]{1,253}:\d|iburst)|:\d)`,
      String.raw`=(?<=(?:^|[;"' ])server=)(?:tcp:)?${NAME}(?=[\\,;])`,
    ],
    possible: [
      String.raw`["']?[ \t]{0,32}(?:=>?|:)${OPENING}${VALUE}`,
      String.raw`(?<=\b(?:server|node|peer|machine|broker|replica|domain)) ["']?${VALUE}`,
    ],
    next: NEXT_IN_LIST,
  },
  // The directives of nginx, Apache, ssh and the resolver.
  {
    keywords: ["server_name", "servername", "serveralias", "host", "search", "domain"],
    likely: [
      String.raw`(?<=${LINE_START})(?:server_?name|serveralias|host(?:name)?|search|domain)[ \t]{1,32}${ONLY_NAMES}(?:\*?\.)?${NAME}`,
    ],
    next: NEXT_WORD,
  },
  {
    keywords: ["@"],
    lead: String.raw`(?<=[\w'"])@`,
    sure: [
      String.raw`${NAME}(?=(?::[~/][^\s$#]{0,128}| [~\w/.-]{1,64}\]| [~\w/.-]{1,64} (?=%))[$#%](?: |$))`,
      String.raw`(?<=\b(?:(?:ssh|scp|sftp|rsync) (?:[^\s@]{1,128} ){0,8}[\w.-]{1,64}|rabbit|ejabberd|emqx)@)${NAME}`,
      `(?<='@)'${NAME}(?=')`,
    ],
    likely: [
      String.raw`(?<=(?<![^\s"'=(<[])[a-z][a-z\d._-]{1,31}@)${VALUE}(?! \w{3,9}:  )`,
      String.raw`${NAME}(?=:(?:\d{2,5}\b|[~/]))`,
    ],
    possible: [String.raw`${VALUE}(?! \w{3,9}:  )`],
  },
  {
    keywords: [
      "enotfound ",
      "eai_again ",
      "hostexception: ",
      "dns:",
      "replicaof ",
      "slaveof ",
      "ehlo ",
      "helo ",
      "helo=",
      "dc=",
      "linux ",
      "\\\\",
    ],
    likely: [
      `(?:enotfound |eai_again |hostexception: |\\bdns:|helo=<?)${VALUE}`,
      String.raw`(?:replicaof|slaveof) ${NAME}(?= \d)`,
      String.raw`\b(?:ehlo|helo) ${NAME}(?=$|["'])`,
      String.raw`\bdc=${NAME}(?=, ?dc=)`,
      String.raw`linux ${NAME}(?= \d{1,2}\.\d{1,2}\.\d)`,
      String.raw`(?<![^\s"'=(])\\\\${NAME}(?=\\\w)`,
    ],
  },
  {
    keywords: ["connect", "lookup ", "ssh ", "ping ", "telnet ", "dial tcp", "cn=", "cn = "],
    lead: String.raw`(?:connect(?:ed|ing|ion)? (?:to|from) |lookup |\b(?:ssh|ping|telnet)(?: -\w(?: \d{1,5})?){0,4} |dial tcp |\bcn ?= ?)["']?`,
    likely: [String.raw`${NAME}(?=:\d{2,5}\b| port \d| \(${ADDRESS}| on ${ADDRESS}|: no such host)`],
    possible: [VALUE],
  },
  {
    keywords: [" -h"],
    likely: [String.raw` -h(?<=\b(?:psql|pg_\w{4,10}|mysql\w{0,5}|mariadb|redis-cli)(?: \S{1,64}){0,8} -h) ?${VALUE}`],
  },
  { keywords: ["data source="], likely: [String.raw`data source=(?:tcp:)?${NAME}(?=[\\,;])`] },
  {
    keywords: ["ssh ", "ping "],
    likely: [String.raw`(?<=[$#+] )(?:ssh|ping)(?: -\w(?: \d{1,5})?){0,4} ${VALUE}`],
  },
  // An NFS export in fstab, or in the output of mount and df.
  { keywords: [":/"], nameFirst: true, likely: [String.raw`(?=:/\w\S{0,256}[ \t])${behind(`^${NAME}`)}`] },
  // A Windows share in the same places, and the clients in /etc/exports.
  {
    keywords: [" cifs", "\tcifs"],
    nameFirst: true,
    likely: [behind(`^//${NAME}`, String.raw`/\S{1,256}[ \t].{0,256}`)],
  },
  {
    keywords: ["(rw", "(ro"],
    nameFirst: true,
    likely: [
      String.raw`(?=\(r[wo][,)])(?<=^/\S{1,256}(?: [^\s(]{1,253}\(\S{1,128}){0,8} [\w.-]{1,253})${behind(NAME_BEFORE)}`,
    ],
  },
  // The directives of ssh, chrony, Kerberos, Redis, rsyslog and ZooKeeper that point to another machine.
  {
    keywords: ["proxyjump", "pool ", "kdc", "sentinel monitor ", "@@", '"omfwd"', "server."],
    likely: [
      `proxyjump[ =]${VALUE}`,
      `pool ${NAME}(?= iburst)`,
      String.raw`\bkdc ?= ?${VALUE}`,
      String.raw`sentinel monitor \S{1,64} ${NAME}(?= \d)`,
      String.raw`(?<=[ \t])@@${NAME}(?=:\d)`,
      `"omfwd" target="${NAME}(?=")`,
      String.raw`server\.\d{1,3}=${NAME}(?=:\d)`,
    ],
  },
  // Logins, copies, mail, Kerberos principals and Kubernetes events.
  {
    keywords: [
      "last login: ",
      "permanently added ",
      "scp ",
      "rsync ",
      "received: from ",
      "host/",
      "successfully assigned ",
    ],
    likely: [
      String.raw`last login: [\w :]{20,32} from ${NAME}`,
      String.raw`permanently added '\[?${NAME}`,
      String.raw`\b(?:scp|rsync) (?:[^\s:]{1,128} ){0,8}${NAME}(?=:[~/](?!/))`,
      String.raw`received: from ${NAME}(?= \()`,
      String.raw`(?<![\w/])host/${NAME}(?=@)`,
      String.raw`successfully assigned \S{1,320} to ${NAME}`,
    ],
  },
  // Ansible's inventory and results.
  { keywords: [" ansible_"], nameFirst: true, likely: [behind(`^${NAME}`, " {0,64}")] },
  {
    keywords: ["ok: [", "changed: [", "fatal: [", "skipping: [", "failed: ["],
    likely: [String.raw`(?<=^|\| )(?:ok|changed|fatal|skipping|failed): \[${NAME}(?=\]| ->)`],
  },
  // A name and then its address, as Postfix, Java and many others write them.
  {
    keywords: ["[", "/", "("].flatMap((sign) => [`${sign}0.0`, `${sign}00.0`, `${sign}000.0`]),
    nameFirst: true,
    likely: [String.raw`(?=\[${ADDRESS}\]|/${ADDRESS}:\d)${behind(`(?<!/)${NAME_BEFORE}`)}`],
    possible: [String.raw`(?=[[(]${ADDRESS}[\])])${behind(NAME_BEFORE, " ?")}`],
  },
  {
    keywords: SERVICE_PORTS.map((port) => `:${port}`),
    nameFirst: true,
    lead: String.raw`(?=:(?:${SERVICE_PORTS.join("|")})(?![\w:]|\.\d))`,
    likely: [String.raw`(?=:\d{4})${behind(`(?<![/:])${NAME_BEFORE}`)}`],
  },
  // A file of known hosts.
  {
    keywords: [" ssh-", " ecdsa-"],
    nameFirst: true,
    likely: [
      String.raw`(?= (?:ssh|ecdsa)-\S{3,32} aaaa)${behind(String.raw`^\[?${NAME}`, String.raw`(?:[\],]\S{1,256})?`)}`,
    ],
  },
];

/** The lines of a hosts file. Their keywords are those of every address. */
export const HOSTS_FILE: readonly NameContext[] = [
  {
    keywords: [".0.0", ".00.0", ".000.0"],
    likely: [String.raw`(?<=${LINE_START}\d{1,3})(?:\.\d{1,3}){3}[ \t]{1,64}${ONLY_NAMES}${NAME}`],
    next: NEXT_WORD,
  },
  {
    keywords: ["::"],
    likely: [String.raw`(?<=${LINE_START}[\da-f:]{0,34})::[\da-f:]{1,34}[ \t]{1,64}${ONLY_NAMES}${NAME}`],
    next: NEXT_WORD,
  },
];
