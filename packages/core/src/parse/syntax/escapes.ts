const ESCAPE: RegExp = /\\(["\\])|(?:\\x[\da-f]{2})+/gi;
const CONTROL: RegExp = /\p{Cc}/u;

function decodedBytes(run: string): string {
  try {
    const text = decodeURIComponent(run.replace(/\\x/gi, "%"));
    return CONTROL.test(text) ? run : text;
  } catch {
    return run;
  }
}

/** Undoes a web server's `\"`, `\\` and `\xHH`. Bytes that are no printable UTF-8 say more as they are, and stay. */
export function undoEscapes(text: string): string {
  return text.includes("\\") ? text.replace(ESCAPE, (run: string, mark?: string) => mark ?? decodedBytes(run)) : text;
}
