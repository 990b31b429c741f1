import { HostLearning, wantsHosts } from "../detect/detectors/hosts/learning.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import { decodeText, encodeText } from "../text/utf8.ts";
import type { CleanedBlock, Finding } from "./block.ts";
import { createByteCleaner } from "./byte-cleaner.ts";
import { createLocator } from "./locator.ts";
import type { CleanOptions } from "./options.ts";

/** Cleaned text, and the changes that made it. */
export interface CleanResult {
  readonly text: string;
  readonly findings: Finding[];
}

/** Cleans one log, chunk by chunk. The joined results are the same wherever the chunks are cut. */
export interface Cleaner {
  /** Gives the lines that can be judged so far. */
  push(text: string): CleanResult;
  /** Gives the rest. */
  end(): CleanResult;
}

/**
 * Makes a cleaner. Do not change an options object after use. An unknown option gets one warning.
 * @throws LogrinseError if an option is wrong.
 * @example
 * const cleaner = createCleaner();
 * cleaner.push("[INFO] pass").text + cleaner.push("word=hunter2").text + cleaner.end().text;
 */
export function createCleaner(options?: CleanOptions): Cleaner {
  const cleaner = createByteCleaner(options);
  const locator = createLocator();
  let halfCharacter = "";
  const resultOf = (blocks: readonly CleanedBlock[]): CleanResult => ({
    text: blocks.map((block: CleanedBlock): string => decodeText(block.output)).join(""),
    findings: blocks.flatMap(locator.locate),
  });
  return {
    push(chunk: string): CleanResult {
      if (typeof chunk !== "string")
        throw new LogrinseError("the text must be a string; for bytes, use @logrinse/stream");
      const text = halfCharacter + chunk;
      halfCharacter = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : "";
      return resultOf(cleaner.push(encodeText(text.slice(0, text.length - halfCharacter.length))));
    },
    end: (): CleanResult => resultOf([...cleaner.push(encodeText(halfCharacter)), ...cleaner.end()]),
  };
}

/**
 * Repairs a log and hides its secrets. Every other character stays as it is.
 * @throws LogrinseError if an option is wrong.
 * @example
 * clean("[INFO] password=hunter2").text; // "[INFO] password=REDACTED-password"
 */
export function clean(text: string, options?: CleanOptions): CleanResult;
/** As the callback of `lines.map(clean)`. */
export function clean(text: string, index: number, lines: readonly string[]): CleanResult;
export function clean(text: string, given?: CleanOptions | number): CleanResult {
  const options = typeof given === "number" ? undefined : given;
  const cleaner = createCleaner(options && wantsHosts(options) ? withHostsOf(text, options) : options);
  const [most, rest] = [cleaner.push(text), cleaner.end()];
  return { text: most.text + rest.text, findings: most.findings.concat(rest.findings) };
}

function withHostsOf(text: string, options: CleanOptions): CleanOptions {
  if (typeof text !== "string") return options;
  const hosts = new HostLearning();
  const cleaner = createByteCleaner(options);
  for (const { edits } of [...cleaner.push(encodeText(text)), ...cleaner.end()]) hosts.learn(edits);
  return hosts.apply(options);
}
