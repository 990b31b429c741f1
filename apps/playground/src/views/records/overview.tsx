import { counted, grouped } from "@logrinse/core/engine";
import type { Bucket, Stats, Template } from "@logrinse/core/query";
import type { JSX } from "preact";
import { visible } from "../../parts/visible.ts";
import { filterBy, literal } from "../../state/query.ts";

export function shownTime(time: string): string {
  return time.replace("T", " ").replace("Z", "");
}

/** `until` includes its own moment, so a bar ends one nanosecond before the next. The last needs no end. */
function narrowTo(bucket: Bucket, next: Bucket | undefined): void {
  const until = next && new Date(Date.parse(next.time) - 1).toISOString().replace("Z", "999999Z");
  filterBy({ since: bucket.time, ...(until && { until }) });
}

function searchFor({ template }: Template): void {
  const text = template.split("<*>").map(literal).join(".*").replaceAll(" ", "\\s+");
  filterBy({ text: `^\\s*${text}`, regex: true });
}

function Histogram({ histogram: { buckets, step } }: Pick<Stats, "histogram">): JSX.Element {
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
export function Overview({ stats }: { readonly stats: Stats }): JSX.Element {
  return (
    <div class="overview">
      <Histogram histogram={stats.histogram} />
      <section class="card templates">
        <h2>Top templates</h2>
        <ol>
          {stats.templates.map(
            (template: Template): JSX.Element => (
              <li key={template.template}>
                <button type="button" title="Search for records like this" onClick={(): void => searchFor(template)}>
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
