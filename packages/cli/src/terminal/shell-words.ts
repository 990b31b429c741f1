import { printable } from "./messages.ts";

/** One word for a POSIX shell. */
export function quoted(word: string): string {
  if (/^[\w@%+:,./-][\w@%+:,./=-]*$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${printable(word.replace(/['\\]/g, "\\$&"))}'`;
}

/** One word for both cmd and PowerShell, as far as they agree. */
function quotedOnWindows(word: string): string {
  if (/^[\w:./\\-]+$/.test(word)) return word;
  // A backslash before the closing quote would escape it, and only single quotes stop PowerShell from expanding.
  const text = printable(word).replace(/\\$/, "/");
  return /[$`"%]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`;
}

/** A command that a person can paste. */
export function commandLine(words: readonly string[], platform: string = process.platform): string {
  return words.map(platform === "win32" ? quotedOnWindows : quoted).join(" ");
}
