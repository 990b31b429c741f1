import { clean } from "@logrinse/core";
import { counted } from "../terminal/quantities.ts";
import type { Job } from "./job.ts";
import type { NameCheck } from "./job-parts.ts";

/** Names are judged as the lines of one text, which costs far less than a cleaning each. */
const BATCH = 1000;

/** Without `--rename` a secret in a name stays, in copies and in reports, so a run must not pass over it in silence. */
export function createNameCheck(job: Job): NameCheck {
  const waiting = new Set<string>();
  const found = new Set<string>();

  function judge(): void {
    const names = [...waiting];
    waiting.clear();
    for (const { kind, rule, line } of clean(names.join("\n"), job.cleaning).findings)
      if (kind === "secret" && rule !== "suspect") found.add(names[line - 1] as string);
  }

  return {
    add(name: string): void {
      if (waiting.add(name.replace(/[\r\n]/g, " ")).size >= BATCH) judge();
    },
    end(): void {
      judge();
      const [first] = [...found].sort();
      if (first === undefined) return;
      job.context.messages.warn(
        `found a secret in ${counted(found.size, "file name")}, such as ${clean(first, job.cleaning).text}; names are not cleaned or counted, and copies and reports show them. Rename the files, or clean with -o and --rename`,
      );
    },
  };
}
