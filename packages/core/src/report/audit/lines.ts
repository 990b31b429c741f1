import { isValidLine } from "../../lines/labels.ts";
import { hasQuotedPassword } from "../../lines/quoted-passwords.ts";

// Checks over a stretch of whole lines. Each tells `found` a line's place in the stretch, from 0.

export function findQuotedPasswords(text: string, mask: RegExp | undefined, found: (line: number) => void): void {
  if (!text.includes('"')) return;
  const word = /password/gi;
  const lineEnd = /[\r\n]|$/g;
  let [counted, lines] = [0, 0];
  for (let match = word.exec(text); match; match = word.exec(text)) {
    let start = match.index;
    while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
    lineEnd.lastIndex = match.index;
    word.lastIndex = lineEnd.exec(text)?.index ?? text.length;
    const line = text.slice(start, word.lastIndex);
    // Cleaning's own `REDACTED-password` needs no review.
    if (!hasQuotedPassword(line) || !hasQuotedPassword(line.replace(mask ?? /REDACTED-[a-z-]+/g, ""))) continue;
    lines += text.slice(counted, start).match(/\r\n?|\n/g)?.length ?? 0;
    counted = start;
    found(lines);
  }
}

/** Gives the number of lines. */
export function findUnlabelled(text: string, labels: readonly string[], found: (line: number) => void): number {
  const options = { labels };
  const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  if (lines.at(-1) === "") lines.pop();
  for (const [at, line] of lines.entries())
    if (!isValidLine(line, options) && !isValidLine(line.replace(/^\ufeff?(?:\[USER\] \S+ )?/, ""), options)) found(at);
  return lines.length;
}
