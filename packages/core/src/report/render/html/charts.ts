import type { FileReport, Report, RotationEntry, RuleCount } from "../../types.ts";
import { type Content, html, type Markup } from "./markup.ts";
import type { Paths } from "./paths.ts";

// The charts are plain elements, so that their labels wrap, print and can be searched like other text.

type Bar = { readonly label: string; readonly count: number };

/** A colour of the style sheet. */
type Tone = "secret" | "personal" | "repair";

const BARS: number = 10;
const PERIODS: number = 12;

function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

function chartRow(label: Content, tone: Tone, style: string, count: number): Markup {
  return html`<span>${label}</span><span class="track"><i class="${tone}" style="${style}"></i></span><span class="n">${count}</span>\n`;
}

function figure(title: string, shown: number, all: number, body: Markup): Markup {
  return html`<figure><figcaption>${title}${all > shown && html` <small>top ${shown} of ${all}</small>`}</figcaption>${body}</figure>\n`;
}

/** The longest bars, or nothing if all are empty. */
function barChart(title: string, tone: Tone, bars: readonly Bar[]): Markup | undefined {
  const sorted = bars
    .filter(({ count }: Bar): boolean => count > 0)
    .sort((a: Bar, b: Bar): number => b.count - a.count);
  const longest = sorted[0]?.count;
  if (!longest) return undefined;
  const row = ({ label, count }: Bar): Markup => chartRow(label, tone, `width:${percent(count / longest)}`, count);
  return figure(title, BARS, sorted.length, html`<div class="bars">${sorted.slice(0, BARS).map(row)}</div>`);
}

type Period = { readonly secret: RotationEntry; readonly from: number; readonly to: number };

/** For how long each of the most frequent secrets was being logged. */
export function exposureChart(secrets: readonly RotationEntry[]): Markup | undefined {
  const timed = secrets
    .map(
      (secret: RotationEntry): Period => ({
        secret,
        from: Date.parse(secret.firstSeen ?? ""),
        to: Date.parse(secret.lastSeen ?? ""),
      }),
    )
    .filter(({ from, to }: Period): boolean => to >= from);
  const periods = timed.slice(0, PERIODS);
  const start = Math.min(...periods.map(({ from }: Period): number => from));
  const span = Math.max(...periods.map(({ to }: Period): number => to)) - start;
  if (!(span > 0)) return undefined;
  const row = ({ secret, from, to }: Period): Markup => {
    const place = `margin-left:min(${percent((from - start) / span)},100% - 4px);width:${percent((to - from) / span)}`;
    const label = html`${secret.names?.[0] ?? secret.rule} <code>${secret.fingerprint.slice(0, 8)}</code>`;
    return chartRow(label, "secret", place, secret.count);
  };
  const tick = (share: number): Markup => html`<span>${shortTime(new Date(start + span * share).toISOString())}</span>`;
  const axis = html`<span></span><span class="axis">${[0, 0.5, 1].map(tick)}</span><span></span>`;
  return figure(
    "From first to last sighting (UTC)",
    PERIODS,
    timed.length,
    html`<div class="bars">${periods.map(row)}${axis}</div>`,
  );
}

/** To the second, without `T` and `Z`. */
export function shortTime(time: string): string {
  return time.replace("T", " ").replace(/(?:\.\d+)?Z$/, "");
}

export function countCharts({ rules, files }: Report, { short }: Paths): Markup {
  const ruleBars = (kinds: readonly string[]): Bar[] =>
    rules.flatMap(({ rule, kind, count }: RuleCount): Bar[] => (kinds.includes(kind) ? [{ label: rule, count }] : []));
  const fileBar = (file: FileReport): Bar => ({ label: short(file.file), count: file.secrets });
  // Each has its own scale, or a million addresses would flatten the ten passwords that matter.
  const figures = [
    barChart("Secrets by rule", "secret", ruleBars(["secret"])),
    barChart("Secrets by log", "secret", files.map(fileBar)),
    barChart("Personal data by kind", "personal", ruleBars(["personal"])),
    barChart("Repairs by rule", "repair", ruleBars(["split", "artifact", "tag"])),
  ];
  return html`<div class="charts">${figures}</div>\n`;
}
