import type { Format } from "@logrinse/core";

/** A run's options: the command line laid over the config file. A command gets only those that it has flags for. */
export interface Options {
  readonly output?: string;
  readonly format?: string;
  readonly force?: boolean;

  readonly inPlace?: boolean;
  readonly update?: boolean;
  readonly dryRun?: boolean;
  readonly diff?: boolean;
  readonly quarantine?: string;
  readonly standard?: readonly string[];
  readonly sweep?: boolean;
  readonly known?: readonly string[];
  readonly knownEnv?: readonly string[];
  readonly field?: readonly string[];
  readonly mask?: string;
  readonly memory?: string;
  readonly report?: string;
  readonly maxFindings?: number;
  readonly baseline?: string;
  readonly by?: "file" | "statement";

  readonly strict?: boolean;
  readonly decisions?: string;
  readonly show?: boolean;
  readonly hide?: readonly string[];
  readonly keep?: readonly string[];
  readonly line?: number;

  readonly skip?: readonly ("artifacts" | "split" | "secrets")[];
  readonly split?: "heads" | "all";
  readonly pii?: readonly ("all" | "email" | "ip" | "mac" | "user" | "phone" | "ssn" | "iban")[];
  readonly hosts?: boolean;
  readonly domain?: readonly string[];
  readonly term?: readonly string[];
  readonly terms?: readonly string[];
  readonly subnets?: boolean;
  readonly rename?: boolean;
  readonly tagUsers?: boolean;
  readonly keyFile?: string;

  readonly keys?: readonly string[];
  readonly merge?: boolean;
  readonly follow?: boolean;
  readonly templates?: boolean;
  readonly clean?: boolean;
  readonly top?: readonly string[];

  readonly level?: string;
  readonly since?: string;
  readonly until?: string;
  readonly where?: readonly string[];
  readonly grep?: string;
  readonly afterContext?: number;
  readonly beforeContext?: number;
  readonly context?: number;

  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly skipBinary?: boolean;
  readonly encoding?: string;
  readonly inputFormat?: string;
  readonly pattern?: string;
  readonly timezone?: string;
  readonly year?: number;
  readonly dateOrder?: "dmy" | "mdy" | "ymd";

  /** Always set: by default, the available cores. */
  readonly jobs: number;
  readonly shard?: string;
  /** The config file that was read, or false after `--no-config`. */
  readonly config?: string | false;
  /** The keys whose values came from it. */
  readonly fromConfig?: readonly string[];
  /** True if it lay in the working folder, and was not named. */
  readonly configWasFound?: boolean;
  readonly color?: "auto" | "always" | "never";
  readonly quiet?: boolean;

  // These come from the config file alone.
  readonly formats?: readonly Format[];
  readonly rules?: readonly { readonly name: string; readonly pattern: string }[];
  readonly secretKeys?: readonly string[];
  readonly allow?: readonly (string | { readonly pattern: string })[];
}
