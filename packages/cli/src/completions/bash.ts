import { type CommandSpec, choicesOf, type Flag, flagsOf, spellingsOf } from "../flags/flag.ts";

function valueCase(flag: Flag): string[] {
  if (!flag.value) return [];
  const choices = choicesOf(flag)?.join(" ");
  const list = flag.value.type === "list" ? "; list=1" : "";
  const action = flag.value.type === "path" ? "return" : `words="${choices ?? ""}"${list}`;
  return [`        ${spellingsOf(flag).join("|")}) ${action} ;;`];
}

function commandCase(command: CommandSpec): string {
  const flags = flagsOf(command);
  const operands = command.operand.choices ? `words="${command.operand.choices.join(" ")}"` : "return";
  const names = [...flags.flatMap(spellingsOf), "--help"].join(" ");
  return [
    `    ${command.name})`,
    "      case $previous in",
    ...flags.flatMap(valueCase),
    `        *) if [[ $current == -* ]]; then words="${names}"; else ${operands}; fi ;;`,
    "      esac ;;",
  ].join("\n");
}

/** Where the function offers nothing and returns early, bash completes file names. */
export function bashCompletions(commands: readonly CommandSpec[]): string {
  const names = commands.map((command) => command.name).join(" ");
  return `_logrinse() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} command=\${COMP_WORDS[1]}
  local words= list= prefix=
  COMPREPLY=()
  if [[ $current == = ]]; then current=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  if ((COMP_CWORD == 1)); then command=; fi
  case $command in
    "") words="${names} help --help --version" ;;
    help) words="${names}" ;;
${commands.map(commandCase).join("\n")}
  esac
  if [[ $list && $current == *,* ]]; then prefix=\${current%,*},; fi
  compopt +o default 2>/dev/null
  COMPREPLY=($(compgen -P "$prefix" -W "$words" -- "\${current#"$prefix"}"))
}
complete -o default -F _logrinse logrinse
`;
}
