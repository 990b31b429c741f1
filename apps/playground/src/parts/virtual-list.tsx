import { grouped } from "@logrinse/core/engine";
import type { VirtualItem } from "@tanstack/virtual-core";
import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./controls.tsx";
import { useVirtualizer } from "./use-virtualizer.ts";

/** A browser cannot scroll through millions of rows, so a long list has pages of this many. */
const PAGE: number = 20_000;
/** Rows are fetched in multiples of this. */
const BATCH: number = 100;

export interface ListProps<Item> {
  readonly label: string;
  readonly count: number;
  /** A row's usual height, in pixels. */
  readonly height: number;
  /** The rows are fetched again when this changes. */
  readonly source: unknown;
  /** Gives nothing if the rows are not to be had just now. */
  readonly load: (first: number, last: number) => Promise<readonly Item[] | undefined>;
  readonly draw: (item: Item) => ComponentChildren;
  /** Makes the list a table with this head. Each item must then be drawn as one or more table rows. */
  readonly head?: ComponentChildren;
  /** A row to bring into view. */
  readonly target?: { readonly row: number };
}

interface Loaded<Item> {
  readonly first: number;
  readonly items: readonly Item[];
}

/** A list of any length, which draws only the rows in view and fetches them as they are needed. */
export function VirtualList<Item>(props: ListProps<Item>): JSX.Element {
  const { count, target } = props;
  const [wanted, turnTo] = useState(0);
  const last = Math.max(0, Math.ceil(count / PAGE) - 1);
  const page = Math.min(wanted, last);
  const offset = page * PAGE;
  useLayoutEffect((): void => {
    if (target) turnTo(Math.floor(target.row / PAGE));
  }, [target]);
  return (
    <>
      <Page key={page} {...props} offset={offset} count={Math.min(PAGE, count - offset)} />
      {last > 0 && (
        <nav class="pager" aria-label="Pages">
          <Button icon={ChevronsLeft} label="First page" disabled={page === 0} onClick={(): void => turnTo(0)} />
          <Button
            icon={ChevronLeft}
            label="Previous page"
            disabled={page === 0}
            onClick={(): void => turnTo(page - 1)}
          />
          <span>
            Rows {grouped(offset + 1)}–{grouped(Math.min(offset + PAGE, count))} of {grouped(count)}
          </span>
          <Button
            icon={ChevronRight}
            label="Next page"
            disabled={page === last}
            onClick={(): void => turnTo(page + 1)}
          />
          <Button icon={ChevronsRight} label="Last page" disabled={page === last} onClick={(): void => turnTo(last)} />
        </nav>
      )}
    </>
  );
}

function Page<Item>(props: ListProps<Item> & { readonly offset: number }): JSX.Element {
  const { label, count, height, source, load, draw, head, target, offset } = props;
  const scroller = useRef<HTMLElement>(null);
  const reached = useRef<object | undefined>(undefined);
  const [loaded, setLoaded] = useState<Loaded<Item>>({ first: 0, items: [] });
  const virtualizer = useVirtualizer({
    count,
    overscan: 8,
    estimateSize: (): number => height,
    getScrollElement: (): HTMLElement | null => scroller.current,
  });
  const shown = virtualizer.getVirtualItems();
  const first = Math.floor((shown[0]?.index ?? 0) / BATCH) * BATCH;
  const last = Math.ceil(((shown.at(-1)?.index ?? 0) + 1) / BATCH) * BATCH;
  const itemAt = (index: number): Item | undefined => loaded.items[index - loaded.first];

  useEffect((): (() => void) => {
    let current = true;
    void load(offset + first, offset + last).then((items: readonly Item[] | undefined): void => {
      if (current && items) setLoaded({ first, items });
    });
    return (): void => {
      current = false;
    };
  }, [source, first, last]);

  // A target's row is first aimed at by its estimated place. Once it is drawn, its current part is centred.
  useEffect((): void => {
    const index = (target?.row ?? -1) - offset;
    const box = scroller.current;
    if (!box || reached.current === target || index < 0 || index >= count) return;
    const row = box.querySelector(`[data-index="${index}"]`);
    if (row === null) {
      box.scrollTop = virtualizer.getOffsetForIndex(index, "center")?.[0] ?? 0;
      return;
    }
    const { top } = (row.querySelector("[aria-current=true]") ?? row).getBoundingClientRect();
    box.scrollTop += top - box.getBoundingClientRect().top - box.clientHeight / 2;
    reached.current = target;
  });

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scroller" ref={scroller} aria-label={label} tabIndex={0}>
      <div role={head ? "table" : undefined}>
        {head}
        <div style={{ height: `${virtualizer.getTotalSize()}px`, paddingTop: `${shown[0]?.start ?? 0}px` }}>
          {shown.map(({ index, size }: VirtualItem): JSX.Element => {
            const item = itemAt(index);
            return item === undefined ? (
              <div key={`awaited ${index}`} style={{ height: `${size}px` }} />
            ) : (
              <div key={index} data-index={index} ref={virtualizer.measureElement}>
                {draw(item)}
              </div>
            );
          })}
        </div>
      </div>
    </section>
  );
}
