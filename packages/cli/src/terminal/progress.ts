import { duration, sizeInWords } from "./quantities.ts";

export interface Progress {
  /** Counts input bytes as they are stored, so compressed ones for a compressed file. */
  advance(bytes: number): void;
  stop(): void;
}

export const NO_PROGRESS: Progress = { advance(): void {}, stop(): void {} };

const FIRST_DRAW_MS: number = 500;
const REDRAW_MS: number = 125;

/** Calls `draw` with the bar's text once the work has proved long, and with "" when it stops. */
export function startProgress(
  label: string,
  total: number,
  columns: () => number,
  draw: (text: string) => void,
): Progress {
  const started = Date.now();
  let drawAt = started + FIRST_DRAW_MS;
  let done = 0;
  return {
    advance(bytes: number): void {
      done += bytes;
      const now = Date.now();
      if (now < drawAt) return;
      drawAt = now + REDRAW_MS;
      draw(progressLine(label, done, total, (now - started) / 1000, columns()));
    },
    stop(): void {
      drawAt = Number.POSITIVE_INFINITY;
      draw("");
    },
  };
}

/** `total` is 0 where it is not known. */
export function progressLine(label: string, done: number, total: number, seconds: number, columns: number): string {
  const rate = done / seconds;
  if (total === 0 || done === 0) return `${label} ${sizeInWords(done)}  ${sizeInWords(rate)}/s`.slice(0, columns - 1);
  const share = Math.min(done / total, 1);
  const figures = `${Math.floor(share * 100)}%  ${sizeInWords(rate)}/s  ${duration((total * (1 - share)) / rate)} left`;
  const width = Math.min(30, columns - label.length - 36);
  const bar = width < 5 ? "" : `[${"#".repeat(Math.round(share * width)).padEnd(width, "-")}] `;
  return `${label} ${bar}${figures}`.slice(0, columns - 1);
}
