import { counted, grouped } from "../../../text/quantities.ts";
import { needsCleaning } from "../../counts.ts";
import type { FileReport, Report, RuleCount } from "../../types.ts";
import { NOUNS, tagCount } from "../wording.ts";
import { type Bar, barChart } from "./charts.ts";
import { type Content, html, type Markup } from "./markup.ts";

/** The first screen: what happened, what is left to do, the totals and two charts. */
export function summary(report: Report): Markup {
  return html`${verdict(report)}${cautions(report)}${tiles(report)}${charts(report)}`;
}

function verdict(report: Report): Markup {
  const { totals, rotation, command } = report;
  const scope = `${counted(totals.lines, "line")} in ${counted(totals.files, "log")}`;
  if (!needsCleaning(report)) return html`<p class="verdict"><b>Nothing to clean was found</b> in ${scope}.</p>\n`;
  const amounts: [number, string][] = [
    [totals.secrets, NOUNS.secret],
    [totals.personal, NOUNS.personal],
    [totals.runTogether, NOUNS.split],
    [totals.artifacts, NOUNS.artifact],
    [tagCount(report), NOUNS.tag],
  ];
  const found = amounts.flatMap(([count, noun]: [number, string]): string[] =>
    count > 0 ? [counted(count, noun)] : [],
  );
  const list = found.length > 1 ? `${found.slice(0, -1).join(", ")} and ${found.at(-1)}` : found[0];
  const distinct = rotation?.secrets.length ?? 0;
  const rotate = `${rotation?.complete ? "" : "More than "}${counted(distinct, "distinct secret")} should be changed.`;
  const advice = distinct > 0 && html` <a href="#rotation">${rotate}</a>`;
  if (command === "clean")
    return html`<p class="verdict"><b>Cleaned ${scope}</b>, with changes for ${list}.${advice}</p>\n`;
  const tone = totals.secrets > 0 ? "alarm" : "caution";
  return html`<p class="verdict ${tone}"><b>These logs need cleaning.</b> Found ${list} in ${scope}. Nothing was rewritten.${advice}</p>\n`;
}

function cautions({ totals, options, shard }: Report): Markup[] {
  const notes: Content[] = [
    totals.skipped > 0 &&
      html`<a href="#skipped">${counted(totals.skipped, "file")}</a> went unchecked, in whole or in part, and may still hold secrets.`,
    options.skip.includes("secrets") && "Secrets were not looked for, because that step was turned off.",
    shard &&
      `This is shard ${grouped(shard.index)} of ${grouped(shard.count)}, and covers only its share of the files.`,
  ];
  return notes.filter(Boolean).map((note: Content): Markup => html`<p class="verdict caution">${note}</p>\n`);
}

function tiles({ totals, options }: Report): Markup {
  const tile = (count: number, noun: string): Markup =>
    html`<div><b>${count}</b> ${noun}${count === 1 ? "" : "s"}</div>`;
  return html`<div class="tiles">${[
    tile(totals.files, "log"),
    tile(totals.lines, "line"),
    tile(totals.secrets, NOUNS.secret),
    options.pii.length > 0 && tile(totals.personal, NOUNS.personal),
    tile(totals.runTogether + totals.artifacts, "repair"),
    tile(totals.garbled, NOUNS.garbled),
    options.standard.length > 0 && tile(totals.invalid, NOUNS.invalid),
    tile(totals.quotedPasswords, NOUNS.quotedPassword),
  ]}</div>\n`;
}

function charts({ rules, files }: Report): Markup | false {
  const ruleBars = (kinds: readonly string[]): Bar[] =>
    rules.flatMap(({ rule, kind, count }: RuleCount): Bar[] => (kinds.includes(kind) ? [{ label: rule, count }] : []));
  const fileBar = (file: FileReport): Bar => ({ label: file.file, count: file.secrets });
  // Each has its own scale, or a million addresses would flatten the ten passwords that matter.
  const figures = [
    barChart("Secrets by rule", "secret", ruleBars(["secret"])),
    barChart("Secrets by log", "secret", files.map(fileBar)),
    barChart("Personal data by kind", "personal", ruleBars(["personal"])),
    barChart("Repairs by rule", "repair", ruleBars(["split", "artifact", "tag"])),
  ];
  return rules.length > 0 && html`<div class="charts">${figures}</div>\n`;
}
