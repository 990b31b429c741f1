import { onOneLine } from "../../../output/controls.ts";
import { grouped } from "../../../text/quantities.ts";
import { lazily } from "../lazy.ts";

/** Text that is HTML already, with the content that goes between its parts. Any other string is escaped. */
export interface Markup {
  readonly markup: readonly string[];
  readonly values?: readonly Content[];
}

export type Content = Markup | string | number | false | undefined | Iterable<Content>;

/** The HTML, in small pieces. A list that is made as it is read is never held whole. */
export function* piecesOf(content: Content): Generator<string, void> {
  if (typeof content !== "object") yield escaped(content);
  else if (!("markup" in content)) for (const item of content) yield* piecesOf(item);
  else {
    for (const [at, text] of content.markup.entries()) {
      const value = content.values?.[at];
      yield typeof value === "object" ? text : text + escaped(value);
      if (typeof value === "object") yield* piecesOf(value);
    }
  }
}

function escaped(content: string | number | false | undefined): string {
  if (typeof content !== "string") return typeof content === "number" ? grouped(content) : "";
  return onOneLine(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template whose values are escaped, and whose numbers get thousands separators. */
export function html(markup: TemplateStringsArray, ...values: Content[]): Markup {
  return { markup, values };
}

/** A table with a row for each item. Its columns of numbers are set to the right, with zeros dimmed. */
export function table<Item>(
  headings: readonly string[],
  items: readonly Item[],
  cellsOf: (item: Item) => Content[],
): Markup {
  const firstRow = items.slice(0, 1).flatMap((item) => cellsOf(item).map((content) => typeof content));
  const heading = (text: string, at: number): Markup =>
    firstRow[at] === "number" ? html`<th scope="col" class="n">${text}</th>` : html`<th scope="col">${text}</th>`;
  const cell = (content: Content): Markup =>
    typeof content === "number"
      ? html`<td class="${content === 0 ? "n zero" : "n"}">${content}</td>`
      : html`<td>${content}</td>`;
  // Joined here, a row passes up through the page as one piece and not as fifty.
  const row = (item: Item): Markup => ({ markup: [`<tr>${[...piecesOf(cellsOf(item).map(cell))].join("")}</tr>\n`] });
  return html`<div class="scroll"><table><thead><tr>${headings.map(heading)}</tr></thead><tbody>\n${lazily(items, row)}</tbody></table></div>`;
}

export function code(text: string): Markup {
  return html`<code>${text}</code>`;
}
