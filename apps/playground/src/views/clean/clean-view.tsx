import type { EditKind } from "@logrinse/core";
import { counted, grouped } from "@logrinse/core/engine";
import type { FileReport, RuleCount } from "@logrinse/core/report";
import { useSignal } from "@preact/signals";
import { ChevronDown, ChevronUp } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Button } from "../../parts/controls.tsx";
import { VirtualList } from "../../parts/virtual-list.tsx";
import { RecipePanel } from "../../recipes/recipe-panel.tsx";
import { cleanRecipe, type Recipe } from "../../recipes/recipes.ts";
import { stale } from "../../state/cleaning.ts";
import { chosen } from "../../state/inputs.ts";
import { engine } from "../../state/jobs.ts";
import { settings } from "../../state/settings.ts";
import type { FindingPlace, LogSummary, Row } from "../../worker/protocol.ts";
import { Actions } from "./actions.tsx";
import { LinePair } from "./line-pair.tsx";

const GRAVEST_FIRST: readonly EditKind[] = ["secret", "personal", "split", "artifact", "tag"];

function byGravity(a: RuleCount, b: RuleCount): number {
  return GRAVEST_FIRST.indexOf(a.kind) - GRAVEST_FIRST.indexOf(b.kind) || b.count - a.count;
}

function outcomeOf({ secrets, personal, runTogether, artifacts, tags }: FileReport): string {
  const counts: [number, string, string][] = [
    [secrets, "secret", "removed"],
    [personal, "personal value", "replaced"],
    [runTogether + artifacts, "repair", "made"],
    [tags, "record", "tagged"],
  ];
  const told = counts.flatMap(([count, noun, verb]): string[] =>
    count > 0 ? [`${counted(count, noun)} ${verb}`] : [],
  );
  return told.join(", ") || "Nothing to change";
}

export function CleanView({ log }: { readonly log: LogSummary }): JSX.Element {
  const current = useSignal<FindingPlace | undefined>(undefined);
  const file = chosen.value;
  const place = current.value;
  const { garbled, lines } = log.report as FileReport;
  useLayoutEffect((): void => {
    current.value = undefined;
  }, [log]);

  async function step(direction: 1 | -1, rule?: string): Promise<void> {
    current.value = await engine.step(file, current.value?.finding ?? -1, direction, rule);
  }

  const idle = stale.value || log.findings === 0;
  return (
    <>
      <div class="toolbar">
        <p class="grow" role="status">
          <strong>{outcomeOf(log.report as FileReport)}</strong>{" "}
          <span class="note">
            in {counted(lines, "line")}
            {garbled > 0 && `, ${grouped(garbled)} of them garbled`}
          </span>
        </p>
        <div class="group">
          <span class="note" role="status">
            {place
              ? `${place.rule}, ${grouped(place.finding + 1)} of ${grouped(log.findings)}`
              : counted(log.findings, "finding")}
          </span>
          <Button icon={ChevronUp} label="Previous finding" disabled={idle} onClick={(): Promise<void> => step(-1)} />
          <Button icon={ChevronDown} label="Next finding" disabled={idle} onClick={(): Promise<void> => step(1)} />
        </div>
        <Actions log={log} />
      </div>
      {log.rules.length > 0 && (
        <div class="chips">
          {log.rules.toSorted(byGravity).map(
            ({ rule, kind, count }: RuleCount): JSX.Element => (
              <button
                key={rule}
                type="button"
                class={`chip ${kind}`}
                title={`Go to the next ${rule}`}
                onClick={(): Promise<void> => step(1, rule)}
              >
                {rule} <b>{grouped(count)}</b>
              </button>
            ),
          )}
        </div>
      )}
      <div class="sheet" style={{ "--digits": String(log.rows).length }}>
        <div class="sides">
          <span>Original</span>
          <span>Cleaned</span>
        </div>
        <VirtualList<Row>
          label="The original and the cleaned log"
          count={log.rows}
          height={24}
          source={log}
          target={place}
          load={(first, last): Promise<Row[] | undefined> => engine.rows(file, first, last)}
          draw={(row: Row): JSX.Element => <LinePair row={row} current={place?.finding} />}
        />
      </div>
      <RecipePanel recipe={(names: string[]): Recipe => cleanRecipe(names, settings.value)} />
    </>
  );
}
