import { counted, grouped } from "../../../text/quantities.ts";
import { newCounts } from "../../baseline.ts";
import { needsCleaning, sumOf } from "../../counts.ts";
import type { Report } from "../../types.ts";
import { caveatsOfReport, NOUNS, suspectsInWords, tagCount } from "../wording.ts";
import { type Content, html, type Markup } from "./markup.ts";

/** The first screen: what happened, beside it what is uncertain, and the totals. */
export function summary(report: Report): Markup {
  return html`<div class="verdicts">${verdict(report)}${doubts(report)}</div>${tiles(report)}`;
}

function verdict(report: Report): Markup {
  const { totals, rotation, command } = report;
  const scope = `${counted(totals.lines, "line")} in ${counted(totals.files, "log")}`;
  if (!needsCleaning(report) && report.options.skip.includes("secrets"))
    return html`<p class="verdict caution"><b>No changes</b> in ${scope}, but secrets were not looked for.</p>\n`;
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
  const news = sumOf(newCounts(report), ({ count }) => count);
  const since =
    report.baseline &&
    ` ${news > 0 ? counted(news, "finding") : "Nothing"} ${news > 1 ? "are" : "is"} new since the baseline.`;
  const tone = totals.secrets > 0 ? "alarm" : "caution";
  return html`<p class="verdict ${tone}"><b>These logs need cleaning.</b> Found ${list} in ${scope}. Nothing was rewritten.${since}${advice}</p>\n`;
}

/** What was not read, not looked for or not certain. */
function doubtsOf(report: Report): Content[] {
  const { totals, shard, rotation, known = [] } = report;
  const unsearched = known.filter(({ searched }) => !searched).length;
  const doubts: Content[] = [
    totals.files === 0 && "No file was read, so nothing was checked.",
    Boolean(totals.suspects) &&
      html`<a href="#suspects">${suspectsInWords(totals.suspects ?? 0)}</a> may be secrets, and ${report.command === "clean" ? "are still in the cleaned logs" : "would stay after cleaning"}.`,
    totals.skipped > 0 &&
      html`<a href="#skipped">${counted(totals.skipped, "file")}</a> went unchecked, in whole or in part, and may still hold secrets.`,
    unsearched > 0 && html`<a href="#known">${counted(unsearched, "known value")}</a> could not be searched for.`,
    ...caveatsOfReport(report),
    shard &&
      `This is shard ${grouped(shard.index)} of ${grouped(shard.count)}, and covers only its share of the files.`,
    rotation?.complete === false && "The list of secrets to rotate is a sample.",
    totals.secrets > 0 &&
      !report.options.sweep &&
      "There was no sweep, so a secret that was found may stand elsewhere without its name.",
    totals.suspects === undefined && !report.options.skip.includes("secrets") && "Suspects were not looked for.",
  ];
  return doubts.filter(Boolean);
}

function doubts(report: Report): Markup {
  const items = doubtsOf(report).map((doubt) => html`<li>${doubt}</li>`);
  if (items.length === 0)
    return html`<div class="verdict"><b>Nothing is in doubt.</b> Every file was read, and there are ${suspectsInWords(0)}.</div>
`;
  return html`<div class="verdict caution"><b>What is uncertain</b><ul>${items}</ul></div>
`;
}

function tiles({ totals, options }: Report): Markup {
  const tile = (count: number, noun: string): Markup =>
    html`<div><b>${count}</b> ${noun}${count === 1 ? "" : "s"}</div>`;
  return html`<div class="tiles">${[
    tile(totals.files, "log"),
    tile(totals.lines, "line"),
    tile(totals.secrets, NOUNS.secret),
    totals.suspects !== undefined && tile(totals.suspects, "suspect"),
    options.pii.length > 0 && tile(totals.personal, NOUNS.personal),
    tile(totals.runTogether + totals.artifacts, "repair"),
    tile(totals.garbled, NOUNS.garbled),
    options.standard.length > 0 && tile(totals.invalid, NOUNS.invalid),
    tile(totals.quotedPasswords, NOUNS.quotedPassword),
  ]}</div>\n`;
}
