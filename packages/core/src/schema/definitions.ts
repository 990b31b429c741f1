import { defineRule } from "../clean/define-rule.ts";
import type { CleanOptions } from "../clean/options.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import { defineFormat } from "../parse/index.ts";
import { checkRegex } from "../text/linear-regex.ts";

/** Compiles the user's patterns and runs their examples, so that a wrong one stops the run before anything is written. */
export function tryDefinitions({ rules = [], formats = [], allow = [] }: CleanOptions, file: string): void {
  function tryEach<Item>(key: string, items: readonly Item[], attempt: (item: Item) => unknown): void {
    for (const [index, item] of items.entries()) {
      try {
        attempt(item);
      } catch (error) {
        throw error instanceof LogrinseError ? new LogrinseError(`${file}: ${key}[${index}]: ${error.message}`) : error;
      }
    }
  }
  tryEach("rules", rules, defineRule);
  tryEach("formats", formats, defineFormat);
  tryEach("allow", allow, (entry) => typeof entry === "string" || checkRegex(entry.pattern));
}
