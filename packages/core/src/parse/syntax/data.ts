import type { BuiltInFormat } from "../../formats/format.ts";
import type { Fields } from "../../records/record.ts";
import type { Head } from "./head.ts";
import { addCommonNames } from "./keys.ts";
import { readPairs, unescaped } from "./pairs.ts";
import { addValue, namedValue, setField } from "./values.ts";

/** auditd puts a second list of pairs inside `msg='...'`. */
function readAuditPairs(text: string, { fields }: Head): void {
  readPairs(text, fields);
  const { msg } = fields;
  if (typeof msg !== "string" || !msg.includes("=")) return;
  delete fields.msg;
  readPairs(msg, fields);
}

/** A CEF value runs to the next name, spaces and all. */
function readExtension(text: string, head: Head): void {
  const pieces = text.split(/(?:^| )([\w.[\]-]{1,100})=/);
  for (let at = 1; at < pieces.length; at += 2) {
    const name = pieces[at] as string;
    setField(head.fields, name, namedValue(name, unescaped((pieces[at + 1] as string).trim())));
  }
  const time = head.fields.rt ?? head.fields.end ?? head.fields.start;
  if (time !== undefined && (head.time === undefined || !/\d{4}/.test(head.time))) head.time = String(time);
  head.message = head.message.replace(/\\([|\\])/g, "$1");
  addCommonNames(head.fields);
}

/** RFC 5424's `[id name="value"]` elements. Each becomes an object under its id, and a name that comes again a list. */
function readStructured(text: string, { fields }: Head): void {
  let element: Fields = {};
  for (const [, id, name, value] of text.matchAll(
    /\[([^ \]]{1,100})| ([^ =]{1,100})="([^"\\]*(?:\\.[^"\\]*){0,1000})"/g,
  )) {
    if (id !== undefined) {
      const known = Object.hasOwn(fields, id) ? fields[id] : undefined;
      element = typeof known === "object" ? (known as Fields) : {};
      setField(fields, id, element);
    } else addValue(element, name as string, (value as string).replace(/\\(["\\\]])/g, "$1"));
  }
}

/** MySQL's `Query_time: 1.5  Rows_sent: 2`. */
function readMeasures(text: string, { fields }: Head): void {
  for (const [, name = "", value = ""] of text.matchAll(/\b(\w{1,60}): ([^\s:]{1,200})(?!\S)/g)) {
    setField(fields, name.toLowerCase(), namedValue(name, value));
  }
}

/** The readers for the syntaxes that a format's `data` may name. */
export const DATA_READERS: Readonly<Record<NonNullable<BuiltInFormat["data"]>, (text: string, head: Head) => void>> = {
  pairs: readAuditPairs,
  cef: readExtension,
  structured: readStructured,
  measures: readMeasures,
};
