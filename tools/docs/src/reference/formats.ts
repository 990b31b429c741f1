import { type FormatListing, listFormats } from "@logrinse/core/engine";
import { grokPatterns } from "../../../../packages/core/src/patterns/grok-names.ts";
import { codeList, fenced, prose } from "../markdown.ts";

function sectionOf({ name, description, samples }: FormatListing): string {
  const fields = samples.flatMap(({ records }) => records.flatMap((record) => Object.keys(record.fields ?? {})));
  const named = fields.length > 0 ? ` Fields in its samples: ${codeList([...new Set(fields)])}.` : "";
  return `### ${name}\n\n${prose(description)}.${named}\n\n${fenced("text", samples[0]?.text ?? "")}`;
}

export function formats(): string {
  const all = listFormats();
  return [all.map(({ name }) => `[${name}](#${name})`).join(", "), ...all.map(sectionOf)].join("\n\n");
}

export function grokNames(): string {
  return codeList(Object.keys(grokPatterns()).sort());
}
