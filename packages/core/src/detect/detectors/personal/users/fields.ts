import type { NameContext } from "../contexts.ts";
import { ASSIGNS, QUOTE, WORD_START } from "../edges.ts";
import { ACCOUNT, MORE_NAMES, NAME } from "./names.ts";
import { ALONE, BARE, BRACKETED, QUOTED } from "./patterns.ts";
import { ACTS, OTHER_LANGUAGES } from "./vocabulary.ts";

const ROLES: string =
  "owner|author|actor|assignee|requester|requestor|approver|committer|reporter|creator|reviewer|submitter|uploader|initiator|employee|player|editor";
const SHORT_KEYS: string = "usr|login|logname|acct|account|uname|upn|ugi|principal|nick";
/** Keys that name an account only with "name" after them. */
const NAMED_KEYS: string = "user|usr|login|logon|account|acct|principal|member|actor|nick|screen|benutzer";
const NAME_PARTS: string = "first|last|full|given|family|sur|real|display";

const KEY: string = `(?:${[
  `(?:${NAMED_KEYS})[ _.-]?name`,
  "user(?:s|[_.-]?(?:id|login|list|principal_?name))?|security id|set_id",
  `(?:${NAME_PARTS})[_-]?name|log(?:in|on)[_-]?id|(?:${ROLES}|customer|contact)[_-]?(?:name|login)`,
  "(?<=last[_-]?)(?:editor|author|modifier)",
  `[el]d[_-]?by(?<=(?:${ACTS})[_-]?by)`,
  `${WORD_START}(?<!last[_ -])(?:${OTHER_LANGUAGES.join("|")}|${ROLES}|${SHORT_KEYS})`,
].join("|")})`;

const KEYWORDS: readonly string[] = [
  ...`${NAMED_KEYS}|${ROLES}|${SHORT_KEYS}|modifier|customer|contact|security id|set_id`.split("|"),
  ...["edby", "ed_by", "ed-by", "ldby", "ld_by", "ld-by"],
  ...NAME_PARTS.split("|").flatMap((part) => [`${part}name`, `${part}_name`, `${part}-name`]),
  ...OTHER_LANGUAGES,
];

const OPEN_VALUE: string = String.raw`${ASSIGNS}(?:\[ ?|<<|[bu](?='))?`;
const NAME_IN_OBJECT: string = String.raw`${ASSIGNS}\{(?:[^{}]{0,160}?[ ,])??${QUOTE}?(?:name|login)${OPEN_VALUE}${QUOTED}`;
const SPACED_NAME: string = `(${ACCOUNT}${MORE_NAMES})`;
/** Kubernetes and many APIs give every object a `uid` of this shape. */
const UUID: string = String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`;

/** The value of a field such as `user`, `login` or `created_by`, in key-value text, JSON, XML or PHP's serialised form. */
export const FIELDS: readonly NameContext[] = [
  { keywords: ["users"], sure: [String.raw`users${ASSIGNS}\[ ?${QUOTED}`], next: `${QUOTE}, ?${QUOTED}` },
  {
    keywords: KEYWORDS,
    lead: KEY,
    sure: [
      `${OPEN_VALUE}${QUOTED}`,
      `=${BRACKETED}`,
      String.raw`\]?=(?!\d+\b)${BARE}${ALONE}`,
      String.raw`=(?<=(?:user|login|account)_?name=)(\d{4,20})\b`,
      String.raw`${QUOTE}(?<=[[(]${QUOTE}(?:user_?name|login)${QUOTE}), ?${QUOTED}(?=${QUOTE}[\])])`,
      String.raw`\|(?<=\[(?:login|user(?:name)?)\|)${BARE}(?=\])`,
      String.raw`>(?<=<[\w:.-]{1,48}>)(?!(?<=users>)\d)${SPACED_NAME}(?=</)`,
      String.raw`${QUOTE}>(?<=name=${QUOTE}\w{0,16}(?:user(?:name)?|accountname)${QUOTE}>)${SPACED_NAME}(?=\$?</)`,
      String.raw`${QUOTE};s:\d{1,3}:${QUOTED}`,
      String.raw` ?:\[(?<=user ?:\[)\d{1,3}\] ${QUOTED}`,
      String.raw`: (?<=(?:author|committer): ) {0,7}(${NAME}${MORE_NAMES})(?= <\S{1,64}@)`,
      `(?<=user|${ROLES})${NAME_IN_OBJECT}`,
    ],
    likely: [
      String.raw`(?:${QUOTE}|\]|(?<!\blogin|\bauthor))[ \t]{0,24}(?:=>?|:|->)[ \t]{0,24}${BARE}${ALONE}(?!: )`,
      `${ASSIGNS}${BRACKETED}`,
      String.raw`:(?<=\blogin:)([a-z][a-z\d_-]{2,31})(?=[ ,]|$)`,
    ],
  },
  { keywords: ["sender", "pusher"], sure: [`(?:sender|pusher)${NAME_IN_OBJECT}`] },
  {
    keywords: ["uid="],
    lead: "uid=",
    sure: [
      String.raw`"(?<=\b(?:[aeos]|fs)?uid=")(?!\d|${UUID})(${NAME})(?=")`,
      String.raw`(?<=\b(?:[aeos]|fs)?uid=)(?!\d+\b|${UUID})${BARE}${ALONE}`,
      String.raw`\d{4,10}\((${NAME})(?=\))`,
    ],
  },
  { keywords: ["who: "], likely: [`^who: ${BARE}$`] },
  { keywords: ["caller="], likely: [String.raw`\bcaller=([a-z][a-z\d_-]{2,31})(?=[ ,]|$)`] },
];
