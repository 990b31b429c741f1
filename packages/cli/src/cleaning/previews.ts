import { createDiff } from "@logrinse/core/engine";
import { readLogs } from "../inputs/index.ts";
import { paint, type Style } from "../terminal/color.ts";
import { printable } from "../terminal/messages.ts";
import { type Action, readThrough } from "./each-source.ts";
import type { Job } from "./job.ts";
import type { StartPass } from "./pass.ts";
import { describeChanges, hasChanges } from "./tally.ts";

const STYLES: Readonly<Record<string, Style>> = { "@": "cyan", "-": "red", "+": "green" };

/** `--dry-run`. */
export function dryRun(): Action {
  return {
    inTurn: false,
    async run(start: StartPass): Promise<void> {
      const pass = start();
      await readThrough(pass);
      if (hasChanges(pass.tally)) pass.notes.push(`${pass.source.name}: ${describeChanges(pass.tally)}`);
    },
  };
}

/** `--diff`. */
export function showDiff({ context: { stdout } }: Job): Action {
  const shown = (line: string, style: Style): string =>
    `${paint(stdout.color, style, line.split("\t").map(printable).join("\t"))}\n`;
  return {
    inTurn: true,
    async run(start: StartPass): Promise<void> {
      const pass = start();
      for await (const log of readLogs(pass.source, pass.reading)) {
        const diff = createDiff();
        let heading = shown(`--- ${log.name}`, "bold") + shown(`+++ ${log.name} (cleaned)`, "bold");
        for await (const block of pass.clean(log)) {
          const lines = diff.push(block.unsorted ?? block, block.moved);
          if (lines.length === 0) continue;
          await stdout.write(heading + lines.map((line) => shown(line, STYLES[line[0] as string] as Style)).join(""));
          heading = "";
        }
      }
    },
  };
}
