import { LogrinseError } from "@logrinse/core";
import { Argument, Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { COMMANDS } from "./commands.ts";
import { type CommandSpec, choicesOf, type Flag, usageOf } from "./flag.ts";
import type { Options } from "./options.ts";
import { faultIn, itemsIn, takesMany } from "./values.ts";
import { expandWildcards } from "./wildcards.ts";

export interface Invocation {
  readonly command: CommandSpec;
  readonly paths: string[];
  readonly given: Partial<Options>;
}

const EPILOGUE: string = `
Examples:
  logrinse check logs/
  logrinse clean logs/ -o clean/
  logrinse clean --help

Exit status: 0 done; 1 check found something; 2 bad usage, or an input was not done in full.`;

/** What to run, or the text to print for `--help` and `--version`. Throws `LogrinseError` for bad usage. */
export function parseCommandLine(args: readonly string[]): Invocation | string {
  let result: Invocation | undefined;
  let text = "";
  const program = new Command("logrinse")
    .description("Audit, repair, redact and parse log files")
    .version(version, "-V, --version", "Print the version")
    .helpOption("-h, --help", "Print this help")
    .helpCommand("help [command]", "Print a command's help")
    .addHelpText("after", EPILOGUE)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (more) => (text += more), writeErr: () => {} });
  const named = COMMANDS.filter((spec) => spec.name === args[0]);
  for (const spec of named.length > 0 ? named : COMMANDS) {
    const command = addCommand(program, spec);
    command.action(() => {
      const paths = process.platform === "win32" ? expandWildcards(command.args) : command.args;
      result = { command: spec, paths, given: command.opts() };
    });
  }
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw new LogrinseError(usageFault(error));
  }
  return result ?? text;
}

function usageFault(error: CommanderError): string {
  if (error.code === "commander.help") {
    return `name a command: ${COMMANDS.map((each) => each.name).join(", ")} (see logrinse --help)`;
  }
  const cause = error.message.replace(/^error: /, "").replace("\n(Did", " (did");
  return cause.endsWith("?)") ? cause : `${cause} (see --help)`;
}

function addCommand(program: Command, spec: CommandSpec): Command {
  const operand = new Argument(spec.operand.usage, spec.operand.help);
  if (spec.operand.choices) operand.choices(spec.operand.choices);
  const command = program.command(spec.name).description(spec.summary).addArgument(operand);
  for (const group of spec.groups) {
    for (const flag of group.flags) command.addOption(optionFor(flag).helpGroup(`${group.title}:`));
  }
  const examples = spec.examples.map((example) => `  # ${example.about}\n  ${example.command}`);
  return command.addHelpText("after", `\nExamples:\n${examples.join("\n\n")}`);
}

function optionFor(flag: Flag): Option {
  const choices = choicesOf(flag);
  const option = new Option(usageOf(flag), choices ? `${flag.help} (${choices.join(", ")})` : flag.help);
  const value = flag.value;
  if (!value) return option;
  return option.argParser((text: string, earlier: unknown) => {
    const items = itemsIn(text, value);
    for (const item of items) {
      const fault = faultIn(item, value);
      if (fault) throw new LogrinseError(`--${flag.name} ${fault}${item === "" ? "" : `, not '${item}'`}`);
    }
    return takesMany(value) ? [...((earlier ?? []) as unknown[]), ...items] : items[0];
  });
}
