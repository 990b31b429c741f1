import type { LogRecord } from "@logrinse/core";
import { cellsOf } from "@logrinse/core/query";
import { SHOWN_CHARACTERS } from "../limits.ts";
import type { RecordDetail, RecordRow } from "./protocol.ts";

const OWN_CELLS: readonly string[] = ["level", "message", "format", "line"];

export function detailOf({ line, level, message, fields, format }: LogRecord): RecordDetail {
  const cells = cellsOf({ level, message: "", fields, format, line });
  const pairs: [string, string][] = [];
  for (let at = 0; at < cells.length; at += 2) {
    const [name = "", value = ""] = cells.slice(at, at + 2);
    if (!OWN_CELLS.includes(name)) pairs.push([name, value]);
  }
  return { message, fields: pairs };
}

export function rowOf(record: LogRecord): RecordRow {
  const { file, line, time, level, message } = record;
  const [head = "", ...trace] = message.split("\n");
  const pairs = detailOf(record).fields.map(([name, value]): string => `${name}=${value}`);
  const fields = pairs.join(" ").slice(0, SHOWN_CHARACTERS);
  return { file, line, time, level, head: head.slice(0, SHOWN_CHARACTERS), fields, moreLines: trace.length };
}
