import { userNamedIn } from "../lines/repairs.ts";
import { continuesRecord } from "../parse/continuations.ts";
import { parseJson } from "./json-span.ts";

/** Text to insert at the start of a record, or before its closing brace. */
export interface UserTag {
  readonly place: "start" | "brace";
  readonly text: string;
}

const TAG: RegExp = /^\[USER\] (\S+) /;

/** The tag that a record's first line should get. */
export function userTagFor(line: string): UserTag | undefined {
  if (!line.includes("User") || TAG.test(line)) return undefined;
  const json = parseJson(line);
  if (json === undefined) {
    const name = userNamedIn(line);
    return name === undefined || continuesRecord(line) ? undefined : { place: "start", text: `[USER] ${name} ` };
  }
  if (typeof json !== "object" || json === null || Array.isArray(json) || Object.hasOwn(json, "user")) return undefined;
  const name = userInValues(json);
  return name === undefined ? undefined : { place: "brace", text: `,"user":${JSON.stringify(name)}` };
}

/** The name in a line's `[USER] name ` tag, and the line after it. */
export function splitUserTag(line: string): { readonly name: string; readonly rest: string } | undefined {
  const match = line.charCodeAt(0) === 91 ? TAG.exec(line) : null;
  return match === null ? undefined : { name: match[1] as string, rest: line.slice(match[0].length) };
}

/** The length of a tag that only repeats the name in its record, or 0. Rules read such a tag apart from the record. */
export function ownTagLength(line: string): number {
  const tag = splitUserTag(line);
  return tag !== undefined && userNamedIn(tag.rest) === tag.name ? line.length - tag.rest.length : 0;
}

function userInValues(record: object): string | undefined {
  const queue: unknown[] = [record];
  for (const value of queue) {
    const name = typeof value === "string" ? userNamedIn(value) : undefined;
    if (name !== undefined) return name;
    if (typeof value === "object" && value !== null) for (const inner of Object.values(value)) queue.push(inner);
  }
  return undefined;
}
