import { behind, type NameContext } from "../contexts.ts";
import { QUOTE } from "../edges.ts";
import { MORE_NAMES, NAME } from "./names.ts";
import { TOKEN_START } from "./patterns.ts";

const SLASH: string = String.raw`(?:/|\\{1,8})`;
const HOMES: string = `(?:home|homes|users|(?:var|spool)${SLASH}mail|crontabs|run${SLASH}media|dav${SLASH}files)`;
const FOLDER: string = String.raw`(${NAME})(?<!\.(?:html?|php|aspx?|jsp|[jt]sx?|css|png|json|java|py|rb|go))`;
/** Before a slash: the path starts here, and is no request's. */
const AT_ROOT: string = String.raw`(?<![\w.\\-]|(?:get|post|put|head|delete|patch) )`;

const HOME_WORDS: readonly string[] = ["home", "homes", "users", "user", "mail", "crontabs", "media", "files"];

/** The name of a home folder or a mailbox. */
export const HOME: readonly NameContext[] = [
  {
    keywords: [...HOME_WORDS, "settings"].flatMap((word) => [`${word}/`, `${word}\\`, `${word}%`]),
    lead: `(?:${HOME_WORDS.join("|")}|settings)${SLASH}`,
    sure: [
      `(?<=:${SLASH}(?:users|documents and settings)${SLASH})(?!all users|default user)(${NAME}${MORE_NAMES})(?=${SLASH})`,
      String.raw`(?<=${AT_ROOT}${SLASH}${HOMES}${SLASH})(?!\d+\b)${FOLDER}`,
      String.raw`(?<=iam::\d{12}:user/)(?:[\w-]{1,64}/){0,4}(${NAME})`,
    ],
    likely: [`(?<=${SLASH}(?:${HOMES}|user)${SLASH})${FOLDER}`],
  },
  { keywords: ["/~"], sure: [`/~(${NAME})`] },
];

const CLIENTS: string =
  "psql|pg_dump|pg_restore|mysql|mysqldump|mariadb|mongosh|sudo|curl|smbclient|sqlcmd|docker login";
/** Their first operand is an account. */
const ACCOUNT_COMMANDS: readonly string[] = [
  "su",
  "chown",
  "userdel",
  "adduser",
  "deluser",
  "smbpasswd",
  "kinit",
  "chage",
];
const LOGIN: string = String.raw`([\w.-]{1,64})`;
/** Spark, Akka and Pekko put the name of an endpoint where a user would be. */
const NO_LOGIN: string = String.raw`(?!git@)(?<!(?:spark|akka|pekko)(?:[.-]\w{1,8}){0,2}://)`;

/** A name in a URL, a command line or a shell's prompt, or before `@` and an address. */
export const COMMANDS: readonly NameContext[] = [
  {
    keywords: ["@"],
    nameFirst: true,
    lead: "(?=@)",
    sure: [
      behind(`://(?!git@|x-access-token:|oauth2:)${LOGIN}`, String.raw`:[^\s/@]{0,128}`),
      behind(`(?:ssh|ftps?|smb|sql|postgres)://(?!git@)${LOGIN}`),
      behind(String.raw`\b(?:ssh|scp|sftp|rsync) (?:[^\s@]{1,64} ){0,8}(?!git@)${LOGIN}`),
      String.raw`(?=@(?:\d{2,3}(?:\.\d{1,3}){3}|localhost)\b)${behind(`${TOKEN_START}${NO_LOGIN}${LOGIN}`)}`,
      String.raw`(?=@(?:pam|pve|ldap|ad|local)(?![\w.-]))${behind(`${TOKEN_START}${LOGIN}`)}`,
      String.raw`(?=@[\w.-]{1,64}(?::[~/][^\s$#]{0,128}| [~\w/.-]{1,64}\])[$#](?: |$))${behind(`${TOKEN_START}${LOGIN}`)}`,
      behind(`(?:^:| :)${LOGIN}`, String.raw`![~\w.-]{1,64}`),
    ],
    likely: [
      // An Erlang node has this shape too.
      String.raw`(?=@[a-z]{2,20}(?:-[a-z\d]{1,20}){1,4}(?: |$))${behind(String.raw` (?!rabbit@|ejabberd@|emqx@|couchdb@)([a-z][a-z\d._]{2,31})`)}`,
    ],
  },
  { keywords: ["@"], sure: [String.raw`(?<![\w.-])@${LOGIN}(?=:[a-z][\w-]{0,62}\.[a-z]{2})`] },
  {
    keywords: [" -u"],
    sure: [String.raw` -u(?<=\b(?:${CLIENTS})(?: \S{1,64}){0,8} -u) ?${QUOTE}?(?!\d+\b|-)(${NAME})`],
  },
  {
    keywords: [...ACCOUNT_COMMANDS.map((command) => `${command} `), "setuid to "],
    likely: [
      String.raw`(?:(?<=^|[+$#;&] |sudo |bin/)(?:${ACCOUNT_COMMANDS.join("|")})(?: -[a-z-]{0,16}){0,3}|setuid to) ([a-z][\w.-]{1,31})(?=[ :@]|$)`,
    ],
  },
];
