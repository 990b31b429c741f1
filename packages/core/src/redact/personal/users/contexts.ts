import { QUOTE, TIE, WORD_START } from "../edges.ts";
import { DOMAIN, FULL_NAME, NAME } from "./names.ts";

/** Places where logs put an account's name. */
export interface UserContext {
  readonly name: string;
  readonly description: string;
  readonly keywords: readonly string[];
  /** How far before a keyword a pattern may start. */
  readonly reach: number;
  /** Each ends with its one group, the name. A name in a sentence must not be an everyday word. */
  readonly fields: readonly string[];
  readonly sentences: readonly string[];
}

const BARE: string = `${DOMAIN}(${NAME})`;
const QUOTED: string = `(?:${QUOTE}|[\`‘“«])${DOMAIN}(${FULL_NAME})(?=${QUOTE}|[\`’”»@]|\\$)`;
const BRACKETED: string = String.raw`[<[(]${QUOTE}?${DOMAIN}(${NAME})(?=${QUOTE}?[>\]),@/])`;
/** Not a key, a call, a path or the start of a longer token. */
const ALONE: string = String.raw`(?![\w=({]|[.+-]\w|://|::|/[a-z])`;
const HOST: string = String.raw`(?:\d{1,3}\.\d{1,3}\.\d|[0-9a-f]{0,4}:[0-9a-f]{0,4}:)`;

const USER_KEY: string = `(?:user|usr|usuario|utilisateur|benutzer|login|logon|account|acct|principal|member|actor)`;
const ROLE_KEY: string =
  "(?:owner|author|actor|assignee|requester|requestor|approver|committer|ugi|principal|nick|screen_?name)";
const BY_KEY: string =
  "(?:created|updated|modified|deleted|requested|approved|triggered|started|submitted|performed|changed)[_-]?by";
const KEY: string = [
  `${USER_KEY}[ _.-]?name|user[_.-]?(?:id|login|principal_?name)|user(?:s|_?list)?|nickname|${BY_KEY}`,
  `${WORD_START}(?:usr|usuario|utilisateur|benutzer|login|logname|acct|account|uname|upn|${ROLE_KEY})`,
].join("|");
const OBJECT: string = String.raw`(?:user|actor|author|owner)${TIE}\{(?:[^{}]{0,160}?[ ,])??${QUOTE}?(?:name|login)`;

const field: UserContext = {
  name: "user-field",
  description: "The value of a field such as `user`, `username`, `login` or `created_by`",
  keywords: [
    ...[
      "user",
      "usr",
      "usuario",
      "utilisateur",
      "benutzer",
      "login",
      "logon",
      "logname",
      "account",
      "acct",
      "uname",
      "upn",
    ],
    ...[
      "principal",
      "member",
      "owner",
      "author",
      "actor",
      "assignee",
      "requester",
      "requestor",
      "approver",
      "committer",
    ],
    ...["ugi=", "nick", "screen", "edby", "ed_by", "ed-by", "uid="],
  ],
  reach: 12,
  fields: [
    String.raw`(?:${KEY}|${OBJECT})${TIE}(?:\[ ?|[bu](?='))?${QUOTED}`,
    `(?:${KEY})=${BRACKETED}`,
    String.raw`(?:${KEY})(?:=|%3d|\\u003d)(?!\d+\b)${BARE}${ALONE}`,
    `(?:user_?name|login_?name|account_?name)=(\\d{4,20})${ALONE}`,
    `<(?:\\w{1,16}:)?(?:${KEY})>${DOMAIN}(${FULL_NAME})(?=</)`,
    `name=${QUOTE}\\w{0,16}(?:user|account)name${QUOTE}>${DOMAIN}(${FULL_NAME})(?=\\$?</)`,
    `${WORD_START}uid=(?!\\d+\\b)${BARE}${ALONE}`,
    String.raw`uid=\d{4,10}\((${NAME})(?=\))`,
    `(?:new|add|change) (?:user|account): name=${BARE}`,
  ],
  sentences: [
    String.raw`(?:${KEY})${QUOTE}?(?<!\blogin|\bauthor|\baccount|\busers)[ \t]{0,24}(?:=>?|:)(?:[ \t]|\\t|#011){0,24}${BARE}${ALONE}(?!: )`,
    `(?:${KEY})${TIE}${BRACKETED}`,
  ],
};

const NOUN: string = `(?:${WORD_START}(?<![/.-])|--)(?:user(?: ?name| account| id)?|usuario|utilisateur|benutzer)`;
const EVENT: string = `(?:log(?:ged|ging) (?:in|on|out|off)|signed (?:in|out)|authenticated|connected|running|log(?:in|on))(?: successfully)? as`;

const sentence: UserContext = {
  name: "user-sentence",
  description: "A name in a sentence: `User alice`, `logged in as alice`, `account 'alice'`",
  keywords: [
    "user",
    "usuario",
    "utilisateur",
    "benutzer",
    "account",
    "principal",
    "role ",
    " as ",
    "logged ",
    "signed ",
    "login",
    "owned by",
  ],
  reach: 80,
  fields: [
    `(?:${NOUN}|${WORD_START}(?:account|principal|login|${EVENT})) {1,4}${QUOTED}`,
    `role ${QUOTED}(?=${QUOTE} (?:does not exist|is not permitted))`,
  ],
  sentences: [
    String.raw`(?:${NOUN}|\[USER\]|${EVENT}(?: user| principal)?|owned by(?: user)?)[ \t]{1,8}(?!(?:user|name|account|id)\b)${BARE}${ALONE}`,
    `(?:${NOUN}|${WORD_START}(?:account|principal|${EVENT})) ?${BRACKETED}`,
    `${WORD_START}(?:account|principal) ${BARE}(?= (?:is |was |has |locked|disabled|expired|created|deleted|on ))`,
    `(?<=^|[\\]:] |(?:info|warn|notice|debug) )${BARE}(?=(?: has| successfully)? (?:logged|signed) (?:in|on|out|off)\\b)`,
  ],
};

const AUTH_NOUN: string = `(?:password|publickey|keyboard-interactive(?:/pam)?|gssapi-with-mic|hostbased|(?:failed|accepted) none|log(?:in|on|out)s?|sign-?in|auth(?:entication)?|session|credentials|attempts?|account)`;
const OUTCOME: string =
  "(?: (?:failed|failures?|succeeded|successful|success|ok|changed|reset|expired|opened|closed|denied|accepted|rejected|exceeded|mismatch|error))?";
const SU: string = String.raw`\bsu(?:do)?(?:\[\d{1,10}\])?: {1,16}`;

const auth: UserContext = {
  name: "user-auth",
  description: "A name in the messages of sshd, sudo, su, PAM, cron and login",
  keywords: [
    " for ",
    "sudo",
    " su:",
    " su[",
    "(uid=",
    ") cmd",
    "crontab",
    "invalid user",
    "illegal user",
    " group '",
    "(to ",
  ],
  reach: 80,
  fields: [
    String.raw`(?:accepted|failed|postponed|partial) [\w/-]{4,32} for (?!(?:invalid|illegal) user)${BARE}(?= from )`,
    `(?:invalid|illegal) user {1,2}${BARE}(?= from | ${HOST}| \\[preauth)`,
    `${AUTH_NOUN}${OUTCOME} for ${QUOTED}`,
    `failed login [^:]{0,64}? for ${QUOTED}`,
    `${SU}${BARE}(?= : )`,
    String.raw`\(to (${NAME})(?=\) \S{1,64} on )`,
    String.raw`(?<=\(to \S{1,64}\) )${BARE}(?= on )`,
    String.raw`${WORD_START}${BARE}(?=\(uid=\d)(?<!\blogin)`,
    String.raw`(?<=: )\((${NAME})(?=\) (?:cmd|list|reload|replace|begin edit|end edit|mail)\b)`,
    `(?:add|delete|remove) ${QUOTED}(?=' (?:to|from) (?:shadow )?group)`,
    `(?<=(?:successful|failed) su for (?:\\S{1,64} by )?)${BARE}`,
  ],
  sentences: [
    String.raw`${AUTH_NOUN}${OUTCOME} for (?!user\b)${BARE}(?=$|[,;.)]? |[,;.)"@\\])(?<=(?:password|log(?:in|on|out)s?|sign-?in|auth\w{0,10})${OUTCOME} for \S{1,128})`,
  ],
};

const CLF_TIME: string = String.raw` \[\d\d/[a-z]{3}/\d{4}:`;

const server: UserContext = {
  name: "user-server",
  description: "A name in the logs of web, proxy, mail, file, VPN and database servers",
  keywords: [
    ...[
      " [00/",
      "hier_",
      "direct/",
      "imap(",
      "pop0(",
      "lmtp(",
      "lda(",
      "] ok ",
      "] fail ",
      "login ok",
      "login incorrect",
    ],
    ...[
      "peer connection",
      "user@host",
      "connect\t",
      "connect ",
      "@",
      "/0.0.0",
      "/00.0",
      "/000.0",
      "cn=",
      " 00 ",
      " 000 ",
      " 0000 ",
    ],
  ],
  reach: 140,
  fields: [
    String.raw`(?<=\S [\w-]{1,64} ${QUOTE}?)(?<!:\d{1,5} \S{1,64} \S{1,64} (?=${HOST}))${BARE}(?=${QUOTE}?${CLF_TIME})(?<=(?:^|[ "])[\w.:-]{3,64} - \S{1,128})`,
    String.raw`(?<= [a-z]{3,8} \S{1,2048} )${BARE}(?= (?:hier_[a-z]{4,16}|direct)/)`,
    String.raw`(?:imap|pop3|lmtp|lda)\((?!\d+\))${BARE}(?=\))`,
    String.raw`\[(${NAME})(?=\] (?:(?:ok|fail) (?:login|upload|download|delete|mkdir|rename)|peer connection))`,
    String.raw`login (?:ok|incorrect)(?: \([^()]{0,128}\))?: \[${BARE}`,
    String.raw`(?<=user@host: (?:[^\s[]{0,64}\[)?)${BARE}(?=[[\]])`,
    String.raw`(?<=\d connect[\t ]{1,8})${BARE}(?=@| on )`,
    String.raw`(?<=\]:? )([\w.-]{1,64})(?=@[\w.-]{1,64} (?:log|error|fatal|detail|statement|warning|hint): )`,
    String.raw`(?<=ftpd(?:\[\d{1,10}\])?: \()([\w.-]{1,64})(?=@)`,
    String.raw`(?<=(?:vpn[\w@-]{0,32}\[\d{1,10}\]:|:\d\d \d{4}|\d{4}-\d\d-\d\d \d\d:\d\d:\d\d) )${BARE}(?=/[\d.]{7,15}:\d{1,5} )`,
    `${WORD_START}cn=(${FULL_NAME})(?=, ?(?:ou|cn)=(?:people|users|staff|employees)\\b)`,
    String.raw`(?<=^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d (?:\S{1,64} ){1,3}[a-z]{3,8} /\S{0,2048} \S{1,2048} \d{2,5} )${BARE}(?= ${HOST})`,
    String.raw`(?<![\w.-])([\w.-]{1,32})(?=@[\w.-]{1,64}(?::[~/][^\s$#]{0,128}[$#]| [~\w/.-]{1,64}\][$#])(?: |$))`,
    String.raw`(?<=\b(?:ssh|scp|sftp|rsync) (?:[^\s@]{1,128} ){0,8})(?!git@)([\w.-]{1,32})(?=@)`,
    String.raw`://(?!git@|x-access-token:|oauth2:)([\w.-]{1,64})(?=:[^\s/@]{0,128}@|(?<=(?:ssh|s?ftps?|smb|sql|postgres)://[\w.-]{1,64})@)`,
  ],
  sentences: [],
};

const SLASH: string = String.raw`(?:\\{0,2}/|\\{1,8}|%2f|%5c)`;
const HOMES: string = `(?:home|homes|users|documents and settings|(?:var|spool)${SLASH}mail|crontabs|run${SLASH}media)`;

const home: UserContext = {
  name: "user-home",
  description: "The name of a home folder or a mailbox",
  keywords: ["home", "users", "settings", "mail/", "crontabs", "media/", "/~", "/user/", ":user/"],
  reach: 24,
  fields: [
    `:${SLASH}(?:users|documents and settings)${SLASH}(?!all users|default user)(${FULL_NAME})(?=${SLASH})`,
    String.raw`(?<![\w.-]|(?:get|post|put|head|delete|patch) )${SLASH}${HOMES}${SLASH}(?!\d+\b)(${NAME})(?<!\.(?:html?|php|aspx?|jsp|js|css|png))`,
    String.raw`iam::\d{12}:user/(?:[\w-]{1,64}/){0,4}(${NAME})`,
    `/~(${NAME})`,
  ],
  sentences: [
    `${SLASH}(?:${HOMES}|user)${SLASH}(${NAME})(?<!\\.(?:html?|php|aspx?|jsp|jsx?|tsx?|css|png|json|java|py|rb|go))`,
  ],
};

export const USER_CONTEXTS: readonly UserContext[] = [field, sentence, auth, server, home];
