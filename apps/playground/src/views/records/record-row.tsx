// biome-ignore-all lint/a11y/useSemanticElements: the rows of a table element cannot be virtual
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row
import { counted } from "@logrinse/core/internal/text";
import { ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { visible } from "../../parts/visible.ts";
import type { RecordDetail, RecordRow } from "../../worker/protocol.ts";
import { shownTime } from "./overview.tsx";

const COLUMNS: readonly string[] = ["Line", "Time (UTC)", "Level", "Message"];

export const ACTIVE_ID: string = "active-record";

export function Columns(): JSX.Element {
  return (
    <div class="record columns" role="row" aria-rowindex={1}>
      {COLUMNS.map(
        (name: string): JSX.Element => (
          <span key={name} role="columnheader">
            {name}
          </span>
        ),
      )}
    </div>
  );
}

function Detail({ trace, fields }: { readonly trace: readonly string[] } & Pick<RecordDetail, "fields">): JSX.Element {
  return (
    <div class="detail" role="gridcell">
      {trace.length > 0 && <pre>{visible(trace.join("\n"))}</pre>}
      {fields.length > 0 && (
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
  );
}

interface RecordProps {
  readonly record: RecordRow;
  readonly row: number;
  /** Given while the record is open. */
  readonly detail: RecordDetail | undefined;
  readonly active: boolean;
  readonly namesFile: boolean;
  readonly onToggle: () => void;
}

export function Record({ record, row, detail, active, namesFile, onToggle }: RecordProps): JSX.Element {
  const { file = "", line, time, level, fields, moreLines } = record;
  const [head = record.head, ...trace] = detail?.message.split("\n") ?? [];
  return (
    <div class={`record ${level}${active ? " active" : ""}`} role="row" aria-rowindex={row + 2}>
      <span class="number" role="gridcell">
        {line}
      </span>
      <span class="time" role="gridcell">
        {time && shownTime(time)}
      </span>
      <span role="gridcell">
        <span class="level">{level}</span>
      </span>
      <div class="message" role="gridcell">
        <button
          type="button"
          id={active ? ACTIVE_ID : undefined}
          tabIndex={-1}
          aria-expanded={detail !== undefined}
          onClick={onToggle}
        >
          <ChevronRight size={14} aria-hidden />
          {namesFile && <span class="file">{visible(file)}</span>}
          {moreLines > 0 && !detail && <span class="more">+{counted(moreLines, "line")}</span>}
          <span class="head">
            {visible(head) || "(no message)"} {!detail && <span class="note">{visible(fields)}</span>}
          </span>
        </button>
      </div>
      {detail && <Detail trace={trace} fields={detail.fields} />}
    </div>
  );
}
