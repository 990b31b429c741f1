import { behind, type NameContext } from "../contexts.ts";
import { QUOTE, WORD_START } from "../edges.ts";
import { ALONE, BARE, BRACKETED, HOST, QUOTED } from "./patterns.ts";
import { ACTS, OTHER_LANGUAGES } from "./vocabulary.ts";

const NOUN: string = `(?:${WORD_START}(?<![/.-])|(?<=--))(?:user(?: ?name| account| id)?|${OTHER_LANGUAGES.join("|")})`;
const BEFORE_AS: string =
  "(?:log(?:ged|ging) (?:in|on|out|off)|signed (?:in|out)|authenticated|connected|running|log(?:in|on)|acting)(?: successfully)?";
const NEXT_WORD: string = String.raw`[ \t]{1,8}(?!(?:[a-z]{1,8}-)?(?:user|name|account|id)\b)${BARE}${ALONE}`;
const NEXT_IN_BRACKETS: string = String.raw` ?${BRACKETED}(?!\]\\)`;

/** What people do, and programs seldom say of themselves. */
const PERSONAL_ACTS: string = "uploaded|downloaded|approved|commented|viewed|edited|invited|initiated";
const ACCOUNT_ACTS: string = "(?:lock|creat|delet|disabl|enabl|suspend|remov|add|invit)(?:ed|ing)(?: out)?";

/** A name in a sentence: `User alice`, `logged in as alice`, `account 'alice'`. */
export const SENTENCES: readonly NameContext[] = [
  {
    keywords: ["user", ...OTHER_LANGUAGES],
    sure: [
      `${NOUN} {1,4}${QUOTED}`,
      String.raw`user \[[\w.-]{0,64}\]\\{1,4}\[${BARE}(?=\])`,
      `user ?name (?:[a-z]{1,12} ){1,8}(?:was|is):? ${QUOTED}`,
    ],
    likely: [
      `user (?:denied|rejected|unknown|not found|locked): ${BARE}${ALONE}`,
      String.raw`(?:${NOUN}|(?<=\[)user\])${NEXT_WORD}`,
      `${NOUN}${NEXT_IN_BRACKETS}`,
    ],
  },
  {
    keywords: [" as ", "impersonat", "on behalf of"],
    lead: `(?: as(?<=${BEFORE_AS} as)|impersonat(?:ing|ed|es)|on behalf of)`,
    sure: [` {1,4}${QUOTED}`],
    likely: [`(?: principal)?${NEXT_WORD}`, NEXT_IN_BRACKETS],
  },
  {
    keywords: ["account", "principal"],
    lead: String.raw`\b(?:account|principal)`,
    sure: [` {1,4}${QUOTED}`],
    likely: [NEXT_IN_BRACKETS, ` ${BARE}(?= (?:is |was |has |locked|disabled|expired|created|deleted|on ))`],
  },
  {
    keywords: ["account ", "member "],
    likely: [`(?<=(?:${ACCOUNT_ACTS}|for) )(?:account|member) ${BARE}${ALONE}`],
  },
  {
    keywords: ["login"],
    sure: [
      String.raw`\blogin {1,4}${QUOTED}`,
      String.raw`login\(${QUOTED}(?=${QUOTE}, ?${QUOTE})`,
      String.raw`login(?<=\d login) "?${BARE}(?="? ")`,
    ],
  },
  {
    keywords: ['role "', "role '", 'role \\"'],
    sure: [
      `role ${QUOTED}(?=${QUOTE}"? (?:does not exist|is not permitted|(?:with )?(?:login|superuser|(?:encrypted )?password)))`,
    ],
  },
  {
    keywords: ["authenticated: ", "authenticating to "],
    sure: [String.raw`(?:authenticated: identity=|authenticating to \S{1,120} as )${QUOTED}`],
  },
  {
    keywords: ["welcome", "hello"],
    likely: [String.raw`\b(?:welcome back,?|welcome,|hello,?) ([a-z]{3,32})(?=[!,.]|$)`],
  },
  {
    keywords: ["logged ", "signed ", "joined the", "left the", ...PERSONAL_ACTS.split("|")],
    nameFirst: true,
    lead: String.raw`(?=(?:logged|signed) (?:in|on|out|off)\b|(?:joined|left) the |(?:${PERSONAL_ACTS}) (?!to|from|in|by)\S)`,
    likely: [
      behind(
        String.raw`(?:^|[\]:] |(?:info|warn|notice|debug) |(?:^|[\]:] |msg=)[<"'])${BARE}`,
        `[>"']?(?: has| is(?: now)?| just| successfully)? `,
      ),
    ],
  },
];

const PROOF: string =
  "(?:password|passphrase|log(?:in|on|out)s?|sign-?in|auth(?:entication|orization)?|credentials|mfa|2fa|session|token|account|access|mailbox|quota|code|certificate|ticket|licen[cs]e|home directory|profile|otp|permissions?)";
const OUTCOME: string =
  "(?: (?:attempts?|requests?|failures?|success(?:ful)?|ok|change|reset|expiry|mismatch|error|e?mail|link|sent|[a-z]{2,10}ed)){0,3}";
/** A program, with its version after it, is no one. */
const ACTOR: string = String.raw`(?!user\b)${BARE}${ALONE}(?!:\w| v?\d{1,3}\.\d{1,3}(?:\.\d{1,3})?(?![.\d]))`;
const SIGNED_IN: string = String.raw`(?!user\b)${BARE}${ALONE}(?=$|["']|  | \(| from )`;
const FROM_SOMEWHERE: string = `${BARE}(?= from ${HOST}| on (?:[tv]ty|pts/|console))`;
const OF_PROOF: readonly string[] = [
  `(?=[^a-z])(?<=${PROOF}(?: [a-z]{2,12}){0,2} (?:for|of) )${QUOTED}`,
  `(?=[<[(])(?<=${PROOF}${OUTCOME} (?:for|of) )${BRACKETED}`,
];

/** Who did something, or whose sign-in it was: `deleted by alice`, `login failed for alice`. */
export const ACTORS: readonly NameContext[] = [
  {
    keywords: [" for "],
    lead: " for ",
    sure: OF_PROOF,
    likely: [`client : ${BARE}(?= / )`, FROM_SOMEWHERE, `(?<=${PROOF}${OUTCOME} for )${ACTOR}`],
  },
  {
    keywords: [" of "],
    lead: " of ",
    sure: OF_PROOF,
    likely: [`(?<=log(?:in|on) of ) {0,3}${SIGNED_IN}`],
  },
  {
    keywords: [" by "],
    lead: " by ",
    sure: [String.raw`(?=[^a-z\d])(?<=(?:${ACTS}|log(?:in|on))(?: \S{1,40}){0,2} by )${QUOTED}`],
    likely: [FROM_SOMEWHERE, String.raw`(?<=(?:${ACTS}|log(?:in|on)(?: on \w{1,16})?) by )${ACTOR}`],
  },
  { keywords: [" as "], likely: [` as ${FROM_SOMEWHERE}`] },
  {
    keywords: ["n failed:", "n succeeded:"],
    lead: "n (?:failed|succeeded):",
    sure: [String.raw`(?<=(?:log(?:in|on)|sign-?in) \w{6,9}:) ${QUOTED}`],
    likely: [String.raw`(?<=log(?:in|on) \w{6,9}:) {1,4}${SIGNED_IN}`],
  },
  { keywords: ["failed login:", "failed logon:"], likely: [`failed log(?:in|on): {1,4}${SIGNED_IN}`] },
  {
    keywords: ["granted ", "assigned ", "revoked ", "shared "],
    likely: [
      String.raw`\b(?:(?:granted|assigned) (?:\S{1,40} ){0,3}?to|revoked (?:\S{1,40} ){0,3}?from|shared (?:\S{1,40} ){0,3}?with) (?!user\b)(?=[a-z.]{3,40}(?:,| [^"']|$))${BARE}${ALONE}`,
    ],
  },
  {
    keywords: ["acls to: ", "permissions: set("],
    sure: [String.raw`(?:acls to: |permissions: set\()${BARE}`],
    next: `, ?${BARE}`,
  },
];
