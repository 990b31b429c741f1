import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualizerOptions,
} from "@tanstack/virtual-core";
import { useLayoutEffect, useState } from "preact/hooks";

type Options = VirtualizerOptions<HTMLElement, HTMLElement>;

/** TanStack's virtualizer, bound to a Preact component. */
export function useVirtualizer(
  given: Pick<Options, "count" | "estimateSize" | "getScrollElement" | "overscan" | "rangeExtractor">,
): Virtualizer<HTMLElement, HTMLElement> {
  const [, redraw] = useState<object>({});
  const options: Options = {
    ...given,
    observeElementRect,
    observeElementOffset,
    scrollToFn: elementScroll,
    onChange: (): void => redraw({}),
  };
  const [virtualizer] = useState((): Virtualizer<HTMLElement, HTMLElement> => new Virtualizer(options));
  virtualizer.setOptions(options);
  useLayoutEffect((): (() => void) => virtualizer._didMount(), []);
  useLayoutEffect((): void => virtualizer._willUpdate());
  return virtualizer;
}
