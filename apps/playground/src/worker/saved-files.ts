// Reads the small files that the command line takes by flags. Each reader throws if its file is something else.
import { type Decisions, LogrinseError } from "@logrinse/core";
import { diagnose, resolveCleanOptions } from "@logrinse/core/engine";
import { type ConfigReading, readCleanConfig } from "@logrinse/core/internal/config";
import { readDecisions } from "@logrinse/core/internal/decisions";
import { knownNames, knownOptionOf, readKnownFile } from "@logrinse/core/internal/known";
import { parseJson } from "@logrinse/core/internal/schema";
import { termsIn } from "@logrinse/core/internal/share";
import { decodeSavedText, sizeInWords } from "@logrinse/core/internal/text";
import { checkEncoding } from "@logrinse/stream/internal/bytes";
import { MAX_TEXT_BYTES } from "../limits.ts";
import type { KnownFile, TermsFile } from "./protocol.ts";

const LONGEST_KEY: number = 4096;
const HEX_OR_BASE64: RegExp = /^[\w+/=\r\n-]*$/;

async function textOf(file: Blob): Promise<string> {
  if (file.size > MAX_TEXT_BYTES)
    throw new LogrinseError(`the page loads no list or config over ${sizeInWords(MAX_TEXT_BYTES)}`);
  return decodeSavedText(new Uint8Array(await file.arrayBuffer()));
}

/** Any long text can serve as a key, but a log that was picked by mistake would give guessable pseudonyms. */
function isLog(text: string): boolean {
  return !HEX_OR_BASE64.test(text) && (/[\r\n]/.test(text) || diagnose(text).format !== "plain");
}

export async function readKey(file: Blob): Promise<string> {
  const key = file.size > LONGEST_KEY ? undefined : await textOf(file);
  if (key === undefined || isLog(key.trim()))
    throw new LogrinseError('this is not a key; choose a file from "Save key" or "logrinse keygen FILE"');
  resolveCleanOptions({ key });
  return key;
}

/** A config or a set of decisions, of which only the latter has a version. */
export async function readChoices(file: File): Promise<ConfigReading | Decisions> {
  const text = await textOf(file);
  if (Object.hasOwn(Object(parseJson(text, file.name)), "version")) return readDecisions(text);
  const reading = readCleanConfig(text, file.name);
  if (reading.config.encoding !== undefined) checkEncoding(reading.config.encoding);
  return reading;
}

export async function readKnown(file: File): Promise<KnownFile> {
  const values = readKnownFile(await textOf(file), file.name);
  const unsearched = knownNames(knownOptionOf(values)).flatMap(({ name, searched }) => (searched ? [] : [name]));
  return { name: file.name, values, unsearched };
}

export async function readTerms(file: File): Promise<TermsFile> {
  return { name: file.name, terms: termsIn(await textOf(file), file.name) };
}
