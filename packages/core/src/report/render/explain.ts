import type { Explanation } from "../../clean/explain.ts";
import { escapeControlsInJson, onOneLine } from "../../output/controls.ts";
import { DIM, painter } from "../../output/styles.ts";
import { counted } from "../../text/quantities.ts";

const COLORS: Readonly<Record<Explanation["outcome"], string>> = { hide: "1;31", suspect: "1;33", keep: "32" };

export function renderExplanationJson(file: string, explanation: Explanation): string {
  return `${escapeControlsInJson(JSON.stringify({ file, ...explanation }))}\n`;
}

/** `app.log:3:17: hide as password, 8 characters under DB_PASSWORD (key-value, in json): sure-name, firm-binding` */
export function renderExplanation(file: string, explanation: Explanation, color: boolean): string {
  const { line, column, length, rule, detector, name, decoded, outcome, reasons } = explanation;
  const styled = painter(color);
  const place = styled(DIM, onOneLine(`${file}:${line}:${column}:`));
  const what = `${counted(length, "character")}${name === undefined ? "" : ` under ${onOneLine(name)}`}`;
  const how = [detector, ...decoded.toReversed().map((decoding) => `in ${decoding}`)].join(", ");
  const verdict = styled(COLORS[outcome], outcome) + (outcome === "hide" ? ` as ${rule}` : "");
  return `${place} ${verdict}, ${what} (${how}): ${reasons.join(", ")}\n`;
}
