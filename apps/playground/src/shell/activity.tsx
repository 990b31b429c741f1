import type { JSX } from "preact";
import { Button } from "../parts/controls.tsx";
import { type Job, jobs } from "../state/jobs.ts";
import { toast } from "../state/sharing.ts";

function Progress({ job: { label, share, stop } }: { readonly job: Job }): JSX.Element | null {
  // Work that ends within its first slice reports nothing, and needs no bar.
  if (share.value === 0) return null;
  return (
    <div class="toast job">
      <span>{label}</span>
      <progress value={share.value} aria-label={label} />
      <Button onClick={stop}>Cancel</Button>
    </div>
  );
}

/** The work that is running, and news of what has just ended. */
export function Activity(): JSX.Element {
  const news = toast.value;
  return (
    <section class="activity" aria-label="Activity" aria-live="polite">
      {jobs.value.map(
        (job: Job): JSX.Element => (
          <Progress key={job.lane} job={job} />
        ),
      )}
      {news && <p class={news.failed ? "toast failed" : "toast"}>{news.text}</p>}
    </section>
  );
}
