import { counted, grouped } from "@logrinse/core/engine";
import { CircleStop, Download, Hourglass, SearchX, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, Menu, Select } from "../../parts/controls.tsx";
import { Empty } from "../../parts/messages.tsx";
import { RecipePanel } from "../../recipes/recipe-panel.tsx";
import { type Recipe, recordsRecipe } from "../../recipes/recipes.ts";
import { stale } from "../../state/cleaning.ts";
import { chosen, formatPresets } from "../../state/inputs.ts";
import { type Ending, engine, runJob } from "../../state/jobs.ts";
import { filterBy, format, NO_FILTERS, OWN_PATTERN, pattern, query } from "../../state/query.ts";
import { settings } from "../../state/settings.ts";
import { save } from "../../state/sharing.ts";
import { recordsName } from "../../wording.ts";
import type { ExportFormat, LogSummary, Preset, RecordQuery, RecordSummary } from "../../worker/protocol.ts";
import { FilterBar } from "./filter-bar.tsx";
import { Overview } from "./overview.tsx";
import { RecordTable } from "./record-table.tsx";

interface Answer {
  readonly log: LogSummary;
  readonly asked: RecordQuery;
  readonly ending: Ending<RecordSummary>;
}

function Detection({ summary: { diagnosis, total, stats } }: { readonly summary: RecordSummary }): JSX.Element {
  const count = stats.records === total ? "" : `${grouped(stats.records)} of `;
  return (
    <>
      <strong>{count + counted(total, "record")}</strong> <span class="chip">{diagnosis.format}</span>{" "}
      <span class="note">{[diagnosis.reason, ...diagnosis.notes].join("; ")}</span>
    </>
  );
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
  if (ending.value.stats.records === 0) {
    return (
      <Empty icon={SearchX} title="No record passes these filters">
        <Button onClick={(): void => filterBy(NO_FILTERS)}>Show all records</Button>
      </Empty>
    );
  }
  return (
    <>
      <Overview stats={ending.value.stats} />
      <div class="sheet">
        <RecordTable key={JSON.stringify(asked)} summary={ending.value} />
      </div>
    </>
  );
}

export function RecordsView({ log }: { readonly log: LogSummary }): JSX.Element {
  const [answer, setAnswer] = useState<Answer | undefined>(undefined);
  const [attempt, setAttempt] = useState(0);
  const [asked, file, waiting] = [query.value, chosen.value, stale.value];
  useEffect((): (() => void) | undefined => {
    if (waiting) return undefined;
    const select = (): Promise<RecordSummary> => engine.select(file, asked);
    return runJob("records", "Reading records", select, (ending): void => setAnswer({ log, asked, ending }));
  }, [log, asked, waiting, attempt]);

  const summary = answer?.ending.state === "done" ? answer.ending.value : undefined;
  const ready = summary !== undefined && !waiting && answer?.log === log && answer.asked === asked;
  const exportAs = (kind: ExportFormat) => (): void =>
    save(recordsName(log.name, kind), (): Promise<Blob> => engine.export(kind));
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
            {formatPresets.value.map(
              ({ title }: Preset): JSX.Element => (
                <option key={title}>{title}</option>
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
      <FilterBar />
      <Results answer={answer} retry={(): void => setAttempt(attempt + 1)} />
      <RecipePanel recipe={(names: string[]): Recipe => recordsRecipe(names, log.name, settings.value, asked)} />
    </>
  );
}
