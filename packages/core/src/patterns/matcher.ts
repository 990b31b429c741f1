import { compileLinear, type LinearRegex } from "../text/linear-regex.ts";
import { expandGrok, GROK_REFERENCE, type GrokType, NAMED_FOR_LOGSTASH } from "./grok.ts";
import { numberGroups } from "./groups.ts";

/** The text of the whole match, then of each group. */
export type Groups = readonly (string | undefined)[];

/** A pattern that matches from the start of a line. */
export interface Matcher {
  /** The name of group 1, group 2 and so on. */
  readonly names: readonly string[];
  readonly types?: ReadonlyMap<string, GrokType>;
  /** Whether a user wrote it. */
  readonly own: boolean;
  readonly exec: (line: string) => Groups | null;
}

/** A user's pattern, which can also tell where its groups are. */
export interface OwnMatcher extends Matcher {
  readonly spans: (line: string) => (readonly [start: number, end: number])[] | null;
}

/** What people call the parts of a record. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  time: ["timestamp", "@timestamp", "ts", "datetime"],
  level: ["loglevel", "log_level", "log.level", "severity", "lvl"],
  message: ["msg"],
};
const MAX_CACHED = 512;

function cached<T>(cache: Map<string, T>, pattern: string, compile: () => T): T {
  let value = cache.get(pattern);
  if (value === undefined) {
    if (cache.size >= MAX_CACHED) cache.clear();
    value = compile();
    cache.set(pattern, value);
  }
  return value;
}

const builtIn = new Map<string, Matcher>();

/** Compiles one of our own patterns, which are written to run in linear time on the native engine. */
export function builtInMatcher(pattern: string): Matcher {
  return cached(builtIn, pattern, (): Matcher => {
    const { source, names } = numberGroups(pattern);
    const regex = new RegExp(`^(?:${source})`, "s");
    return { names, own: false, exec: (line: string): Groups | null => regex.exec(line) };
  });
}

function withRecordNames(names: readonly string[]): string[] {
  const renamed = new Map<string | undefined, string>();
  for (const [part, aliases] of Object.entries(ALIASES)) {
    if (!names.includes(part))
      renamed.set(
        aliases.find((alias: string): boolean => names.includes(alias)),
        part,
      );
  }
  return names.map((name: string): string => renamed.get(name) ?? name);
}

/** Compiles a pattern's expanded `source`, but blames a fault on its place in the `pattern` as it was typed. */
function compileOwn(pattern: string, source: string): LinearRegex {
  try {
    return compileLinear(source);
  } catch (error) {
    const blanked = pattern.replace(GROK_REFERENCE, (text) => "_".repeat(text.length));
    compileLinear(blanked.replace(NAMED_FOR_LOGSTASH, (text) => "(".padEnd(text.length, "_")));
    throw error;
  }
}

const own = new Map<string, OwnMatcher>();

/** Compiles a user's regex or grok for the linear-time engine. Throws an error that points at a fault. */
export function ownMatcher(pattern: string): OwnMatcher {
  return cached(own, pattern, (): OwnMatcher => {
    const grok = expandGrok(pattern);
    const numbered = numberGroups(grok.source);
    const names = withRecordNames(numbered.names.map((name: string): string => grok.names.get(name) ?? name));
    const regex = compileOwn(pattern, numbered.source);
    const spans: OwnMatcher["spans"] = (line: string) => {
      const match = regex.matcher(line);
      if (!match.lookingAt()) return null;
      return ["", ...names].map((_: string, group: number) => [match.start(group), match.end(group)] as const);
    };
    const exec = (line: string): Groups | null =>
      spans(line)?.map(([start, end]): string | undefined => (start < 0 ? undefined : line.slice(start, end))) ?? null;
    return { names, types: grok.types, own: true, exec, spans };
  });
}
