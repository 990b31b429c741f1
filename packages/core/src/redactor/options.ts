import type { CleanOptions } from "../clean/options.ts";
import { checkOptions, optionFields, ruleSchema } from "../schema/options.ts";
import { anything, listOf } from "../schema/shapes.ts";

const SHARED: readonly (keyof RedactorOptions)[] = [
  "known",
  "field",
  "mask",
  "secretKeys",
  "rules",
  "allow",
  "pii",
  "subnets",
  "key",
];

/** The options of `clean` that do not repair or read twice. A pattern that is a string runs as a JavaScript regex. */
export type RedactorOptions = Pick<
  CleanOptions,
  "known" | "field" | "mask" | "secretKeys" | "rules" | "allow" | "pii" | "subnets" | "key"
>;

export function checkRedactorOptions(options: unknown): void {
  const all = optionFields();
  const fields = Object.fromEntries(SHARED.map((name) => [name, all[name]]));
  // A pattern may be a RegExp here, and is checked when it is compiled.
  checkOptions(options, { ...fields, rules: listOf(ruleSchema(anything())) });
}
