import { escapeControlsInJson, onOneLine } from "../../output/controls.ts";
import { BOLD, DIM, type Paint, painter } from "../../output/styles.ts";
import { MAX_PLACES, type Review, type ReviewGroup, type ReviewPlace } from "../../review/groups.ts";
import { WILDCARD } from "../../review/statement.ts";
import { counted, grouped } from "../../text/quantities.ts";

const MARKED: string = "1;33";
const PLACES_SHOWN: number = 3;
const LONGEST_VALUE: number = 100;

export function renderReviewJson(review: Review): string {
  return `${escapeControlsInJson(JSON.stringify(review))}\n`;
}

/** A statement with `<?>` where the value in question stands. */
export function markedStatement(
  { statement, position }: Pick<ReviewGroup, "statement" | "position">,
  styled: Paint,
): string {
  const [before, after] = [statement.slice(0, position), statement.slice(position + WILDCARD.length)];
  return onOneLine(before) + styled(MARKED, "<?>") + onOneLine(after);
}

/** Such as "12 times, 3 values". */
export function amountOf({ count, distinct }: ReviewGroup): string {
  const values = distinct < MAX_PLACES ? counted(distinct, "value") : `${MAX_PLACES} or more values`;
  return `${counted(count, "time")}${count > 1 ? `, ${values}` : ""}`;
}

/** A group as a few lines. */
export function renderGroup(group: ReviewGroup, color: boolean): string {
  const { id, reason, count, places } = group;
  const styled = painter(color);
  const shown = placesToShow(places);
  const lines = [
    `${styled(BOLD, id)} ${reason}: ${amountOf(group)}`,
    `  ${markedStatement(group, styled)}`,
    ...shown.map((place, at) => {
      const more = at === shown.length - 1 && count > shown.length ? `, and ${grouped(count - shown.length)} more` : "";
      return `  ${styled(DIM, onOneLine(`${place.file}:${place.line}:${place.column}:`))} ${valueAt(place)}${styled(DIM, more)}`;
    }),
  ];
  return `${lines.join("\n")}\n`;
}

/** Where values are shown, the first place of a few different ones. Otherwise one place is enough to open. */
export function placesToShow(places: readonly ReviewPlace[]): ReviewPlace[] {
  const isFirst = (place: ReviewPlace): boolean => places.find(({ value }) => value === place.value) === place;
  return places.filter(isFirst).slice(0, PLACES_SHOWN);
}

function valueAt({ value, length }: ReviewPlace): string {
  if (value === undefined) return counted(length, "character");
  return onOneLine(value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}...` : value);
}
