import { onOneLine } from "../../../output/controls.ts";
import { grouped } from "../../../text/quantities.ts";

/** Text that is HTML already. Any other string is escaped on its way into a page. */
export interface Markup {
  readonly markup: string;
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (typeof content === "number") return grouped(content);
  if (typeof content !== "string") return "markup" in content ? content.markup : content.map(markupOf).join("");
  return onOneLine(content).replace(/[&<>"']/g, (character: string): string => `&#${character.charCodeAt(0)};`);
}

/** A template whose values are escaped, and whose numbers get thousands separators. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return { markup: strings.map((text: string, at: number): string => text + markupOf(values[at])).join("") };
}

/** A table whose columns of numbers are set to the right, with zeros dimmed. */
export function table(headings: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const heading = (text: string, at: number): Markup =>
    typeof rows[0]?.[at] === "number"
      ? html`<th scope="col" class="n">${text}</th>`
      : html`<th scope="col">${text}</th>`;
  const cell = (content: Content): Markup =>
    typeof content === "number"
      ? html`<td class="${content === 0 ? "n zero" : "n"}">${content}</td>`
      : html`<td>${content}</td>`;
  const row = (cells: readonly Content[]): Markup => html`<tr>${cells.map(cell)}</tr>\n`;
  return html`<div class="scroll"><table><thead><tr>${headings.map(heading)}</tr></thead><tbody>\n${rows.map(row)}</tbody></table></div>`;
}

export function code(text: string): Markup {
  return html`<code>${text}</code>`;
}
