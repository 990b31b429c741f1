import { type CommandSpec, choicesOf, type Flag, flagsOf } from "../flags/flag.ts";

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

function takenBy(flag: Flag): string {
  if (!flag.value) return "";
  const choices = choicesOf(flag)?.join(" ");
  if (!choices) return flag.value.type === "path" ? " -r -F" : " -x";
  return ` -x -a ${quoted(flag.value.type === "list" ? `(__logrinse_list ${choices})` : choices)}`;
}

function linesOf(command: CommandSpec): string[] {
  const within = `complete -c logrinse -n '__logrinse_is ${command.name}'`;
  return [
    `complete -c logrinse -n __fish_use_subcommand -f -a ${command.name} -d ${quoted(command.summary)}`,
    ...(command.operand.choices ? [`${within} -f -a ${quoted(command.operand.choices.join(" "))}`] : []),
    ...flagsOf(command).map(
      (flag) =>
        `${within} -l ${flag.name}${flag.short ? ` -s ${flag.short}` : ""}${takenBy(flag)} -d ${quoted(flag.help)}`,
    ),
  ];
}

export function fishCompletions(commands: readonly CommandSpec[]): string {
  return `function __logrinse_is
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end
function __logrinse_list
    set -l earlier (commandline -ct | string replace -r '^--[^=]*=' '' | string replace -r '[^,]*$' '')
    printf '%s\\n' "$earlier"$argv
end
complete -c logrinse -l help -s h -d 'Print help'
complete -c logrinse -n __fish_use_subcommand -l version -s V -d 'Print the version'
${commands.flatMap(linesOf).join("\n")}
`;
}
