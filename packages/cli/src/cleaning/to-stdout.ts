import { isUtf8 } from "node:buffer";
import { decodeText } from "@logrinse/core/internal/text";
import type { EditLog } from "@logrinse/stream/internal/flow";
import { readLogs } from "../inputs/index.ts";
import type { Action } from "./each-source.ts";
import type { Job } from "./job.ts";
import type { StartPass } from "./pass.ts";

const LF: number = 10;
const CR: number = 13;

/** One log keeps its encoding. Several become UTF-8, with a line end between them. `edit` takes the place of cleaning. */
export function toStdout({ all, context: { stdout } }: Job, edit?: EditLog): Action {
  let lastByte = LF;
  return {
    inTurn: true,
    async run(start: StartPass): Promise<void> {
      const pass = start();
      const blocksOf = edit ?? pass.clean;
      function write(bytes: Uint8Array): Promise<void> {
        pass.cleaned?.update(bytes);
        return stdout.write(bytes);
      }
      for await (const log of readLogs(pass.source, { ...pass.reading, labels: false })) {
        if (all.sources.length === 1 && !log.member) {
          for await (const bytes of log.encode(blocksOf(log))) await write(bytes);
          continue;
        }
        let parted = lastByte === LF || lastByte === CR;
        for await (const { output } of blocksOf(log)) {
          if (output.length === 0) continue;
          if (!parted) await stdout.write("\n");
          parted = true;
          lastByte = output.at(-1) as number;
          // A block ends at a line end, so none of its characters is cut.
          await write(isUtf8(output) ? output : Buffer.from(decodeText(output)));
        }
      }
    },
  };
}
