import { escapeControlsInJson } from "../../output/controls.ts";

/** What `JSON.stringify` gives, and a line end, with a piece for each item of a list. Any iterable is a list. */
export function* jsonPieces(document: object, indent: string = ""): Generator<string, void> {
  yield* piecesOf(document, indent, indent && "\n");
  yield "\n";
}

/** `margin` is the line end and the indent of the line that the value starts on, or nothing. */
function* piecesOf(value: unknown, indent: string, margin: string): Generator<string, void> {
  if (!hasList(value)) {
    const json = escapeControlsInJson(JSON.stringify(value, undefined, indent));
    yield indent ? json.replaceAll("\n", margin) : json;
    return;
  }
  const isList = Symbol.iterator in value;
  let separator = "";
  yield isList ? "[" : "{";
  for (const member of isList ? (value as Iterable<unknown>) : Object.entries(value)) {
    const [key, item] = isList ? [undefined, member] : (member as [string, unknown]);
    if (item === undefined) continue;
    yield separator + margin + indent + (key === undefined ? "" : `${JSON.stringify(key)}:${indent && " "}`);
    yield* piecesOf(item, indent, margin + indent);
    separator = ",";
  }
  yield (separator && margin) + (isList ? "]" : "}");
}

const SHORT_LIST: number = 64;

/** Whether a value is, or holds, a list that is long or that is made as it is read. */
function hasList(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return value.length > SHORT_LIST || value.some(hasList);
  return Symbol.iterator in value || Object.values(value).some(hasList);
}
