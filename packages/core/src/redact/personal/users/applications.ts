import { QUOTE, TIE, WORD_START } from "../edges.ts";
import { ALONE, BARE, BRACKETED, HOST, QUOTED, type UserContext } from "./context.ts";
import { ACCOUNT, MORE_NAMES, NAME } from "./names.ts";

const OTHER_LANGUAGES: readonly string[] = ["usuario", "utilisateur", "benutzer", "gebruiker", "utente"];
const ROLES: readonly string[] = [
  "owner",
  "author",
  "actor",
  "assignee",
  "requester",
  "requestor",
  "approver",
  "committer",
  "reporter",
  "creator",
  "reviewer",
  "submitter",
  "uploader",
  "initiator",
  "employee",
  "player",
  "editor",
];
const SHORT_KEYS: readonly string[] = [
  "usr",
  "login",
  "logname",
  "acct",
  "account",
  "uname",
  "upn",
  "ugi",
  "principal",
  "nick",
];
const NAME_PARTS: readonly string[] = ["first", "last", "full", "given", "family", "sur", "real", "display"];
const ACTS: string = [
  "created|updated|modified|changed|edited|deleted|removed|added|uploaded|downloaded|submitted|requested|approved",
  "rejected|reviewed|triggered|started|initiated|performed|executed|invited|locked|held|owned|merged|pushed|deployed",
  "closed|opened|reopened|resolved|queued|signed|viewed|accessed|shared|posted|published|cancell?ed|aborted|assigned",
  "authori[sz]ed|acknowledged|confirmed|exported|imported|restored|renamed|moved|reported|issued|booked|granted|revoked",
].join("|");

const KEY: string = `(?:${[
  "(?:user|usr|login|logon|account|acct|principal|member|actor|nick|screen|benutzer)[ _.-]?name",
  "user(?:s|[_.-]?(?:id|login|list|principal_?name))?|security id|set_id",
  `(?:${NAME_PARTS.join("|")})[_-]?name|log(?:in|on)[_-]?id|(?:${ROLES.join("|")}|customer|contact)[_-]?(?:name|login)|last[_-]?(?:editor|author|modifier)`,
  `(?:${ACTS})[_-]?by`,
  `${WORD_START}(?<!last[_ -])(?:${[...OTHER_LANGUAGES, ...ROLES, ...SHORT_KEYS].join("|")})`,
].join("|")})`;
const OBJECT: string = String.raw`(?:user|sender|pusher|${ROLES.join("|")})${TIE}\{(?:[^{}]{0,160}?[ ,])??${QUOTE}?(?:name|login)`;
const SPACES: string = String.raw`(?:[ \t]|\\t|#011){0,24}`;

export const FIELD: UserContext = {
  name: "user-field",
  description: "The value of a field such as `user`, `username`, `login` or `created_by`",
  keywords: [
    "user",
    "logon",
    "sender",
    "pusher",
    "member",
    "screen",
    "edby",
    "modifier",
    "customer",
    "contact",
    "caller=",
    "ed_by",
    "ed-by",
    "uid=",
    "security id",
    "set_id",
    "who: ",
    ...NAME_PARTS.flatMap((part: string): string[] => [`${part}name`, `${part}_name`, `${part}-name`]),
    ...OTHER_LANGUAGES,
    ...ROLES,
    ...SHORT_KEYS,
  ],
  reach: 12,
  fields: [
    String.raw`(?:${KEY}|${OBJECT})${TIE}(?:\[ ?|<<|[bu](?='))?${QUOTED}`,
    String.raw`[[(]${QUOTE}(?:user_?name|login)${QUOTE}, ?${QUOTED}(?=${QUOTE}[\])])`,
    String.raw`,(?<=users${TIE}\[[^\][{}]{1,512}) ?${QUOTED}`,
    `${KEY}=${BRACKETED}`,
    String.raw`uid="(?<=\b(?:[aeos]|fs)?uid=")(?!\d)(${NAME})(?=")`,
    String.raw`(?:${KEY}|uid(?<=\b(?:[aeos]|fs)?uid))(?:(?:%5d|\])?=|%3d|\\u003d)(?!\d+\b)${BARE}${ALONE}`,
    String.raw`(?:user|login|account)_?name=(\d{4,20})\b`,
    String.raw`\[(?:login|user(?:name)?)\|${BARE}(?=\])`,
    String.raw`user ?:\[\d{1,3}\] ${QUOTED}`,
    String.raw`(?:author|committer): {1,8}(${NAME}${MORE_NAMES})(?= <\S{1,64}@)`,
    String.raw`uid=\d{4,10}\((${NAME})(?=\))`,
  ],
  sentences: [
    String.raw`${KEY}(?:${QUOTE}|\]|(?<!\blogin|\bauthor))[ \t]{0,24}(?:=>?|:|->)${SPACES}${BARE}${ALONE}(?!: )`,
    `${KEY}${TIE}${BRACKETED}`,
    `^who: ${BARE}$`,
    `user (?:denied|rejected|unknown|not found|locked): ${BARE}${ALONE}`,
    String.raw`\b(?:login:|caller=)([a-z][a-z\d_-]{2,31})(?=[ ,]|$)`,
  ],
};

export const MARKUP: UserContext = {
  name: "user-markup",
  description: "The same fields in XML, and in PHP's serialised form",
  keywords: ["</", ";s:0"],
  reach: 320,
  fields: [
    String.raw`<(?:\w{1,16}:)?${KEY}>(${ACCOUNT}${MORE_NAMES})(?=</)`,
    String.raw`name=${QUOTE}\w{0,16}(?:user(?:name)?|accountname)${QUOTE}>(${ACCOUNT}${MORE_NAMES})(?=\$?</)`,
    String.raw`(?:user(?:_?name)?|login)${QUOTE};s:\d{1,3}:${QUOTED}`,
  ],
};

const NOUN: string = `(?=[ubg])(?:${WORD_START}(?<![/.-])|(?<=--))(?:user(?: ?name| account| id)?|${OTHER_LANGUAGES.join("|")})`;
const EVENT: string =
  "(?:(?:log(?:ged|ging) (?:in|on|out|off)|signed (?:in|out)|authenticated|connected|running|log(?:in|on)|acting)(?: successfully)? as|impersonat(?:ing|ed|es)|on behalf of)";
/** What people do, and programs seldom say of themselves. */
const PERSONAL_ACTS: readonly string[] = [
  "uploaded",
  "downloaded",
  "approved",
  "commented",
  "viewed",
  "edited",
  "invited",
  "initiated",
];
const DEED: string = `(?:logged|signed) (?:in|on|out|off)\\b|(?:joined|left) the |(?:${PERSONAL_ACTS.join("|")}) (?!to|from|in|by)\\S`;

export const SENTENCE: UserContext = {
  name: "user-sentence",
  description: "A name in a sentence: `User alice`, `logged in as alice`, `account 'alice'`",
  keywords: [
    "user",
    "account",
    "member ",
    "principal",
    'role "',
    'role \\"',
    "authenticat",
    " as ",
    "logged ",
    "signed ",
    "login",
    "joined the",
    "left the",
    "impersonat",
    "behalf of",
    ...PERSONAL_ACTS,
    "welcome",
    "hello",
    ...OTHER_LANGUAGES,
  ],
  reach: 80,
  fields: [
    String.raw`(?:${NOUN}|\b(?:account|principal|login|${EVENT})) {1,4}${QUOTED}`,
    String.raw`user \[[\w.-]{0,64}\]\\{1,4}\[${BARE}(?=\])`,
    `user ?name (?:[a-z]{1,12} ){1,8}(?:was|is):? ${QUOTED}`,
    `role ${QUOTED}(?=${QUOTE}"? (?:does not exist|is not permitted|(?:with )?(?:login|superuser|(?:encrypted )?password)))`,
    `(?:authenticated: identity=|authenticating to \\S{1,120} as )${QUOTED}`,
    String.raw`login\(${QUOTED}(?=${QUOTE}, ?${QUOTE})`,
    String.raw`\d login "?${BARE}(?="? ")`,
  ],
  sentences: [
    String.raw`(?:${NOUN}|\[user\]|${EVENT}(?: principal)?)[ \t]{1,8}(?!(?:[a-z]{1,8}-)?(?:user|name|account|id)\b)${BARE}${ALONE}`,
    String.raw`(?:${NOUN}|\b(?:account|principal|${EVENT})) ?${BRACKETED}(?!\]\\)`,
    String.raw`\b(?:account|principal) ${BARE}(?= (?:is |was |has |locked|disabled|expired|created|deleted|on ))`,
    `(?:(?:lock|creat|delet|disabl|enabl|suspend|remov|add|invit)(?:ed|ing)(?: out)?|for) (?:account|member) ${BARE}${ALONE}`,
    String.raw`\b(?:welcome back,?|welcome,|hello,?) ([a-z]{3,32})(?=[!,.]|$)`,
    `(?<=^|[\\]:] |(?:info|warn|notice|debug) |(?:^|[\\]:] |msg=)[<"'])${BARE}(?=[>"']?(?: has| is(?: now)?| just| successfully)? (?:${DEED}))`,
  ],
};

const PROOF: string =
  "(?:password|passphrase|log(?:in|on|out)s?|sign-?in|auth(?:entication|orization)?|credentials|mfa|2fa|session|token|account|access|mailbox|quota|code|certificate|ticket|licen[cs]e|home directory|profile|otp|permissions?)";
const OUTCOME: string =
  "(?: (?:attempts?|requests?|failures?|success(?:ful)?|ok|change|reset|expiry|mismatch|error|e?mail|link|sent|[a-z]{2,10}ed)){0,3}";

export const AGENT: UserContext = {
  name: "user-actor",
  description: "Who did something, or whose sign-in it was: `deleted by alice`, `login failed for alice`",
  keywords: [
    " for ",
    " by ",
    " as ",
    "grant",
    "assign",
    "revok",
    "shared ",
    "tion of ",
    "logon of ",
    "login of ",
    "ed login:",
    "ed logon:",
    "n failed:",
    "n succeeded:",
    "acls to",
    "permissions: set(",
  ],
  reach: 64,
  fields: [
    `(?:${PROOF}(?: [a-z]{2,12}){0,2} (?:for|of)|(?:log(?:in|on)|sign-?in) (?:failed|succeeded):|(?:${ACTS}|log(?:in|on))(?: \\S{1,40}){0,2} by) ${QUOTED}`,
    `${PROOF}${OUTCOME} (?:for|of) ${BRACKETED}`,
    String.raw`[ ,(](?<=(?:acls to: |permissions: set\()(?:[\w.-]{1,64}, ?){0,16})${BARE}`,
  ],
  sentences: [
    String.raw`(?:${PROOF}${OUTCOME} for|(?:${ACTS}|log(?:in|on)(?: on \w{1,16})?) by) (?!user\b)${BARE}${ALONE}(?!:\w| v?\d{1,3}\.\d{1,3}(?:\.\d{1,3})?(?![.\d]))`,
    String.raw`(?:log(?:in|on) (?:of|failed:|succeeded:)|failed log(?:in|on):) {1,4}(?!user\b)${BARE}${ALONE}(?=$|["']|  | \(| from )`,
    ` for client : ${BARE}(?= / )`,
    String.raw`\b(?:(?:granted|assigned) (?:\S{1,40} ){0,3}?to|revoked (?:\S{1,40} ){0,3}?from|shared (?:\S{1,40} ){0,3}?with) (?!user\b)(?=[a-z.]{3,40}(?:,| [^"']|$))${BARE}${ALONE}`,
    ` (?:for|by|as) ${BARE}(?= from ${HOST}| on (?:[tv]ty|pts/|console))`,
  ],
};
