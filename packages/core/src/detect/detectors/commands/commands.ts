import type { Detector } from "../../detector.ts";
import { before, lazy, matchAt, matchesAt, sticky, words } from "../../patterns.ts";
import { NOT_ARGUMENTS, portOrSwitch } from "../../signals/arguments.ts";
import { isCommonWord } from "../../signals/english.ts";
import { type Claim, proposeValue } from "../../values/propose.ts";
import { valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { type Argument, partOf, readArguments } from "./arguments.ts";
import { type Command, commands } from "./programs.ts";

const RULE = "command-password";
const CLAIM: Claim = { rule: RULE, binding: "firm", against: [...NOT_ARGUMENTS, portOrSwitch] };
const PROGRAM = sticky(String.raw`([\w-]{2,24}(?:\.sh)?)(?:\.exe)?(?=["']?,? ?["'\\]|["']?,? [^\s]|["'],$|\0)`, "i");
const INSIDE_WORD = before(String.raw`(?<!\\|%\d)[\w.-]`);
const REMARK = /^[a-z][a-z_.]{1,30}=.|^\([a-z]{1,20}:?$/;
/** Names that are everyday words too count only with what follows them. */
const NARROW_KEYWORDS: Readonly<Record<string, string>> = {
  http: "http -a|http --auth",
  https: "https -a|https --auth",
  net: "net use|net.exe|net rpc|net ads",
  security: "security unlock-|security create-|security import|security set-|security add-",
  docker: 'docker login|docker",|docker\',|docker" |docker, |docker --|docker.exe',
  vault: "vault login|vault operator|vault\",|vault',",
  aws: "aws ssm",
  az: "az login|az acr|az keyvault|az',|az\",",
  mc: "mc alias|mc config|mc admin",
  oc: "oc login|oc',|oc\",",
  cf: "cf login|cf auth",
  gh: "gh secret",
  ab: "ab -",
  "7z": "7z a -|7z x -|7z e -|7z t -|7z u -|7z', |7z.exe|/7z ",
  rman: "rman target",
  xh: "xh -",
  cargo: "cargo login",
  "gitlab-runner": "gitlab-runner register",
  hey: "hey -",
  fly: "fly -t|fly login",
  bao: "bao login|bao operator",
  rar: "rar a |rar x |rar e ",
  zip: 'zip -|zip\', |zip","-|zip" a1',
};

const byName = lazy(() => {
  const table = new Map<string, Command[]>();
  for (const command of commands()) {
    for (const name of words(command.names)) table.set(name, [...(table.get(name) ?? []), command]);
  }
  return table;
});

function programAt(text: string, at: number): { entries: Command[]; end: number } | undefined {
  const [written, name = ""] = (!matchesAt(INSIDE_WORD, text, at) && matchAt(PROGRAM, text, at)) || [];
  const entries = byName().get(name.toLowerCase());
  return written === undefined || !entries ? undefined : { entries, end: at + written.length };
}

function find(view: View, at: number): number {
  const program = programAt(view.text, at);
  if (!program) return at + 1;
  const name = view.text.slice(at, program.end);
  const all = readArguments(view, program.end, name);
  for (const command of program.entries) {
    const verb = all.find((each) => has(command.after, each.text));
    if (command.after && !verb) continue;
    for (const secret of secretsIn(all, command)) {
      // A live stream has passed the earlier lines on by now.
      if (verb && secret.view !== verb.view && secret.view === view) continue;
      proposeValue(secret.view, secret, CLAIM);
    }
  }
  // The same program's name among its own arguments starts no new command.
  const repeats = all.findIndex((each) => each.text !== name || each.view !== view);
  return all[(repeats < 0 ? all.length : repeats) - 1]?.end ?? program.end;
}

function has(list: string | undefined, word: string): boolean {
  return list !== undefined && word !== "" && ` ${list} `.includes(` ${word} `);
}

/** A word of the message after the command. */
function isRemark({ text, quote }: Argument): boolean {
  const isWord = isCommonWord(text.replace(/[.:]$/, "")) && !/^(?:secret|password|admin|root|test)$/.test(text);
  return (quote === "" && isWord) || /^\d{1,4}$/.test(text);
}

function* secretsIn(all: readonly Argument[], command: Command): Generator<Argument> {
  for (const [index, argument] of all.entries()) {
    const { text } = argument;
    const next = all[index + 1];
    if (has(command.flags, text) && next) yield next;
    const flag = words(`${command.attached ?? ""} ${command.flags ?? ""}`).find(
      (each) => each && text.startsWith(each),
    );
    const isAttached =
      flag !== undefined && text !== flag && (has(command.attached, flag) || /^-.[^a-z]|^-.{2,}[^a-z-]/.test(text));
    if (isAttached && (flag.length === 2 || has(command.attached, flag) || text[flag.length] === "=")) {
      yield partOf(argument, flag.length + (text[flag.length] === "=" ? 1 : 0));
    }
    yield* loginIn(argument, next, command.logins);
    for (const word of words(command.words ?? "").filter((each) => each.startsWith(`${text}:`))) {
      const places = all
        .slice(index + 1)
        .filter((each, at, later) => !each.text.startsWith("-") && !has(command.valued, later[at - 1]?.text ?? ""));
      const target = places[Number(word.at(-1)) - 1];
      if (target && !/^\w+=/.test(target.text)) yield target;
    }
  }
  const operands = all.filter((each) => !/^-|^\/\w+:|^\\\\|^[A-Z]:$/.test(each.text));
  if (command.last !== undefined && all.at(-1)?.view === all[0]?.view) yield* lastOperand(operands, command);
}

function* lastOperand(operands: readonly Argument[], command: Command): Generator<Argument> {
  const least = command.names === "net" ? 2 : (command.last as number);
  // The log's own fields or a remark may follow the command, and so may a message.
  const remark = operands.findIndex((each, index) => index >= least && each.quote === "" && REMARK.test(each.text));
  const own = operands.slice(0, remark < 0 ? 8 : Math.min(remark, 8));
  // A placeholder reads as words, but holds the secret's place.
  const last = own.findLast((each) => each.text.startsWith("REDACTED-") || !isRemark(each));
  if (last && operands.indexOf(last) + 1 >= least) yield last;
}

function* loginIn(argument: Argument, next: Argument | undefined, flags: string | undefined): Generator<Argument> {
  if (flags === undefined) return;
  const { text, view } = argument;
  if (flags === "*") {
    // Oracle's tools take `user/password@database` anywhere.
    const [, user, password] = /^((?:\w{1,12}=)?[\w$#]{1,40}\/"?)([^"@]+)/.exec(text) ?? [];
    const start = argument.start + (user?.length ?? 0);
    if (password && !/\/|\.(?:sql|dmp|log|ctl|par)$/.test(password))
      yield { ...valueIn(view.text, start, start + password.length, " "), view };
    return;
  }
  const attached = words(flags).some((flag) => text.startsWith(flag.length === 2 ? flag : `${flag}=`));
  const login = has(flags, text) ? next : attached ? argument : undefined;
  const user = login && /^[^:%,]*[:%,]/.exec(login.text)?.[0];
  if (!login || !user) return;
  const inner = login.quote === "" && /^[^:%,]*["']/.test(user) ? 1 : 0;
  const password = partOf({ ...login, end: login.end - inner }, user.length);
  // An API key often stands as the user, with no password.
  const isKey = password.text === "" || /^(?:X|x|api_token)$/.test(password.text);
  if (!isKey) yield password;
  else if (user.length > 16)
    yield { ...valueIn(login.view.text, login.start, login.start + user.length - 1, " "), view: login.view };
}

export function commandDetector(): Detector {
  const names = [
    ...new Set(
      words(
        commands()
          .map((command) => command.names)
          .join(" "),
      ),
    ),
  ];
  return {
    name: "command",
    kind: "secret",
    description: "A password among the arguments of a common command, as a shell's line or as a list.",
    keywords: names.flatMap((name) => NARROW_KEYWORDS[name]?.split("|") ?? (name.length < 4 ? `${name} ` : name)),
    ignores: "digits",
    dismiss: (text: string, at: number): number => (programAt(text, at) ? 0 : at + 1),
    find,
    samples: () => ({
      examples: [
        { text: "mysql -u ann -pTulip7 shop", cleaned: `mysql -u ann -pREDACTED-${RULE} shop` },
        { text: "['sshpass', '-p', 'Tulip7', 'ssh']", cleaned: `['sshpass', '-p', 'REDACTED-${RULE}', 'ssh']` },
        { text: "curl -u ann:Tulip7 example.com", cleaned: `curl -u ann:REDACTED-${RULE} example.com` },
      ],
      nearMisses: [
        "mysql -u ann -p shop",
        "docker run -p 8080:80 -u 1000:1000 web",
        "sshpass -e ssh -p 2222 example.com",
      ],
    }),
  };
}
