import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { VirtualList } from "../../parts/virtual-list.tsx";
import { RecipePanel } from "../../recipes/recipe-panel.tsx";
import { cleanRecipe, type Recipe } from "../../recipes/recipes.ts";
import { logs, stale } from "../../state/cleaning.ts";
import { chosen } from "../../state/inputs.ts";
import { engine } from "../../state/jobs.ts";
import { settings } from "../../state/settings.ts";
import type { LogSummary, Row } from "../../worker/protocol.ts";
import { FileActions } from "./actions.tsx";
import { Chips, FinderBar } from "./finder-bar.tsx";
import { FindingBar, SelectionBar } from "./inspector.tsx";
import { LinePair } from "./line-pair.tsx";
import { Outcome } from "./outcome.tsx";
import { useSelected } from "./selecting.ts";
import { searchedText, useFinder } from "./use-finder.ts";

export function CleanView({ log }: { readonly log: LogSummary }): JSX.Element {
  const sheet = useRef<HTMLDivElement>(null);
  const { side, texts } = useSelected(sheet);
  const finder = useFinder(log);
  const { finding, match, picked, pick } = finder;
  const file = chosen.value;
  return (
    <>
      <div class="toolbar">
        <Outcome logs={[log]} subject={logs.value.length > 1 ? "This file" : undefined} />
        <FileActions log={log} />
      </div>
      <Chips log={log} finder={finder} />
      <div class="sheet" ref={sheet} data-copied={side} style={{ "--digits": String(log.rows).length }}>
        <FinderBar finder={finder} />
        <div class="sides">
          <span>Original</span>
          <span>Cleaned</span>
        </div>
        <VirtualList<Row>
          label="The original and the cleaned log"
          count={log.rows}
          height={24}
          source={log}
          target={finding ?? match}
          load={(first, last): Promise<Row[] | undefined> => engine.rows(file, first, last)}
          draw={(row: Row, at: number): JSX.Element => (
            <LinePair
              row={row}
              finding={picked?.finding}
              found={at === match?.row}
              wanted={searchedText(finder)}
              onPick={pick}
            />
          )}
        />
        {texts.length > 0 ? (
          <SelectionBar texts={texts} />
        ) : picked && !stale.value ? (
          <FindingBar key={picked.finding} finding={picked} />
        ) : (
          <p class="inspector note">
            Select text to hide it everywhere. Click a mark to see why it is hidden, or to keep it.
          </p>
        )}
      </div>
      <RecipePanel recipe={(names: string[]): Recipe => cleanRecipe(names, logs.value, settings.value)} />
    </>
  );
}
