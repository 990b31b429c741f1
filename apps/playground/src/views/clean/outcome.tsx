import { allClear } from "@logrinse/core/internal/caveats";
import { counted } from "@logrinse/core/internal/text";
import type { FileReport } from "@logrinse/core/report";
import type { JSX } from "preact";
import { cleaned, stale } from "../../state/cleaning.ts";
import { settings } from "../../state/settings.ts";
import { capitalized } from "../../wording.ts";
import type { LogSummary } from "../../worker/protocol.ts";

interface OutcomeProps {
  readonly logs: readonly LogSummary[];
  /** Says which files these are, where that is not plain. */
  readonly subject?: string;
}

/** What cleaning did to some logs, and what it did not look at. */
export function Outcome({ logs, subject }: OutcomeProps): JSX.Element {
  const sum = (key: keyof FileReport): number =>
    logs.reduce((sum: number, { report }: LogSummary): number => sum + Number(report?.[key] ?? 0), 0);
  const counts: [number, string, string][] = [
    [sum("secrets"), "secret", "removed"],
    [sum("personal"), "personal value", "replaced"],
    [sum("runTogether") + sum("artifacts"), "repair", "made"],
    [sum("tags"), "record", "tagged"],
  ];
  const changes = counts.flatMap(([count, noun, verb]): string[] =>
    count > 0 ? [`${counted(count, noun)} ${verb}`] : [],
  );
  const unread = logs.filter(({ problem }: LogSummary): boolean => problem !== undefined).length;
  const doubted = unread > 0 || cleaned.value.remarks.some(({ kind }): boolean => kind !== "recompressed");
  // An all-clear never stands without this number. There is none if secrets were not looked for.
  const searched = logs.some(({ report }: LogSummary): boolean => report?.suspects !== undefined);
  const suspects = searched && (sum("suspects") > 0 || changes.length === 0);
  // A result on its way out was made with other switches.
  const unchanged = stale.value ? "Cleaning…" : doubted ? "No changes made" : capitalized(allClear(settings.value));
  return (
    <p class="grow" role="status">
      {subject && `${subject}: `}
      <strong>{changes.join(", ") || unchanged}</strong>{" "}
      <span class="note">
        in {counted(sum("lines"), "line")}
        {suspects && `; ${counted(sum("suspects"), "unreviewed suspect")}`}
        {unread > 0 && `; ${counted(unread, "file")} not read in full`}
      </span>
    </p>
  );
}
