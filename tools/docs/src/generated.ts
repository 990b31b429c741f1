import { commands, configKeys } from "./reference/cli.ts";
import { formats, grokNames } from "./reference/formats.ts";
import { contextRules, piiRules, tokenRules } from "./reference/rules.ts";

export const GENERATORS: Readonly<Record<string, () => string>> = {
  commands,
  configKeys,
  formats,
  grokNames,
  contextRules,
  tokenRules,
  piiRules,
};

/** Writes again what stands between `<!-- generated: NAME -->` and `<!-- end -->`. */
export function regenerated(page: string): string {
  return page.replace(/^(<!-- generated: (\w+) -->).*?(<!-- end -->)/gms, (_, start, name, end): string => {
    const generate = GENERATORS[name];
    if (!generate) throw new Error(`no generator is named ${name}`);
    return `${start}\n\n${generate()}\n\n${end}`;
  });
}
