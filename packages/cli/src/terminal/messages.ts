import { writeSync } from "node:fs";
import { shownPath } from "../paths/names.ts";
import { paint } from "./color.ts";
import { NO_PROGRESS, type Progress, startProgress } from "./progress.ts";
import { isTerminal } from "./stdout.ts";

/** Standard error. Each message is one line, with its control characters escaped. */
export interface Messages {
  /** Something was not done. The program's status becomes 2, whatever the command returns. */
  error(text: string): void;
  /** Shown even with `--quiet`. */
  warn(text: string): void;
  /** A summary or a remark, which `--quiet` drops. */
  note(text: string): void;
  /** A bar on a terminal, and nothing elsewhere. `totalBytes` is 0 where it is not known. */
  progress(label: string, totalBytes: number): Progress;
  readonly errors: number;
}

/** Keeps a file's name, or anything else from outside, from steering the terminal. */
export function printable(text: string): string {
  return shownPath(text).replace(/[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
    const code = character.charCodeAt(0);
    return code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`;
  });
}

export function createMessages(quiet: boolean, wantsColor: (onTerminal: boolean) => boolean): Messages {
  const onTerminal = isTerminal(2);
  const color = wantsColor(onTerminal);
  const write = onTerminal ? (text: string): unknown => process.stderr.write(text) : writeBlocking;
  let barShown = false;
  let errors = 0;

  function drawBar(text: string): void {
    if (barShown || text) write(`\r${text}\x1b[K`);
    barShown = text !== "";
  }

  function line(prefix: string, text: string): void {
    drawBar("");
    write(`${prefix}${printable(text)}\n`);
  }

  return {
    get errors(): number {
      return errors;
    },
    error(text: string): void {
      errors++;
      line(`${paint(color, "red", "logrinse:")} `, text);
    },
    warn: (text: string): void => line(`${paint(color, "yellow", "logrinse: warning:")} `, text),
    note(text: string): void {
      if (!quiet) line("", text);
    },
    progress(label: string, totalBytes: number): Progress {
      if (quiet || !onTerminal || process.env.TERM === "dumb") return NO_PROGRESS;
      process.once("exit", () => drawBar(""));
      return startProgress(label, totalBytes, () => process.stderr.columns || 80, drawBar);
    },
  };
}

/** Synchronous, so that a message is out before the process ends. */
function writeBlocking(text: string): void {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(2, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
