import { LogrinseError } from "../../../errors/logrinse-error.ts";
import { percentDecoded } from "../../../redact/credential.ts";
import type { Detector } from "../../detector.ts";
import { textIn } from "../../views/encodings.ts";
import { isTelling } from "./telling.ts";
import { valuesDetector } from "./values.ts";

/** Secrets by name. A name without a value, such as an unset variable's, is not searched. */
export type KnownValues = Readonly<Record<string, string | undefined>>;

/** The detector for the `known` option, unless no value can be searched. */
export function knownDetectors(known: KnownValues = {}): Detector[] {
  const names = new Map<string, string[]>();
  for (const [name, whole] of searchable(known)) {
    for (const value of new Set([whole, ...otherReadings(whole)])) {
      const others = names.get(value);
      if (others === undefined) names.set(value, [name]);
      else others.push(name);
    }
  }
  const values = Array.from(names, ([value, list]) => ({ value, rule: "known", known: list }));
  return values.length === 0 ? [] : [valuesDetector({ name: "known", description: "A value that you gave." }, values)];
}

/** Every name, and whether its value is searched. One that is too short or too common is not. */
export function knownNames(known: KnownValues): { name: string; searched: boolean }[] {
  const searched = searchable(known);
  return Object.keys(known).map((name) => ({ name, searched: searched.has(name) }));
}

/** What else a saved value may be to the program that logs it. */
function otherReadings(value: string): string[] {
  const readings = [
    // An accent may be saved as a character of its own in the file, and not in the log.
    value.normalize("NFC"),
    value.normalize("NFD"),
    // A shell drops the backslash of `pa\$s`, and Compose halves `$$`. Docker does neither.
    value.replace(/\\(.)/g, "$1"),
    value.replaceAll("$$", "$$"),
    // A quote that the file never closes.
    /^(?:"[^"]*|'[^']*)$/.test(value) ? value.slice(1) : value,
    // Kubernetes keeps a Secret's values in Base64.
    textIn(value)?.trim() ?? value,
  ].filter((reading) => reading !== value && isTelling(reading));
  return [...readings, ...[value, ...readings].flatMap(passwordsIn)];
}

/** A program that is given a `DATABASE_URL` logs its password apart from it. */
function passwordsIn(url: string): string[] {
  const written = /^[\w+.:-]{2,40}\/\/[^:/@]{0,200}:([^@]{1,2000})@/.exec(url)?.[1];
  return written === undefined ? [] : [percentDecoded(written)].filter((password) => isTelling(password));
}

function searchable(known: KnownValues): Map<string, string> {
  if (typeof known !== "object" || known === null || Array.isArray(known)) {
    throw new LogrinseError('the option "known" must be an object of names and values, such as { DB_PASSWORD: "..." }');
  }
  const values = new Map<string, string>();
  for (const [name, given = ""] of Object.entries(known)) {
    if (typeof given !== "string") throw new LogrinseError(`the known value "${name}" must be a string`);
    const value = given.trim();
    if (isTelling(value)) values.set(name, value);
  }
  return values;
}
