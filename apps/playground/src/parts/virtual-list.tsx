import { grouped } from "@logrinse/core/internal/text";
import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Button } from "./controls.tsx";
import { ListPage, type ListProps, type Target } from "./list-page.tsx";

/** A browser cannot scroll through millions of rows, so a long list has pages of this many. */
const PAGE: number = 20_000;

/** A list of any length, which draws only the rows in view and fetches them as they are needed. */
export function VirtualList<Item>(props: ListProps<Item>): JSX.Element {
  const { count, target } = props;
  const [wanted, setWanted] = useState(0);
  /** The target that the user has scrolled or paged away from. */
  const [left, setLeft] = useState<Target | undefined>(undefined);
  const last = Math.max(0, Math.ceil(count / PAGE) - 1);
  const page = Math.min(wanted, last);
  const offset = page * PAGE;
  useLayoutEffect((): void => {
    if (target) setWanted(Math.floor(target.row / PAGE));
  }, [target]);
  const turnTo = (page: number) => (): void => {
    setLeft(target);
    setWanted(page);
  };
  return (
    <>
      <ListPage
        key={page}
        {...props}
        offset={offset}
        total={count}
        count={Math.min(PAGE, count - offset)}
        target={target === left ? undefined : target}
        onLeave={(): void => setLeft(target)}
      />
      {last > 0 && (
        <nav class="pager" aria-label="Pages">
          <Button icon={ChevronsLeft} label="First page" disabled={page === 0} onClick={turnTo(0)} />
          <Button icon={ChevronLeft} label="Previous page" disabled={page === 0} onClick={turnTo(page - 1)} />
          <span>
            Rows {grouped(offset + 1)}–{grouped(Math.min(offset + PAGE, count))} of {grouped(count)}
          </span>
          <Button icon={ChevronRight} label="Next page" disabled={page === last} onClick={turnTo(page + 1)} />
          <Button icon={ChevronsRight} label="Last page" disabled={page === last} onClick={turnTo(last)} />
        </nav>
      )}
    </>
  );
}
