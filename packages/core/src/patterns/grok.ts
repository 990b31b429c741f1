import { LogrinseError } from "../errors/logrinse-error.ts";
import { grokPatterns } from "./grok-names.ts";

/** `%{PATTERN}`, `%{PATTERN:name}` or `%{PATTERN:name:type}`. */
export const GROK_REFERENCE = /%\{([A-Za-z]\w*)(?::([^:{}]+))?(?::(\w+))?\}/g;
/** A group whose name no regex engine takes, such as `(?<[http][verb]>` or `(?<@timestamp>`. */
export const NAMED_FOR_LOGSTASH: RegExp = /(?<!\\)\(\?<(?!\w+>)([\w@.[\]-]+)>/g;

export type GrokType = "string" | "number" | "integer";

const TYPES: Readonly<Record<string, GrokType>> = {
  int: "integer",
  long: "integer",
  float: "number",
  double: "number",
  number: "number",
  string: "string",
};

/** A regex made from grok. Its groups from grok are named `grok_0`, `grok_1` and so on, since a field's name may be any text. */
export interface ExpandedGrok {
  readonly source: string;
  readonly names: ReadonlyMap<string, string>;
  readonly types: ReadonlyMap<string, GrokType>;
}

function patternFault(at: number, cause: string): LogrinseError {
  return new LogrinseError(`the pattern is wrong at column ${at + 1}: ${cause}`);
}

function unknownName(name: string, known: readonly string[]): string {
  const start = name.toUpperCase().slice(0, 3);
  const like = known.filter((each: string): boolean => each.startsWith(start)).slice(0, 4);
  return `no grok pattern is named ${name}; try ${(like.length > 0 ? like : ["WORD", "INT", "IP", "DATA"]).join(", ")}`;
}

/** Replaces each grok reference with its regex. */
export function expandGrok(pattern: string): ExpandedGrok {
  const names = new Map<string, string>();
  const types = new Map<string, GrokType>();
  const unclosed = pattern
    .replace(GROK_REFERENCE, (text: string): string => "_".repeat(text.length))
    .search(/%\{[A-Za-z]/);
  if (unclosed >= 0) throw patternFault(unclosed, "a grok reference is written %{PATTERN} or %{PATTERN:name}");
  const library = pattern.includes("%{") ? grokPatterns() : {};
  const opening = (field: string, type?: string): string => {
    // Logstash writes a nested name as [http][method].
    const dotted = field.replace(/^\[(.*)\]$/, "$1").replaceAll("][", ".");
    const group = `grok_${names.size}`;
    names.set(group, dotted);
    if (type !== undefined) types.set(dotted, TYPES[type] as GrokType);
    return `(?<${group}>`;
  };
  const expand = (text: string): string =>
    text.replace(
      GROK_REFERENCE,
      (_: string, name: string, field: string | undefined, type: string | undefined, at: number): string => {
        if (!Object.hasOwn(library, name)) throw patternFault(at, unknownName(name, Object.keys(library)));
        if (type !== undefined && !Object.hasOwn(TYPES, type)) {
          throw patternFault(at, `the type must be int, float or string, not ${type}`);
        }
        const source = expand(library[name] as string);
        return field === undefined ? `(?:${source})` : `${opening(field, type)}${source})`;
      },
    );
  const source = expand(pattern).replace(NAMED_FOR_LOGSTASH, (_, field: string) => opening(field));
  return { source, names, types };
}
