import { LogrinseError } from "../../../errors/logrinse-error.ts";
import { checkDecoded } from "../../../text/saved-lists.ts";

const WORDS = /[\p{L}\p{N}\p{M}]+/gu;
const HUMP = /(?<=\p{Ll})(?=\p{Lu})/u;
/** A comma or a slash would join two columns or two folders, so it counts only in a term that has one. */
const JOINERS: readonly string[] = ["", " ", "_", "-", ".", "+", "  ", "\u00a0"];
const TRANSCRIBED: Readonly<Record<string, string>> = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe", æ: "ae" };

function wordsOf(text: string): string[] {
  return text.match(WORDS) ?? [];
}

/** @throws LogrinseError for a term that would match nearly everywhere. */
export function checkTerm(term: unknown, place: string = ""): void {
  if (typeof term !== "string") throw new LogrinseError("a term must be a string");
  if ([...wordsOf(term).join("")].length < 2)
    throw new LogrinseError(`${place}the term "${term}" is too short: give two letters or digits at least`);
}

/**
 * The terms of a file: its lines, but for blank ones and comments after `# `.
 * @throws LogrinseError if it has none, or one that is too short or in an old encoding.
 */
export function termsIn(text: string, file: string): string[] {
  const terms: string[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const term = line.trim();
    if (/^(?:#(?: |$)|$)/.test(term)) continue;
    checkDecoded(term, file);
    checkTerm(term, `${file}:${index + 1}: `);
    terms.push(term);
  }
  if (terms.length === 0) throw new LogrinseError(`${file}: holds no term; give one on each line`);
  return terms;
}

/** What a term's pseudonym is made from: its words in lower case, with one space between them. */
export function canonicalOf(term: string): string {
  return wordsOf(term.normalize("NFC").toLowerCase()).join(" ");
}

/** The ways in which text, identifiers and file names write a term, in lower case: `ann lee`, `annlee`, `ann_lee` and so on. */
export function writingsOf(term: string): string[] {
  const writings = accentsOf(term.trim()).flatMap((text) => {
    const words = wordsOf(text);
    const ways = [
      text.split(/\s+/),
      text.replaceAll("'", "’").split(/\s+/),
      words,
      words.flatMap((word) => word.split(HUMP)),
    ];
    return ways.flatMap((parts) => JOINERS.map((joiner) => parts.join(joiner).toLowerCase()));
  });
  return [...new Set(writings)];
}

/** With its accents composed and apart, as macOS names files, and as it is typed without them. */
function accentsOf(term: string): string[] {
  if (/^[ -~]*$/.test(term)) return [term];
  const [composed, apart] = [term.normalize("NFC"), term.normalize("NFD")];
  const transcribed = composed.replace(/[äöüåøæ]/gi, (letter) => TRANSCRIBED[letter.toLowerCase()] ?? letter);
  const plain = [composed, transcribed, apart.replace(/[\u0300-\u036f]/g, "")].map((text) =>
    text.replaceAll("ß", "ss"),
  );
  return [...new Set([composed, apart, ...plain])];
}
