import {
  allOptional,
  definitionFields,
  described,
  objectOf,
  oneOf,
  oneOrMany,
  type Schema,
  text,
  trueOrFalse,
  wholeNumber,
} from "@logrinse/core/internal/schema";
import { COMMANDS } from "../flags/commands.ts";
import { type CommandSpec, choicesOf, type Flag, flagsOf, keyOf } from "../flags/flag.ts";
import { takesMany } from "../flags/values.ts";

export { definitionFields as definitions };

function schemaOf(flag: Flag): Schema {
  const { value } = flag;
  if (!value) return trueOrFalse();
  if (value.type === "integer") return wholeNumber(value.min, value.max);
  const choices = choicesOf(flag);
  const item = choices ? oneOf(choices) : text();
  return takesMany(value) ? oneOrMany(item) : item;
}

function fieldsOf(flags: readonly Flag[]): Record<string, Schema> {
  return Object.fromEntries(flags.map((flag) => [keyOf(flag), described(flag.help, schemaOf(flag))]));
}

/** The commands that read a config file. */
export function configurableCommands(): CommandSpec[] {
  return COMMANDS.filter((command) => flagsOf(command).some((flag) => flag.name === "config"));
}

/** The schema of `logrinse.config.json`. The CLI checks a config against it, and the JSON Schema is made from it. */
export function configSchema(): Schema {
  const commands = configurableCommands();
  const flags = commands.flatMap(flagsOf);

  function whyMisplaced(key: string, atTop: boolean): string | undefined {
    const flag = flags.find((each) => keyOf(each) === key);
    if (!flag) return undefined;
    if (flag.config === "never") return `cannot be set here; give --${flag.name} on the command line`;
    return atTop ? `differs by command, so it belongs in commands.NAME.${key}` : `this command has no --${flag.name}`;
  }

  const sections = commands.map((command): [string, Schema] => {
    const fields = fieldsOf(flagsOf(command).filter((flag) => flag.config !== "never"));
    return [command.name, objectOf(allOptional(fields), (key) => whyMisplaced(key, false))];
  });
  const top = {
    $schema: text(),
    ...fieldsOf(flags.filter((flag) => flag.config === undefined)),
    ...definitionFields(),
    commands: described("Options for one command only", objectOf(allOptional(Object.fromEntries(sections)))),
  };
  return objectOf(allOptional(top), (key) => whyMisplaced(key, true));
}
