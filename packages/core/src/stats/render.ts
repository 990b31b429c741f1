import type { LevelName } from "../levels/levels.ts";
import { onOneLine } from "../output/controls.ts";
import { BOLD, DIM, LEVEL_STYLES, NAME, type Paint, painter } from "../output/styles.ts";
import { secondsOf } from "../query/instants.ts";
import { WILDCARD } from "../templates/shape.ts";
import { counted, grouped } from "../text/quantities.ts";
import type { Bucket, Histogram } from "./histogram.ts";
import type { Stats } from "./stats.ts";
import type { ValueCount } from "./top-values.ts";

/** How to draw a summary. */
export interface StatsView {
  readonly color?: boolean;
  /** The width to fit. Without it the bars fit 80 columns, and no text is cut. */
  readonly columns?: number;
}

const MAX_BAR: number = 60;
const UNITS: readonly (readonly [string, number])[] = [
  ["d", 86_400],
  ["h", 3600],
  ["m", 60],
  ["s", 1],
];

/** The two largest units: `2d 3h`. */
function spanOf(seconds: number): string {
  const at = UNITS.findIndex(([, length]) => seconds >= length);
  if (at < 0) return "0s";
  const [[unit, length], next] = UNITS.slice(at) as [[string, number], [string, number]?];
  const rest = next ? Math.floor((seconds % length) / next[1]) : 0;
  return `${Math.floor(seconds / length)}${unit}${rest > 0 ? ` ${rest}${next?.[0]}` : ""}`;
}

/** A time, down to the unit of a histogram's step. */
function clock(time: string, step: string): string {
  const length = { s: 19, m: 16, h: 16, d: 10, w: 10, mo: 7, y: 4 }[step.replace(/\d+/, "")];
  return time.slice(0, length).replace("T", " ");
}

/** Errors come first, so that they line up, and a single one still shows. The shades tell them apart without colour. */
function bar({ count, warnings, errors }: Bucket, scale: number, paint: Paint): string {
  const cells = (records: number): number => (records > 0 ? Math.max(1, Math.round(records * scale)) : 0);
  const rest = Math.max(count > errors + warnings ? 1 : 0, cells(count) - cells(errors) - cells(warnings));
  return (
    paint(LEVEL_STYLES.error, "█".repeat(cells(errors))) +
    paint(LEVEL_STYLES.warning, "▓".repeat(cells(warnings))) +
    paint(NAME, "░".repeat(rest))
  );
}

function histogramLines({ step, buckets }: Histogram, columns: number, paint: Paint): string[] {
  if (buckets.length === 0) return [];
  const most = Math.max(...buckets.map(({ count }) => count));
  const width = grouped(most).length;
  const room = columns - clock((buckets[0] as Bucket).time, step).length - width - 8;
  const scale = Math.min(1, Math.max(10, Math.min(MAX_BAR, room)) / most);
  const legend = `${paint(LEVEL_STYLES.error, "█")} error  ${paint(LEVEL_STYLES.warning, "▓")} warning  ${paint(NAME, "░")} other`;
  const rows = buckets.map((bucket) =>
    `  ${paint(DIM, clock(bucket.time, step))}  ${grouped(bucket.count).padStart(width)} ${bar(bucket, scale, paint)}`.trimEnd(),
  );
  return ["", `${paint(BOLD, `Records per ${step}`)}  ${legend}`, ...rows];
}

/**
 * Draws a summary as `logrinse stats` does.
 * @example
 * console.log(renderStats(stats.result(), { columns: 100 }));
 */
export function renderStats(stats: Stats, { color, columns }: StatsView = {}): string {
  const paint = painter(color);
  const width = grouped(stats.records).length;

  function list(title: string, rows: readonly ValueCount[], style: (text: string) => string = String): string[] {
    const room = Math.max(20, (columns ?? Number.POSITIVE_INFINITY) - width - 12);
    const lines = rows.map(({ value, count }) => {
      const share = `${((100 * count) / stats.records).toFixed(1)}%`.padStart(6);
      const text = [...(onOneLine(value) || '""')];
      const shown = text.length > room ? `${text.slice(0, room - 1).join("")}…` : text.join("");
      return `  ${grouped(count).padStart(width)} ${paint(DIM, share)}  ${style(shown)}`;
    });
    return ["", paint(BOLD, title), ...(lines.length > 0 ? lines : ["  no record has it"])];
  }

  const { records, first, last, unparsed } = stats;
  const total = counted(records, "record");
  if (records === 0) return `${total}\n`;
  const span =
    first && last && `${clock(first, "s")} to ${clock(last, "s")} UTC (${spanOf(secondsOf(last) - secondsOf(first))})`;
  const levels = Object.entries(stats.levels).map(([value, count]) => ({ value, count }));
  const templates = stats.templates.map(({ template, count }) => ({ value: template, count }));
  const lines = [
    [paint(BOLD, total), span, unparsed > 0 && `${grouped(unparsed)} unparsed`].filter(Boolean).join(", "),
    ...list(
      "Levels",
      levels.filter(({ count }) => count > 0),
      (level) => paint(LEVEL_STYLES[level as LevelName], level),
    ),
    ...histogramLines(stats.histogram, columns ?? 80, paint),
    ...list("Top templates", templates, (template) => template.replaceAll(WILDCARD, paint(NAME, WILDCARD))),
    ...(stats.users.length > 0 ? list("Top users", stats.users) : []),
    ...Object.entries(stats.top).flatMap(([key, rows]) => list(`Top ${onOneLine(key)}`, rows)),
    ...(stats.exact ? [] : ["", "There were too many distinct values to remember, so the top counts may be too low."]),
  ];
  return `${lines.join("\n")}\n`;
}
