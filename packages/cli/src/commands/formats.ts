import type { ParseOptions } from "@logrinse/core";
import { type Diagnosis, diagnose, listFormats } from "@logrinse/core/engine";
import { decodeText } from "@logrinse/core/internal/text";
import { parseOptionsOf } from "../cleaning/clean-options.ts";
import { planJob } from "../cleaning/job.ts";
import type { Options } from "../flags/options.ts";
import { type Log, readLogs } from "../inputs/index.ts";
import { startReading } from "../records/session.ts";
import { paint } from "../terminal/color.ts";
import type { Context } from "../terminal/context.ts";
import { printable } from "../terminal/messages.ts";
import { counted } from "../terminal/quantities.ts";

const SAMPLE_BYTES: number = 1024 * 1024;
const LF: number = 10;
const CR: number = 13;

function listing({ formats = [] }: ParseOptions, color: boolean): string {
  const own = formats.map(({ name, description = "From the config file" }) => ({ name, description }));
  const all = [...own, ...listFormats()];
  const width = Math.max(...all.map(({ name }) => name.length));
  return all
    .map(
      ({ name, description }) => `${paint(color, "bold", printable(name).padEnd(width))}  ${printable(description)}\n`,
    )
    .join("");
}

/** A log's first whole lines, and whether they are all of it. */
async function sampleOf(log: Log): Promise<{ text: string; whole: boolean }> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of log.chunks) {
    // A file that was truncated under its writer starts with NULs, which say nothing.
    if (size === 0 && chunk.every((byte) => byte === 0)) continue;
    chunks.push(chunk);
    size += chunk.length;
    if (size <= SAMPLE_BYTES) continue;
    const bytes = Buffer.concat(chunks, SAMPLE_BYTES);
    const end = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    return { text: decodeText(bytes.subarray(0, end || SAMPLE_BYTES)), whole: false };
  }
  return { text: decodeText(Buffer.concat(chunks)), whole: true };
}

function findings({ formats, lines, matched, share, reason, notes, unmatched }: Diagnosis, whole: boolean): string[][] {
  if (lines === 0) return [["why", "it is empty"]];
  // Rounded down, so that 100% means every line.
  const percent = Math.floor(share * 1000) / 10;
  const place = unmatched && `line ${unmatched.line}, column ${unmatched.column}`;
  return [
    ["why", reason],
    ["matched", `${percent}% (${matched} of ${whole ? "" : "the first "}${counted(lines, "line")})`],
    ...(formats.length > 1 ? [["records", formats.map(({ name, lines }) => `${lines} ${name}`).join(", ")]] : []),
    ...formats.flatMap(({ pattern }) => (pattern ? [["layout", pattern]] : [])),
    ...(unmatched ? [["unmatched", `${place}: ${unmatched.format} expects ${unmatched.expected}`]] : []),
    ...notes.map((note) => ["note", note]),
  ];
}

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  const { stdout } = context;
  const { color } = stdout;
  const parse = parseOptionsOf(options);
  if (paths.length === 0) {
    await stdout.write(listing(parse, color));
    return 0;
  }
  const job = await planJob(paths, options, context);
  const readOptions = startReading(job);
  for (const source of job.share.sources) {
    for await (const log of readLogs(source, readOptions)) {
      const { text, whole } = await sampleOf(log);
      const diagnosis = diagnose(text, { ...parse, mtime: log.mtime });
      const rows = [...findings(diagnosis, whole), ...(log.encoding === "utf-8" ? [] : [["encoding", log.encoding]])];
      const lines = rows.map(
        ([label = "", value = ""]) => `  ${paint(color, "dim", label.padEnd(9))}  ${printable(value)}\n`,
      );
      await stdout.write(
        `${printable(log.name)}: ${paint(color, "bold", printable(diagnosis.format))}\n${lines.join("")}`,
      );
    }
  }
  return 0;
}
