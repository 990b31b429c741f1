import { counted, grouped } from "@logrinse/core/internal/text";
import type { JSX } from "preact";
import { Alert } from "../../parts/messages.tsx";
import { percent } from "../../wording.ts";
import type { Fit, RecordQuery, RecordSummary } from "../../worker/protocol.ts";

/** A detected format that reads more of the records than this has met only the odd garbled line. */
const GOOD_SHARE: number = 0.9;

export function Detection({ summary: { fits, total, selected } }: { readonly summary: RecordSummary }): JSX.Element {
  const count = selected === total ? "" : `${grouped(selected)} of `;
  const formats = new Set(fits.map(({ diagnosis }: Fit): string => diagnosis.format));
  const notes = fits.flatMap(({ name, diagnosis: { reason, notes } }: Fit): string[] =>
    fits.length === 1 ? [reason, ...notes] : notes.map((note: string): string => `${name}: ${note}`),
  );
  return (
    <>
      <strong>{count + counted(total, "record")}</strong> <span class="chip">{[...formats].join(", ")}</span>{" "}
      <span class="note">{notes.join("; ")}</span>
    </>
  );
}

function warningsOf({ name, lines, records, unparsed, unreadTimes }: Fit, reading: RecordQuery["reading"]): string[] {
  const matched = records - unparsed;
  const given = reading.pattern !== undefined;
  // Lines that a pattern does not match may have joined the record above them.
  const poor = given ? unparsed > 0 || matched < lines / 2 : matched < records * GOOD_SHARE;
  const timeless = (given || reading.inputFormat !== undefined) && unreadTimes > 0;
  if (!poor && !timeless) return [];
  const share = `${grouped(matched)} of ${counted(lines, "line")} (${percent(matched, lines)})`;
  const times = ` The time cannot be read in ${counted(unreadTimes, "record")}, which time filters leave out.`;
  return [`${name}: ${given ? "your pattern" : "the format"} matches ${share}.${timeless ? times : ""}`];
}

/** Says where a format or a pattern fits a log badly. */
export function FitWarnings({
  fits,
  reading,
}: Pick<RecordSummary, "fits"> & Pick<RecordQuery, "reading">): JSX.Element | null {
  const warnings = fits.flatMap((fit: Fit): string[] => warningsOf(fit, reading));
  return warnings.length > 0 ? <Alert mild>{warnings.join("\n")}</Alert> : null;
}
