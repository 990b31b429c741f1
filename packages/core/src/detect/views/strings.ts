import { isEscaped } from "../../text/characters.ts";
import { matchesAt, type Span, sticky } from "../patterns.ts";
import { countBelow } from "./decoded.ts";

export { isEscaped } from "../../text/characters.ts";

const QUOTE = 34;
const AFTER_STRING = sticky(String.raw`[\s,:;\]})>]|/>|[?.](?: |$)|$`);

/** Where a line's double-quoted strings are, by counting quotes from its start. */
export class Strings {
  /** Opening and closing quotes in turn. A string that is cut short closes at the line's end. */
  private readonly quotes: number[] = [];

  constructor(private readonly text: string) {
    let inField = false;
    for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      if (isEscaped(text, at)) continue;
      if (this.quotes.length % 2 === 0) inField = at === 0 || ",;\t".includes(text.charAt(at - 1));
      else if (inField && text.charCodeAt(at + 1) === QUOTE) {
        at++;
        continue;
      }
      this.quotes.push(at);
    }
    if (this.quotes.length % 2 === 1) this.quotes.push(text.length);
  }

  /**
   * The content of the string that holds this offset, its closing quote included. A stray quote puts the count out, so
   * a string counts only if what follows it could follow a string.
   */
  around(at: number): Span | undefined {
    const index = countBelow(this.quotes, this.quotes.length, at);
    if (index % 2 === 0) return undefined;
    const end = this.quotes[index] as number;
    if (end < this.text.length && !matchesAt(AFTER_STRING, this.text, end + 1)) return undefined;
    return { start: (this.quotes[index - 1] as number) + 1, end };
  }

  /** The line without its strings. */
  outside(): string {
    let rest = "";
    for (let index = 0; index <= this.quotes.length; index += 2) {
      rest += this.text.slice((this.quotes[index - 1] ?? -1) + 1, this.quotes[index]);
    }
    return rest;
  }
}
