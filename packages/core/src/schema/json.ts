import { LogrinseError } from "../errors/logrinse-error.ts";

/** Parses JSON. A fault gets its line and column, which the runtime's message may lack, and quotes no text. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const at = longestStart(text);
    const lines = text.slice(0, at).split(/\r\n|\r|\n/);
    throw new LogrinseError(`${file}:${lines.length}:${(lines.at(-1) as string).length + 1}: ${causeAt(text, at)}`);
  }
}

function causeAt(text: string, at: number): string {
  if (at === text.length) return "the JSON ends too soon";
  if (text[at - 1] === "\\") return "not valid JSON; write each backslash twice";
  if (text[at] === "/" || text[at] === "#") return "not valid JSON, which has no comments";
  const afterComma = text.slice(0, at).trimEnd().endsWith(",");
  return afterComma && "]}".includes(text[at] as string) ? "not valid JSON; drop the last comma" : "not valid JSON";
}

/** How much of the text could begin a JSON document. */
function longestStart(text: string): number {
  let low = 0;
  for (let high = text.length; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    if (couldGoOn(text.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

function couldGoOn(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    return message.startsWith("Unexpected end") || Number(/at position (\d+)/.exec(message)?.[1]) >= start.length;
  }
}
