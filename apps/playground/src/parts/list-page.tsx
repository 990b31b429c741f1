import { defaultRangeExtractor, type Range, type VirtualItem } from "@tanstack/virtual-core";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useVirtualizer } from "./use-virtualizer.ts";

/** Rows are fetched in multiples of this. */
const BATCH: number = 100;
/** Selected text lives in drawn rows, so up to this many stay drawn for it. */
const SELECTED_ROWS: number = 1000;
/** A grid's current row stays this many pixels clear of its head and its foot. */
const GRID_MARGIN: number = 56;

export interface Target {
  readonly row: number;
}

/** What makes a list a grid: one tab stop, in which keys move between rows. */
export interface Grid {
  readonly head: ComponentChildren;
  /** The id of the element that the keys act on. */
  readonly activeId: string;
  readonly activeRow: number;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

export interface ListProps<Item> {
  readonly label: string;
  readonly count: number;
  /** A row's usual height, in pixels. */
  readonly height: number;
  /** The rows are fetched again when this changes. */
  readonly source: unknown;
  /** Gives nothing if the rows are not to be had just now. */
  readonly load: (first: number, last: number) => Promise<readonly Item[] | undefined>;
  readonly draw: (item: Item, row: number) => ComponentChildren;
  readonly grid?: Grid;
  /** A row to bring into view. Of a tall row, that is the part with `aria-current`. */
  readonly target?: Target;
}

interface PageProps<Item> extends ListProps<Item> {
  readonly offset: number;
  readonly total: number;
  /** Told when the user takes over the scrolling. */
  readonly onLeave: () => void;
}

interface Loaded<Item> {
  readonly first: number;
  readonly items: readonly Item[];
}

/** The rows in view, and on to the ends of the selected text. A selection too long to keep whole is dropped. */
function rowsToDraw(range: Range, box: HTMLElement | null): number[] {
  const inView = defaultRangeExtractor(range);
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return inView;
  const ends = [selection.anchorNode, selection.focusNode].flatMap((node: Node | null): number[] => {
    const row = (node instanceof Element ? node : node?.parentElement)?.closest<HTMLElement>("[data-index]");
    return row && box?.contains(row) ? [Math.min(Number(row.dataset.index), range.count - 1)] : [];
  });
  const first = Math.min(...inView, ...ends);
  const length = Math.max(...inView, ...ends) - first + 1;
  if (length <= SELECTED_ROWS) return Array.from({ length }, (_, at: number): number => first + at);
  selection.removeAllRanges();
  return inView;
}

/** A narrow layout hides some parts of a row. */
function currentPart(row: Element): Element {
  const parts = [...row.querySelectorAll("[aria-current=true]")];
  return parts.find((part: Element): boolean => part.getClientRects().length > 0) ?? row;
}

/** Scrolls no further than it takes to have an element's top this far inside the box. */
function reveal(box: HTMLElement, element: Element, margin: number): void {
  const top = element.getBoundingClientRect().top - box.getBoundingClientRect().top;
  const move = top - Math.min(Math.max(top, margin), box.clientHeight - margin);
  if (Math.abs(move) > 1) box.scrollTop += move;
}

/** One page of a `VirtualList`. */
export function ListPage<Item>(props: PageProps<Item>): JSX.Element {
  const { label, count, total, height, source, load, draw, grid, target, offset, onLeave } = props;
  const scroller = useRef<HTMLElement>(null);
  const [loaded, setLoaded] = useState<Loaded<Item>>({ first: 0, items: [] });
  const virtualizer = useVirtualizer({
    count,
    overscan: 8,
    estimateSize: (): number => height,
    getScrollElement: (): HTMLElement | null => scroller.current,
    rangeExtractor: (range: Range): number[] => rowsToDraw(range, scroller.current),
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

  // On a small screen the list itself may be out of view.
  useLayoutEffect((): void => {
    if (!target) return;
    scroller.current?.parentElement?.scrollIntoView({ block: "nearest" });
    if (grid) scroller.current?.focus({ preventScroll: true });
  }, [target]);

  // Rows move as their neighbours are fetched and measured, so the target is followed after every drawing.
  useEffect((): void => {
    const index = (target?.row ?? -1) - offset;
    const box = scroller.current;
    if (!box || index < 0 || index >= count) return;
    const row = box.querySelector(`[data-index="${index}"]`);
    if (row === null) box.scrollTop = virtualizer.getOffsetForIndex(index, "center")?.[0] ?? 0;
    else reveal(box, currentPart(row), grid ? GRID_MARGIN : box.clientHeight / 3);
  });

  const isDrawn = (row: number): boolean => shown.some(({ index }): boolean => index + offset === row);
  return (
    <section
      class="scroller"
      ref={scroller}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      onWheel={onLeave}
      onPointerDown={onLeave}
      onKeyDown={grid?.onKeyDown ?? onLeave}
      {...(grid && {
        role: "grid",
        "aria-rowcount": total + 1,
        "aria-activedescendant": isDrawn(grid.activeRow) ? grid.activeId : undefined,
      })}
    >
      {grid?.head}
      <div style={{ height: `${virtualizer.getTotalSize()}px`, paddingTop: `${shown[0]?.start ?? 0}px` }}>
        {shown.map(({ index, size }: VirtualItem): JSX.Element => {
          const item = itemAt(index);
          return item === undefined ? (
            <div key={`awaited ${index}`} style={{ height: `${size}px` }} />
          ) : (
            <div key={index} data-index={index} ref={virtualizer.measureElement}>
              {draw(item, offset + index)}
            </div>
          );
        })}
      </div>
    </section>
  );
}
