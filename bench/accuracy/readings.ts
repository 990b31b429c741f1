// The ways in which a reader could decode a log. This shares no code with the product, so that it can catch it out.

/** Bytes, one to a character, and where in the file each came from. */
export interface Reading {
  readonly text: string;
  readonly origins: readonly number[];
}

interface Decoding {
  readonly pattern: RegExp;
  readonly decode: (written: string) => string;
  /** Whether the text between matches is part of the result. */
  readonly keepsRest: boolean;
}

const DEPTH = 3;
const NAMED: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};
const byte = (digits: string, radix: number): string => String.fromCharCode(Number.parseInt(digits, radix) & 255);
const fromHex = (written: string): string => Buffer.from(written.replace(/[^\da-f]/gi, ""), "hex").toString("latin1");

function withoutEscape(written: string): string {
  if (/^\\u..../.test(written)) return Buffer.from(JSON.parse(`"${written}"`)).toString("latin1");
  if (/^(?:\\x|%)../i.test(written)) return byte(written.slice(-2), 16);
  if (/^\\\d{3}/.test(written)) return byte(written.slice(1), 8);
  if (written.startsWith("&#")) return String.fromCharCode(Number(`0${written.slice(2, -1)}`));
  if (written.startsWith("&")) return NAMED[written.slice(1, -1)] as string;
  return written === "+" ? " " : (NAMED[written.slice(1)] ?? written.slice(-1));
}

const DECODINGS: readonly Decoding[] = [
  {
    pattern:
      /'\\''|'"'"'|""|''|\\(?:u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{2}|.)|%[\da-f]{2}|\+|&(?:amp|lt|gt|quot|apos|#x?\w{2,3});/gi,
    decode: withoutEscape,
    keepsRest: true,
  },
  // What stands between the pieces of a wrapped text: curl's offsets, quotes, LDIF's space, or a line end and a log's head.
  {
    pattern: /\n[\da-f]{4}: |'(?: \+)?\n +b?'|\n (?=\S)|(?<=[\w+/]{60})\r?\n(?:.{0,80} (?=[\w+/=]{4,76}\r?\n))?/g,
    decode: () => "",
    keepsRest: true,
  },
  ...[0, 1, 2, 3].map((skipped) => ({
    pattern: /[\w+/-]{12,}/g,
    decode: (run: string) => `${Buffer.from(run.slice(skipped), "base64").toString("latin1")}\n`,
    keepsRest: false,
  })),
  { pattern: /[\da-f]{16,}/gi, decode: (run) => `${fromHex(run)}\n`, keepsRest: false },
  // The rows of a dump, run together.
  {
    pattern: /(?<= )[\da-f]{2}(?:[ -]{1,2}[\da-f]{2}(?![^\s>-])){2,}|(?<=: )[\da-f]{4}(?: [\da-f]{2,4}\b){1,7}/gi,
    decode: fromHex,
    keepsRest: false,
  },
  {
    pattern: /\d{1,3}(?:,\s*-?\d{1,3}){7,}/g,
    decode: (list) => `${list.replace(/\s*(-?\d+),?/g, (_, digits) => byte(digits, 10))}\n`,
    keepsRest: false,
  },
];

/** The file as it is, and under every chain of up to three decodings. */
export function* readingsOf(file: Buffer): Generator<Reading> {
  yield* from({ text: file.toString("latin1"), origins: Array.from(file, (_, at) => at) }, DEPTH);
}

function* from(reading: Reading, depth: number): Generator<Reading> {
  yield reading;
  if (depth === 0) return;
  for (const decoding of DECODINGS) {
    const decoded = apply(decoding, reading);
    if (decoded.text !== "" && decoded.text !== reading.text) yield* from(decoded, depth - 1);
  }
}

function apply({ pattern, decode, keepsRest }: Decoding, reading: Reading): Reading {
  let text = "";
  const origins: number[] = [];
  const add = (part: string, start: number, length: number): void => {
    text += part;
    for (let at = 0; at < part.length; at++)
      origins.push(reading.origins[start + Math.floor((at * length) / part.length)] as number);
  };
  let done = 0;
  for (const { 0: written, index } of reading.text.matchAll(pattern)) {
    if (keepsRest) add(reading.text.slice(done, index), done, index - done);
    add(decode(written), index, written.length);
    done = index + written.length;
  }
  if (keepsRest) add(reading.text.slice(done), done, reading.text.length - done);
  return { text, origins };
}
