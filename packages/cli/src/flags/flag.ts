/** What a flag takes. */
export type FlagValue =
  | { readonly type: "text" | "path"; readonly label: string }
  | { readonly type: "choice"; readonly label: string; readonly choices: readonly string[] }
  | { readonly type: "integer"; readonly label: string; readonly min: number; readonly max: number }
  /** Comma-separated, and repeatable. */
  | { readonly type: "list"; readonly label: string; readonly choices?: readonly string[] }
  /** Repeatable, and free to hold commas. A config's `paths` start at its own folder. */
  | { readonly type: "repeated"; readonly label: string; readonly paths?: true };

/** One flag. Parsing, help, completions, the config file and its schema all come from this. */
export interface Flag {
  /** The long name, without dashes. */
  readonly name: string;
  readonly short?: string;
  /** Absent for a switch. */
  readonly value?: FlagValue;
  readonly help: string;
  /**
   * Where the config file may set it: by default anywhere, `command` only under `commands.NAME`, since it means something
   * else to each, and `never` for what must be asked for on each run.
   */
  readonly config?: "command" | "never";
}

/** Flags that help shows under one heading. */
export interface FlagGroup {
  readonly title: string;
  readonly flags: readonly Flag[];
}

export type CommandName =
  | "clean"
  | "check"
  | "review"
  | "explain"
  | "share"
  | "reveal"
  | "parse"
  | "stats"
  | "formats"
  | "keygen"
  | "report"
  | "completions";

export interface CommandSpec {
  readonly name: CommandName;
  readonly summary: string;
  /** `usage` is `[name...]` for any number, `<name...>` for at least one, and `<name>` for exactly one. */
  readonly operand: { readonly usage: string; readonly help: string; readonly choices?: readonly string[] };
  readonly groups: readonly FlagGroup[];
  readonly examples: readonly { readonly about: string; readonly command: string }[];
}

export function flagsOf(command: CommandSpec): Flag[] {
  return command.groups.flatMap((group) => group.flags);
}

/** The flag's key in the options and in the config file. */
export function keyOf(flag: Flag): string {
  return flag.name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function choicesOf(flag: Flag): readonly string[] | undefined {
  return flag.value && "choices" in flag.value ? flag.value.choices : undefined;
}

/** As help shows it: `-o, --output <PATH>`. */
export function usageOf(flag: Flag): string {
  return `${flag.short ? `-${flag.short}, ` : ""}--${flag.name}${flag.value ? ` <${flag.value.label}>` : ""}`;
}

/** `--output` and `-o`. */
export function spellingsOf(flag: Flag): string[] {
  return [`--${flag.name}`, ...(flag.short ? [`-${flag.short}`] : [])];
}
