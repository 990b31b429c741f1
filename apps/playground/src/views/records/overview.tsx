import { counted, grouped } from "@logrinse/core/internal/text";
import type { Bucket } from "@logrinse/core/query";
import type { JSX } from "preact";
import { visible } from "../../parts/visible.ts";
import { filterBy, filters } from "../../state/query.ts";
import type { CountedTemplate, RecordSummary } from "../../worker/protocol.ts";

export function shownTime(time: string): string {
  return time.replace("T", " ").replace("Z", "");
}

/** A bar may reach past the period that was clicked before it, and the last bar has no end of its own. */
function narrowTo(bucket: Bucket, next: Bucket | undefined): void {
  const { period } = filters.value;
  const start = period && period.start > bucket.time ? period.start : bucket.time;
  filterBy({ period: { start, end: next?.time ?? period?.end } });
}

function Histogram({ histogram: { buckets, step } }: Pick<RecordSummary, "histogram">): JSX.Element {
  const tallest = Math.max(...buckets.map((bucket: Bucket): number => bucket.count));
  return (
    <section class="card histogram">
      <h2>Records over time {buckets.length > 0 && <span class="note">{step} a bar, in UTC</span>}</h2>
      {buckets.length === 0 && <p class="note">These records have no times.</p>}
      <div class="bars">
        {buckets.map((bucket: Bucket, at: number): JSX.Element => {
          const { time, count, warnings, errors } = bucket;
          const label = `${shownTime(time)}: ${counted(count, "record")}, ${counted(warnings, "warning")}, ${counted(errors, "error")}`;
          return (
            <button
              key={time}
              type="button"
              aria-label={label}
              title={label}
              disabled={count === 0}
              onClick={(): void => narrowTo(bucket, buckets[at + 1])}
            >
              <span class="bar" style={{ height: `${(100 * count) / tallest}%` }}>
                <span class="errors" style={{ flexGrow: errors }} />
                <span class="warnings" style={{ flexGrow: warnings }} />
                <span style={{ flexGrow: count - warnings - errors }} />
              </span>
            </button>
          );
        })}
      </div>
      <div class="axis note">
        <span>{shownTime(buckets[0]?.time ?? "")}</span>
        <span>{buckets.length > 1 && shownTime(buckets.at(-1)?.time ?? "")}</span>
      </div>
    </section>
  );
}

/** The selected records at a glance. A click on a bar or a template narrows them. */
export function Overview({ summary }: { readonly summary: RecordSummary }): JSX.Element {
  return (
    <div class="overview">
      <Histogram histogram={summary.histogram} />
      <section class="card templates">
        <h2>Top templates</h2>
        <ol>
          {summary.templates.map(
            (template: CountedTemplate): JSX.Element => (
              <li key={template.id}>
                <button type="button" title="Show only these records" onClick={(): void => filterBy({ template })}>
                  <b>{grouped(template.count)}</b>
                  <span>{visible(template.template) || "(no message)"}</span>
                </button>
              </li>
            ),
          )}
        </ol>
      </section>
    </div>
  );
}
