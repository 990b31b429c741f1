import { LEVELS } from "@logrinse/core";
import { COMMANDS } from "../flags/commands.ts";
import { type CommandSpec, choicesOf, type Flag, flagsOf, keyOf } from "../flags/flag.ts";
import { takesMany } from "../flags/values.ts";

/** The part of JSON Schema that the config file needs. */
export interface Schema {
  readonly $schema?: string;
  readonly title?: string;
  readonly description?: string;
  readonly type?: "object" | "array" | "string" | "integer" | "boolean";
  readonly enum?: readonly string[];
  readonly minLength?: 1;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: false | Schema;
  /** Alternatives of different types. */
  readonly anyOf?: readonly Schema[];
}

const TEXT: Schema = { type: "string", minLength: 1 };

function listOf(items: Schema): Schema {
  return { type: "array", items };
}

function oneOrMany(item: Schema): Schema {
  return { anyOf: [item, listOf(item)] };
}

function oneOf(choices: readonly string[]): Schema {
  return { type: "string", enum: choices };
}

function objectOf(properties: Record<string, Schema>, required?: string[]): Schema {
  return { type: "object", properties, ...(required && { required }), additionalProperties: false };
}

function schemaOf(flag: Flag): Schema {
  const { value, help: description } = flag;
  if (!value) return { description, type: "boolean" };
  if (value.type === "integer") return { description, type: "integer", minimum: value.min, maximum: value.max };
  const choices = choicesOf(flag);
  const item = choices ? oneOf(choices) : TEXT;
  return { description, ...(takesMany(value) ? oneOrMany(item) : item) };
}

function propertiesOf(flags: readonly Flag[]): Record<string, Schema> {
  return Object.fromEntries(flags.map((flag) => [keyOf(flag), schemaOf(flag)]));
}

/** The commands that read a config file. */
export function configurableCommands(): CommandSpec[] {
  return COMMANDS.filter((command) => flagsOf(command).some((flag) => flag.name === "config"));
}

/** The keys that no flag stands for. */
export function definitions(): Record<string, Schema> {
  const about = { name: TEXT, description: TEXT, nearMisses: listOf(TEXT) };
  const example = objectOf({ text: TEXT, cleaned: TEXT }, ["text", "cleaned"]);
  const rule = { ...about, pattern: TEXT, keywords: listOf(TEXT), examples: listOf(example) };
  const format: Record<string, Schema> = {
    ...about,
    pattern: oneOrMany(TEXT),
    levels: { type: "object", additionalProperties: oneOf(Object.keys(LEVELS)) },
    types: { type: "object", additionalProperties: oneOf(["string", "number"]) },
    dateOrder: oneOf(["dmy", "mdy", "ymd"]),
    samples: listOf(objectOf({ text: TEXT, records: listOf({ type: "object" }) }, ["text", "records"])),
  };
  return {
    rules: {
      description: "Your own rules: each an RE2 regex that hides its group named secret, or else the whole match",
      ...listOf(objectOf(rule, ["name", "pattern"])),
    },
    secretKeys: { description: "More names whose values are secrets", ...listOf(TEXT) },
    allow: {
      description: "Values to leave alone: the exact text, or an RE2 regex for the whole value",
      ...listOf({ anyOf: [TEXT, objectOf({ pattern: TEXT }, ["pattern"])] }),
    },
    formats: {
      description: "Your own log formats: each a regex with named groups, or grok",
      ...listOf(objectOf(format, ["name", "pattern"])),
    },
  };
}

/** The schema of `logrinse.config.json`. It is published as it is, and the CLI checks a config against it. */
export function configSchema(): Schema {
  const commands = configurableCommands();
  const sections = commands.map((command): [string, Schema] => [
    command.name,
    objectOf(propertiesOf(flagsOf(command).filter((flag) => flag.config !== "never"))),
  ]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "logrinse.config.json",
    ...objectOf({
      $schema: TEXT,
      ...propertiesOf(commands.flatMap(flagsOf).filter((flag) => flag.config === undefined)),
      ...definitions(),
      commands: { description: "Options for one command only", ...objectOf(Object.fromEntries(sections)) },
    }),
  };
}
