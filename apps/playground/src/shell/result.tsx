import { sizeInWords } from "@logrinse/core/internal/text";
import { CircleStop, FileUp, FileX, Hourglass, SquareTerminal, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { MAX_BYTES } from "../limits.ts";
import { Button } from "../parts/controls.tsx";
import { Alert, Empty } from "../parts/messages.tsx";
import { RecipePanel } from "../recipes/recipe-panel.tsx";
import { cleanRecipe, type Recipe } from "../recipes/recipes.ts";
import { cleanAgain, cleaning, log, logs, stale } from "../state/cleaning.ts";
import { chosen, input } from "../state/inputs.ts";
import { workerFailed } from "../state/jobs.ts";
import { merged, view } from "../state/query.ts";
import { settings } from "../state/settings.ts";
import { CleanView } from "../views/clean/clean-view.tsx";
import { PatternView } from "../views/pattern/pattern-view.tsx";
import { RecordsView } from "../views/records/records-view.tsx";
import { ReviewView } from "../views/review/review-view.tsx";
import type { LogSummary } from "../worker/protocol.ts";

function MergedRecords(): JSX.Element {
  const problems = logs.value.flatMap(({ name, problem }): string[] => (problem ? [`${name}: ${problem}`] : []));
  return (
    <>
      {problems.length > 0 && <Alert>{problems.join("\n")}</Alert>}
      <RecordsView
        shown={logs.value.filter(({ report, label }: LogSummary): boolean => report !== undefined && !label)}
      />
    </>
  );
}

/** The chosen view of the chosen log, or why there is none. */
export function Result(): JSX.Element {
  const ending = cleaning.value;
  const shown = log.value;
  if (workerFailed.value) {
    return (
      <Empty icon={TriangleAlert} title="The cleaner has stopped" failed>
        <p>Reload the page. If it happens again, use a newer browser or the command line.</p>
      </Empty>
    );
  }
  if (input.value.files.length === 0) {
    return (
      <Empty icon={FileUp} title="No log yet">
        <p>Paste or type one above, drop a file on the page, or choose an example.</p>
      </Empty>
    );
  }
  if (ending === undefined || (stale.value && !shown)) return <Empty icon={Hourglass} title="Cleaning…" />;
  if (ending.state !== "done") {
    const failed = ending.state === "failed";
    return (
      <Empty
        icon={failed ? TriangleAlert : CircleStop}
        title={failed ? "Cleaning failed" : "Cleaning was cancelled"}
        failed={failed}
      >
        {failed && <p>{ending.message}</p>}
        <Button onClick={cleanAgain}>Start again</Button>
      </Empty>
    );
  }
  if (!shown) {
    return (
      <>
        <Empty icon={SquareTerminal} title="This is too large for a browser tab" failed>
          <p>
            The page holds up to {sizeInWords(MAX_BYTES)} of text. The command below takes any size, and runs offline
            too.
          </p>
        </Empty>
        <RecipePanel recipe={(names: string[]): Recipe => cleanRecipe(names, [], settings.value)} />
      </>
    );
  }
  if (view.value === "review") return <ReviewView />;
  if (merged.value) return <MergedRecords />;
  const problem = shown.problem && `${shown.name}: ${shown.problem}`;
  if (problem && !shown.report) {
    return (
      <Empty icon={FileX} title="This file was not cleaned" failed>
        <p>{problem}</p>
      </Empty>
    );
  }
  if (shown.bytes === 0) return <Empty icon={FileX} title={`${shown.name} is empty`} />;
  return (
    <>
      {problem && <Alert>{problem}</Alert>}
      {view.value === "clean" && <CleanView key={chosen.value} log={shown} />}
      {view.value === "records" && <RecordsView key={chosen.value} shown={[shown]} />}
      {view.value === "pattern" && <PatternView key={chosen.value} log={shown} />}
    </>
  );
}
