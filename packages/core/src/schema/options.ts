import type { CleanOptions, RuleDefinition, SweptValue } from "../clean/options.ts";
import { PII_KINDS } from "../detect/detectors/personal/index.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import type { Format, FormatSample } from "../formats/format.ts";
import { LEVELS } from "../levels/levels.ts";
import type { Decisions } from "../review/decisions.ts";
import {
  allOptional,
  anyText,
  anything,
  bytes,
  checked,
  described,
  either,
  type Fields,
  listOf,
  objectOf,
  oneOf,
  oneOrMany,
  optional,
  recordOf,
  type Schema,
  text,
  trueOrFalse,
  wholeNumber,
} from "./shapes.ts";

/** A schema for each option. A new option takes one line here. */
export function optionFields(): Fields<CleanOptions> {
  return {
    skip: listOf(oneOf(["artifacts", "split", "secrets"])),
    split: oneOf(["heads", "all"]),
    pii: either(oneOf(["all"]), listOf(oneOf(PII_KINDS))),
    hosts: trueOrFalse(),
    domain: listOf(text()),
    term: listOf(text()),
    terms: listOf(text()),
    subnets: trueOrFalse(),
    key: either(anyText(), bytes()),
    tagUsers: trueOrFalse(),
    field: listOf(text()),
    mask: text(),
    known: recordOf(optional(anyText())),
    swept: listOf(objectOf<SweptValue>({ rule: text(), kind: oneOf(["secret", "personal"]), value: text() })),
    strict: trueOrFalse(),
    decisions: objectOf<Decisions>({ version: wholeNumber(1), hide: listOf(text()), keep: listOf(text()) }),
    listSuspects: trueOrFalse(),
    ...definitionFields(),
  };
}

/** The options that a config file holds as they are, and that no flag stands for. */
export function definitionFields(): Fields<Pick<CleanOptions, "rules" | "secretKeys" | "allow" | "formats">> {
  return {
    rules: described(
      "Your own rules: each an RE2 regex that hides its group named secret, or else the whole match",
      listOf(ruleSchema()),
    ),
    secretKeys: described("More names whose values are secrets", listOf(text())),
    allow: described(
      "Values to leave alone: the exact text, or an RE2 regex for the whole value",
      listOf(either(text(), objectOf({ pattern: text() }))),
    ),
    formats: described("Your own log formats: each a regex with named groups, or grok", listOf(format())),
  };
}

export function ruleSchema(pattern: Schema = text()): Schema {
  return objectOf<RuleDefinition<string | RegExp>>({
    name: text(),
    description: optional(text()),
    nearMisses: optional(listOf(text())),
    pattern,
    keywords: optional(listOf(text())),
    examples: optional(listOf(objectOf({ text: text(), cleaned: text() }))),
  });
}

function format(): Schema {
  return objectOf<Format>({
    name: text(),
    description: optional(text()),
    nearMisses: optional(listOf(text())),
    pattern: oneOrMany(text()),
    levels: optional(recordOf(oneOf(Object.keys(LEVELS)))),
    types: optional(recordOf(oneOf(["string", "number"]))),
    dateOrder: optional(oneOf(["dmy", "mdy", "ymd"])),
    samples: optional(listOf(objectOf<FormatSample>({ text: text(), records: listOf(recordOf(anything())) }))),
  });
}

/**
 * Checks all that a caller gave, against `fields`. Not for `clean`, whose bundle stays free of the library.
 * @throws LogrinseError for a wrong or unknown option, with the nearest spelling.
 */
export function checkOptions(options: unknown, fields: Readonly<Record<string, Schema>> = optionFields()): void {
  checked(objectOf(allOptional(fields)), options, (fault) => new LogrinseError(`wrong options: ${fault}`));
}
