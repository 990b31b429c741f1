import { type CommandSpec, choicesOf, type Flag, flagsOf, spellingsOf } from "../flags/flag.ts";
import { takesMany } from "../flags/values.ts";
import { quoted } from "../terminal/shell-words.ts";

function actionOf(flag: Flag): string {
  const choices = choicesOf(flag)?.join(" ");
  if (choices) return flag.value?.type === "list" ? `_sequence compadd - ${choices}` : `(${choices})`;
  return flag.value?.type === "path" ? "_files" : " ";
}

function specsOf(flag: Flag): string[] {
  const help = `[${flag.help.replace(/[[\]:\\]/g, "\\$&")}]`;
  const { value } = flag;
  return spellingsOf(flag).map((name) => {
    if (!value) return name + help;
    const joint = name.startsWith("--") ? "=" : "+";
    return `${takesMany(value) ? "*" : ""}${name}${joint}${help}:${value.label}:${actionOf(flag)}`;
  });
}

function commandCase(command: CommandSpec): string {
  const { choices } = command.operand;
  const operand = choices ? `1:name:(${choices.join(" ")})` : "*:path:_files";
  const specs = [...flagsOf(command).flatMap(specsOf), "--help[Print help]", operand];
  return `    ${command.name}) _arguments -s \\\n${specs.map((spec) => `      ${quoted(spec)}`).join(" \\\n")} ;;`;
}

/** Works both when it is evaluated and as a file named `_logrinse` on `$fpath`. */
export function zshCompletions(commands: readonly CommandSpec[]): string {
  return `#compdef logrinse
_logrinse() {
  local -a subcommands=(
${commands.map((command) => `    ${quoted(`${command.name}:${command.summary}`)}`).join("\n")}
  )
  if [[ $CURRENT == 2 && $PREFIX == -* ]]; then compadd -- --help --version; return; fi
  if [[ $CURRENT == 2 || $words[2] == help ]]; then _describe command subcommands; return; fi
  shift words
  (( CURRENT-- ))
  case $words[1] in
${commands.map(commandCase).join("\n")}
  esac
}
if [[ $funcstack[1] == _logrinse ]]; then _logrinse "$@"; else compdef _logrinse logrinse; fi
`;
}
