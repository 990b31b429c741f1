// biome-ignore-all lint/a11y/useSemanticElements: the rows of a table element cannot be virtual
// biome-ignore-all lint/a11y/useFocusableInteractive: these rows are a table's, not a grid's
import { counted } from "@logrinse/core/engine";
import { useSignal } from "@preact/signals";
import { ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { VirtualList } from "../../parts/virtual-list.tsx";
import { visible } from "../../parts/visible.ts";
import { engine } from "../../state/jobs.ts";
import type { RecordRow, RecordSummary } from "../../worker/protocol.ts";
import { shownTime } from "./overview.tsx";

const COLUMNS: readonly string[] = ["Line", "Time (UTC)", "Level", "Message"];
const FIELDS_IN_ROW: number = 12;

interface RecordProps {
  readonly record: RecordRow;
  readonly open: boolean;
  readonly onToggle: () => void;
}

function Record({ record: { line, time, level, message, fields }, open, onToggle }: RecordProps): JSX.Element {
  const [head = "", ...trace] = message.split("\n");
  const pairs = fields.slice(0, FIELDS_IN_ROW).map(([name, value]): string => `${name}=${value}`);
  return (
    <div class={`record ${level}`} role="row">
      <span class="number" role="cell">
        {line}
      </span>
      <span class="time" role="cell">
        {time && shownTime(time)}
      </span>
      <span role="cell">
        <span class="level">{level}</span>
      </span>
      <div class="message" role="cell">
        <button type="button" aria-expanded={open} onClick={onToggle}>
          <ChevronRight size={14} aria-hidden />
          {trace.length > 0 && !open && <span class="more">+{counted(trace.length, "line")}</span>}
          <span class="head">
            {visible(head) || "(no message)"} {!open && <span class="note">{visible(pairs.join(" "))}</span>}
          </span>
        </button>
        {open && trace.length > 0 && <pre>{visible(trace.join("\n"))}</pre>}
        {open && fields.length > 0 && (
          <dl>
            {fields.map(
              ([name, value]): JSX.Element => (
                <div key={name}>
                  <dt>{visible(name)}</dt>
                  <dd>{visible(value)}</dd>
                </div>
              ),
            )}
          </dl>
        )}
      </div>
    </div>
  );
}

export function RecordTable({ summary }: { readonly summary: RecordSummary }): JSX.Element {
  const opened = useSignal<readonly number[]>([]);
  const lines = opened.value;
  function toggle(line: number): void {
    opened.value = lines.includes(line) ? lines.filter((other: number): boolean => other !== line) : [...lines, line];
  }
  const head = (
    <div class="record columns" role="row">
      {COLUMNS.map(
        (name: string): JSX.Element => (
          <span key={name} role="columnheader">
            {name}
          </span>
        ),
      )}
    </div>
  );
  return (
    <VirtualList<RecordRow>
      label="Records"
      count={summary.stats.records}
      height={29}
      source={summary}
      head={head}
      load={(first, last): Promise<RecordRow[] | undefined> => engine.records(first, last)}
      draw={(record: RecordRow): JSX.Element => (
        <Record record={record} open={lines.includes(record.line)} onToggle={(): void => toggle(record.line)} />
      )}
    />
  );
}
