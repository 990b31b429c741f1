import { QUOTE } from "../edges.ts";
import { TOKEN_START, type UserContext } from "./context.ts";
import { MORE_NAMES, NAME } from "./names.ts";

const SLASH: string = String.raw`(?:\\{0,2}/|\\{1,8}|%2f|%5c)`;
const HOMES: string = `(?:home|homes|users|(?:var|spool)${SLASH}mail|crontabs|run${SLASH}media|dav${SLASH}files)`;
const FOLDER: string = String.raw`(${NAME})(?<!\.(?:html?|php|aspx?|jsp|[jt]sx?|css|png|json|java|py|rb|go))`;

export const HOME: UserContext = {
  name: "user-home",
  description: "The name of a home folder or a mailbox",
  keywords: ["home", "users", "and settings", "mail/", "crontabs", "media/", "dav/files", "/~", "/user/", ":user/"],
  reach: 24,
  fields: [
    `:${SLASH}(?:users|documents and settings)${SLASH}(?!all users|default user)(${NAME}${MORE_NAMES})(?=${SLASH})`,
    String.raw`${SLASH}(?<!(?:[\w.-]|(?:get|post|put|head|delete|patch) )${SLASH})${HOMES}${SLASH}(?!\d+\b)${FOLDER}`,
    String.raw`iam::\d{12}:user/(?:[\w-]{1,64}/){0,4}(${NAME})`,
    `/~(${NAME})`,
  ],
  sentences: [`${SLASH}(?:${HOMES}|user)${SLASH}${FOLDER}`],
};

const CLIENTS: string =
  "psql|pg_dump|pg_restore|mysql|mysqldump|mariadb|mongosh|sudo|curl|smbclient|sqlcmd|docker login";
/** Their first operand is an account. */
const ACCOUNT_COMMANDS: readonly string[] = ["chown", "userdel", "adduser", "deluser", "smbpasswd", "kinit", "chage"];
const LOGIN: string = String.raw`([\w.-]{1,64})`;

export const COMMAND: UserContext = {
  name: "user-command",
  description: "A name in a URL, a command line or a shell's prompt, or before `@` and an address",
  keywords: ["@", " -u", "su ", "setuid to", ...ACCOUNT_COMMANDS],
  reach: 320,
  fields: [
    String.raw`://(?!git@|x-access-token:|oauth2:)${LOGIN}(?=:[^\s/@]{0,128}@|(?<=(?:ssh|ftps?|smb|sql|postgres)://[\w.-]{1,64})@)`,
    String.raw`\b(?:ssh|scp|sftp|rsync) (?:[^\s@]{1,64} ){0,8}(?!git@)${LOGIN}(?=@)`,
    String.raw`\b(?:${CLIENTS}) (?:\S{1,64} ){0,8}?-u ?${QUOTE}?(?!\d+\b|-)(${NAME})`,
    String.raw`${TOKEN_START}(?!git@)${LOGIN}(?=@(?:[1-9]\d{1,2}(?:\.\d{1,3}){3}|localhost)\b)`,
    String.raw`${TOKEN_START}${LOGIN}(?=@(?:pam|pve|ldap|ad|local)(?![\w.-]))`,
    String.raw`(?<=^:| :)${LOGIN}(?=![~\w.-]{1,64}@)`,
    String.raw`(?<![\w.-])@${LOGIN}(?=:[a-z][\w-]{0,62}\.[a-z]{2})`,
    String.raw`${TOKEN_START}${LOGIN}(?=@[\w.-]{1,64}(?::[~/][^\s$#]{0,128}| [~\w/.-]{1,64}\])[$#](?: |$))`,
  ],
  sentences: [
    String.raw`(?:(?<=^|[+$#;&] |sudo |bin/)(?:su|${ACCOUNT_COMMANDS.join("|")})(?: -[a-z-]{0,16}){0,3}|setuid to) ([a-z][\w.-]{1,31})(?=[ :@]|$)`,
    // An Erlang node has this shape too.
    String.raw`(?<= )(?!rabbit@|ejabberd@|emqx@|couchdb@)([a-z][a-z\d._]{2,31})(?=@[a-z]{2,20}(?:-[a-z\d]{1,20}){1,4}(?: |$))`,
  ],
};
