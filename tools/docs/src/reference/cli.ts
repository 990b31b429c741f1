import { configurableCommands, definitions } from "../../../../packages/cli/src/config/schema.ts";
import { COMMANDS } from "../../../../packages/cli/src/flags/commands.ts";
import {
  type CommandSpec,
  choicesOf,
  type Flag,
  type FlagGroup,
  flagsOf,
  keyOf,
  usageOf,
} from "../../../../packages/cli/src/flags/flag.ts";
import { takesMany } from "../../../../packages/cli/src/flags/values.ts";
import { code, codeList, fenced, prose, table } from "../markdown.ts";

function flagTable(flags: readonly Flag[]): string {
  const rows = flags.map((flag) => {
    const choices = choicesOf(flag);
    const repeats = flag.value && takesMany(flag.value) ? " Repeatable." : "";
    return [code(usageOf(flag)), `${prose(flag.help)}.${choices ? ` Takes ${codeList(choices)}.` : ""}${repeats}`];
  });
  return table(["Flag", "Meaning"], rows);
}

function usersOf(group: FlagGroup): string[] {
  return COMMANDS.filter(({ groups }) => groups.includes(group)).map(({ name }) => name);
}

function sharedGroups(): FlagGroup[] {
  const groups = new Set(COMMANDS.flatMap((command) => command.groups));
  return [...groups].filter((group) => usersOf(group).length > 1);
}

function sectionOf({ name, summary, operand, groups, examples }: CommandSpec): string {
  const shared = groups.filter((group) => sharedGroups().includes(group));
  const own = groups.filter((group) => !shared.includes(group)).flatMap((group) => group.flags);
  const links = shared.map(({ title }) => `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`);
  return [
    `## ${name}`,
    `${code(`logrinse ${name} ${operand.usage}`)}: ${prose(summary)}. ${prose(operand.help)}.`,
    ...(own.length > 0 ? [flagTable(own)] : []),
    ...(links.length > 0 ? [`Shared flags: ${links.join(", ")}.`] : []),
    fenced("sh", examples.map(({ about, command }) => `# ${about}\n${command}`).join("\n")),
  ].join("\n\n");
}

export function commands(): string {
  const shared = sharedGroups().map(
    (group) => `### ${group.title}\n\nFor ${codeList(usersOf(group))}.\n\n${flagTable(group.flags)}`,
  );
  return [...COMMANDS.map(sectionOf), "## Shared flags", ...shared].join("\n\n");
}

export function configKeys(): string {
  const flags = configurableCommands().flatMap(flagsOf);
  const keys = (config: Flag["config"]): string[] => [
    ...new Set(flags.filter((flag) => flag.config === config).map(config === "never" ? flagName : keyOf)),
  ];
  return table(
    ["Where", "Keys"],
    [
      ["At the top, or under `commands.NAME`", codeList(keys(undefined))],
      ["Under `commands.NAME` only", codeList(keys("command"))],
      ["At the top only, with no flag", codeList(Object.keys(definitions()))],
      ["On the command line only", codeList(keys("never"))],
    ],
  );
}

function flagName({ name }: Flag): string {
  return `--${name}`;
}
