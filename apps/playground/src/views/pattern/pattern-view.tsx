import type { PatternGroup } from "@logrinse/core/engine";
import { counted, grouped } from "@logrinse/core/internal/text";
import { CircleCheck, Copy, Table2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, Switch, TextField } from "../../parts/controls.tsx";
import { Alert, Empty } from "../../parts/messages.tsx";
import { Snippets } from "../../parts/snippets.tsx";
import { VirtualList } from "../../parts/virtual-list.tsx";
import { snippetsOf } from "../../recipes/recipe-panel.tsx";
import { configOf, recordsRecipe } from "../../recipes/recipes.ts";
import { logs, stale } from "../../state/cleaning.ts";
import { chooseFile, chosen, input } from "../../state/inputs.ts";
import { engine } from "../../state/jobs.ts";
import { exportFormat, format, OWN_PATTERN, pattern, patternName, view } from "../../state/query.ts";
import { settings } from "../../state/settings.ts";
import { copy } from "../../state/sharing.ts";
import { messageOf } from "../../wording.ts";
import type { LogSummary, PatternLine, PatternTrial } from "../../worker/protocol.ts";
import { PatternEditor } from "./pattern-editor.tsx";
import { hueOf, TriedLine } from "./tried-line.tsx";

/** Typing must pause this long before a pattern is tried, so that slow ones do not queue up. */
const PAUSE_MS: number = 60;

const UNTRIED: PatternTrial = { lines: [], whole: true };

interface Trial extends PatternTrial {
  readonly fault?: string;
}

/** While the pattern has a fault, the lines stay as the last sound one left them. */
function useTrial(log: LogSummary, source: string, name: string): Trial {
  const [trial, setTrial] = useState<Trial>(UNTRIED);
  const [file, waiting] = [chosen.value, stale.value];
  useEffect((): (() => void) => {
    let current = !waiting;
    const timer = setTimeout(async (): Promise<void> => {
      try {
        const tried = await engine.tryPattern(file, source);
        if (current) setTrial(tried);
        if (source !== "") await engine.checkFormat(name, source);
      } catch (error) {
        const plain = await engine.tryPattern(file, "").catch((): PatternTrial => UNTRIED);
        if (current)
          setTrial((last: Trial): Trial => ({ ...(last.lines.length > 0 ? last : plain), fault: messageOf(error) }));
      }
    }, PAUSE_MS);
    return (): void => {
      current = false;
      clearTimeout(timer);
    };
  }, [log, source, name, waiting]);
  return trial;
}

function groupNames(lines: readonly PatternLine[]): string[] {
  const groups = lines.flatMap(({ result }: PatternLine): readonly PatternGroup[] =>
    result.matched ? result.groups : [],
  );
  return [...new Set(groups.map((group: PatternGroup): string => group.name))];
}

function showRecords(): void {
  chooseFile(chosen.value);
  format.value = OWN_PATTERN;
  view.value = "records";
}

export function PatternView({ log }: { readonly log: LogSummary }): JSX.Element {
  const [source, name] = [pattern.value, patternName.value];
  const trial = useTrial(log, source, name);
  const { lines, whole, fault } = trial;
  const [onlyUnmatched, setOnlyUnmatched] = useState(false);
  const unmatched = lines.filter(({ result }: PatternLine): boolean => !result.matched);
  const shown = onlyUnmatched && source ? unmatched : lines;
  const names = groupNames(lines);
  const unusable = source === "" || fault !== undefined;
  const config = configOf(name, source);
  const wanted = { shown: [log], reading: { pattern: source }, filter: {}, format: exportFormat.value };
  const opened = input.value.files.map((file: File): string => file.name);
  const recipe = recordsRecipe(opened, logs.value, wanted, settings.value);
  return (
    <>
      <div class="pattern">
        <p class="note">
          A regex with named groups, or grok, matched from the start of each cleaned line. The groups <code>time</code>,{" "}
          <code>level</code> and <code>message</code> fill the record, and the others become fields.
        </p>
        <PatternEditor />
        {fault && <Alert>{fault}</Alert>}
      </div>
      <div class="toolbar">
        <p class="grow" role="status">
          {source === "" && <strong>Type a pattern to see what it matches</strong>}
          {fault && <strong>This pattern cannot be used yet</strong>}
          {!unusable && (
            <strong>
              Matches {grouped(lines.length - unmatched.length)} of {counted(lines.length, "line")}
            </strong>
          )}
          {!unusable && !whole && (
            <span class="note"> Only the start of the log was tried. Show records reads it all.</span>
          )}
        </p>
        <Switch label="Only unmatched" checked={onlyUnmatched} onChange={setOnlyUnmatched} />
        <div class="group">
          <TextField label="Name" value={name} onChange={(text: string): string => (patternName.value = text)} />
          <Button icon={Table2} disabled={unusable} onClick={showRecords}>
            Show records
          </Button>
          <Button icon={Copy} primary disabled={unusable} onClick={(): Promise<void> => copy("config", config)}>
            Copy as config
          </Button>
        </div>
      </div>
      <div class="chips">
        {names.map(
          (group: string): JSX.Element => (
            <span key={group} class={`chip ${hueOf(names, group)}`}>
              {group}
            </span>
          ),
        )}
      </div>
      {shown.length === 0 && lines.length > 0 ? (
        <Empty icon={CircleCheck} title={whole ? "Every line matches" : "The lines that were tried all match"} />
      ) : (
        <div class="sheet">
          <VirtualList<PatternLine>
            key={onlyUnmatched}
            label="The lines tried"
            count={shown.length}
            height={26}
            source={trial}
            load={async (first, last): Promise<PatternLine[]> => shown.slice(first, last)}
            draw={(tried: PatternLine): JSX.Element => <TriedLine tried={tried} names={names} />}
          />
        </div>
      )}
      {!unusable && (
        <Snippets
          heading="Use this pattern in"
          note="The config belongs in logrinse.config.json."
          snippets={[{ title: "Config", text: config }, ...snippetsOf(recipe)]}
        />
      )}
    </>
  );
}
