import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Target } from "../../parts/list-page.tsx";
import { VirtualList } from "../../parts/virtual-list.tsx";
import { engine } from "../../state/jobs.ts";
import type { RecordDetail, RecordRow, RecordSummary } from "../../worker/protocol.ts";
import { ACTIVE_ID, Columns, Record } from "./record-row.tsx";

/** How many rows Page Up and Page Down move. */
const LEAP: number = 10;

export function RecordTable({ summary }: { readonly summary: RecordSummary }): JSX.Element {
  const opened = useSignal<ReadonlyMap<number, RecordDetail>>(new Map());
  const target = useSignal<Target | undefined>(undefined);
  const active = target.value?.row ?? 0;

  // An open record would go on showing what another cleaning left in it.
  useLayoutEffect((): void => {
    opened.value = new Map();
  }, [summary]);

  async function setOpen(row: number, open: boolean): Promise<void> {
    target.value = { row };
    const detail = open ? await engine.record(row) : undefined;
    const next = new Map(opened.value);
    if (detail) next.set(row, detail);
    else next.delete(row);
    opened.value = next;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = target.value?.row ?? 0;
    const closed = !opened.value.has(row);
    const open = { Enter: closed, " ": closed, ArrowRight: true, ArrowLeft: false }[event.key];
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -LEAP, PageDown: LEAP, Home: -row, End: summary.selected }[
      event.key
    ];
    if (event.altKey || (open === undefined && move === undefined)) return;
    event.preventDefault();
    if (open !== undefined) void setOpen(row, open);
    else target.value = { row: Math.max(0, Math.min(row + (move ?? 0), summary.selected - 1)) };
  }

  return (
    <VirtualList<RecordRow>
      label="Records"
      count={summary.selected}
      height={29}
      source={summary}
      target={target.value}
      grid={{ head: <Columns />, activeId: ACTIVE_ID, activeRow: active, onKeyDown }}
      load={(first, last): Promise<RecordRow[] | undefined> => engine.records(first, last)}
      draw={(record: RecordRow, row: number): JSX.Element => (
        <Record
          record={record}
          row={row}
          detail={opened.value.get(row)}
          active={row === active}
          namesFile={summary.fits.length > 1}
          onToggle={(): void => void setOpen(row, !opened.value.has(row))}
        />
      )}
    />
  );
}
