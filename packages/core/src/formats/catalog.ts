import { accessFormats } from "./built-in/access.ts";
import { containerFormats } from "./built-in/containers.ts";
import { databaseFormats } from "./built-in/databases.ts";
import { documentFormats } from "./built-in/documents.ts";
import { jvmFormats } from "./built-in/jvm.ts";
import { labelFormats } from "./built-in/labels.ts";
import { languageFormats } from "./built-in/languages.ts";
import { securityFormats } from "./built-in/security.ts";
import { structuredFormats } from "./built-in/structured.ts";
import { syslogFormats } from "./built-in/syslog.ts";
import { webServerFormats } from "./built-in/web-servers.ts";
import type { BuiltInFormat } from "./format.ts";
import { genericFormat } from "./generic/loose.ts";

/** The format of every record in a log with no heads. */
export const PLAIN = "plain";
/** The format of a record that starts with a line that is no head. */
export const UNPARSED = "unparsed";
export const GENERIC = "generic";

let known: readonly BuiltInFormat[] | undefined;
let generic: BuiltInFormat | undefined;

/** Every format that has a fixed layout. Where two match a line, the earlier is the more specific, and wins. */
export function knownFormats(): readonly BuiltInFormat[] {
  known ??= [
    ...documentFormats(),
    ...containerFormats(),
    ...securityFormats(),
    ...structuredFormats(),
    ...accessFormats(),
    ...databaseFormats(),
    ...webServerFormats(),
    ...jvmFormats(),
    ...languageFormats(),
    ...syslogFormats(),
    ...labelFormats(),
  ];
  return known;
}

/** The generic format for a line alone. */
export function looseFormat(): BuiltInFormat {
  generic ??= genericFormat();
  return generic;
}

export function knownFormat(name: string): BuiltInFormat | undefined {
  return knownFormats().find((format: BuiltInFormat): boolean => format.name === name);
}

/** What the list of formats says of each. */
export type FormatListing = Pick<BuiltInFormat, "name" | "description" | "samples" | "nearMisses">;

/**
 * The built-in formats, by name.
 * @example
 * listFormats().map((format) => format.name); // ["access", "alb", ...]
 */
export function listFormats(): FormatListing[] {
  return [...knownFormats(), looseFormat()]
    .map(
      ({ name, description, samples, nearMisses }: BuiltInFormat): FormatListing => ({
        name,
        description,
        samples,
        nearMisses,
      }),
    )
    .sort((a: FormatListing, b: FormatListing): number => (a.name < b.name ? -1 : 1));
}
