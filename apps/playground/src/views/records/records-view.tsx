import { CircleStop, Download, Hourglass, SearchX, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, Menu, Select } from "../../parts/controls.tsx";
import { Alert, Empty } from "../../parts/messages.tsx";
import { RecipePanel } from "../../recipes/recipe-panel.tsx";
import { type Recipe, recordsRecipe } from "../../recipes/recipes.ts";
import { logs, stale } from "../../state/cleaning.ts";
import { formatPresets } from "../../state/inputs.ts";
import { type Ending, engine, runJob } from "../../state/jobs.ts";
import { clearFilters, exportFormat, format, OWN_PATTERN, pattern, query } from "../../state/query.ts";
import { settings } from "../../state/settings.ts";
import { save } from "../../state/sharing.ts";
import { capitalized, recordsName } from "../../wording.ts";
import type { ExportFormat, Lane, LogSummary, Preset, RecordQuery, RecordSummary } from "../../worker/protocol.ts";
import { Detection, FitWarnings } from "./detection.tsx";
import { ClickedFilters, FilterBar } from "./filter-bar.tsx";
import { Overview } from "./overview.tsx";
import { RecordTable } from "./record-table.tsx";

interface Answer {
  readonly cleaned: readonly LogSummary[];
  readonly asked: RecordQuery;
  readonly ending: Ending<RecordSummary>;
}

function Results({ answer, retry }: { readonly answer: Answer | undefined; readonly retry: () => void }): JSX.Element {
  if (answer === undefined) return <Empty icon={Hourglass} title="Reading the records…" />;
  const { ending, asked } = answer;
  if (ending.state === "cancelled") {
    return (
      <Empty icon={CircleStop} title="Reading was cancelled">
        <Button onClick={retry}>Start again</Button>
      </Empty>
    );
  }
  if (ending.state === "failed") {
    return (
      <Empty icon={TriangleAlert} title="These records cannot be shown" failed>
        <p>{ending.message}</p>
      </Empty>
    );
  }
  if (ending.value.total === 0) return <Empty icon={SearchX} title="This log has no records" />;
  if (ending.value.selected === 0) {
    return (
      <Empty icon={SearchX} title="No record passes these filters">
        <Button onClick={clearFilters}>Show all records</Button>
      </Empty>
    );
  }
  return (
    <>
      <Overview summary={ending.value} />
      <div class="sheet">
        <RecordTable key={JSON.stringify(asked)} summary={ending.value} />
      </div>
    </>
  );
}

/** The records of one log, or of several, merged by time. */
export function RecordsView({ shown }: { readonly shown: readonly LogSummary[] }): JSX.Element {
  const [answer, setAnswer] = useState<Answer | undefined>(undefined);
  const [attempt, setAttempt] = useState(0);
  const [asked, cleaned, waiting] = [query.value, logs.value, stale.value];
  const files = shown.map((log: LogSummary): number => cleaned.indexOf(log));
  const names = shown.map(({ newName }: LogSummary): string => newName);
  useEffect((): (() => void) | undefined => {
    if (waiting) return undefined;
    const select = (): Promise<RecordSummary> => engine.select(files, asked);
    return runJob("records", "Reading records", select, (ending): void => setAnswer({ cleaned, asked, ending }));
  }, [cleaned, asked, waiting, attempt]);

  const summary = answer?.ending.state === "done" ? answer.ending.value : undefined;
  const ready = summary !== undefined && !waiting && answer?.cleaned === cleaned && answer.asked === asked;
  const own = settings.value.config?.definitions.formats ?? [];
  const formats = [...own.map(({ name }): string => name), ...formatPresets.value.map(({ title }: Preset) => title)];
  const exportAs = (kind: ExportFormat) => (): void => {
    exportFormat.value = kind;
    save(recordsName(names, kind), (lane: Lane): Promise<Blob> => engine.export(kind, lane));
  };
  function recipe(opened: string[]): Recipe {
    const template = ready ? summary.commandTemplate : undefined;
    const wanted = { ...asked, template, shown, format: exportFormat.value };
    const note = asked.template && !template ? "These leave out the template filter." : undefined;
    return { ...recordsRecipe(opened, cleaned, wanted, settings.value), note };
  }
  return (
    <>
      <div class="toolbar">
        <p class="grow" role="status">
          {summary && <Detection summary={summary} />}
        </p>
        <div class="group">
          <Select label="Format" value={format.value} onChange={(name): string => (format.value = name)}>
            <option value="">Detect</option>
            {pattern.value && <option value={OWN_PATTERN}>Your pattern</option>}
            {formats.map(
              (name: string): JSX.Element => (
                <option key={name}>{name}</option>
              ),
            )}
            <option>plain</option>
          </Select>
          <Menu
            icon={Download}
            label="Export"
            disabled={!ready}
            items={[
              ["JSON Lines", exportAs("jsonl")],
              ["CSV", exportAs("csv")],
            ]}
          />
        </div>
      </div>
      {summary && answer && <FitWarnings fits={summary.fits} reading={answer.asked.reading} />}
      <FilterBar />
      <ClickedFilters />
      {summary?.warnings.length ? <Alert mild>{summary.warnings.map(capitalized).join("\n")}</Alert> : null}
      <Results answer={answer} retry={(): void => setAttempt(attempt + 1)} />
      <RecipePanel recipe={recipe} />
    </>
  );
}
