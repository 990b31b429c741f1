import { type Signal, useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";

export type Side = "before" | "after";

/** The selected part of one side, as lines of the log. */
function selectedText(sheet: HTMLElement, side: Side, selection: Selection): string {
  // Firefox cuts a selection into several ranges, around what cannot be selected.
  const [first, last] = [selection.getRangeAt(0), selection.getRangeAt(selection.rangeCount - 1)];
  const whole = new Range();
  whole.setStart(first.startContainer, first.startOffset);
  whole.setEnd(last.endContainer, last.endOffset);
  const cells = [...sheet.querySelectorAll(`.text.${side}`)].filter((cell): boolean => whole.intersectsNode(cell));
  const texts = cells.map((cell: Element, at: number): string => {
    const part = new Range();
    part.selectNodeContents(cell);
    if (cell.contains(whole.startContainer)) part.setStart(whole.startContainer, whole.startOffset);
    if (cell.contains(whole.endContainer)) part.setEnd(whole.endContainer, whole.endOffset);
    const content = part.cloneContents();
    for (const label of content.querySelectorAll(".rule, .sign")) label.remove();
    return (at === 0 || cell.classList.contains("continued") ? "" : "\n") + content.textContent;
  });
  return texts.join("");
}

/**
 * Keeps selecting and copying to one side of the sheet, though each row holds both. That is the cleaned side, unless
 * the selection starts in the original.
 */
export function useCopiedSide(sheet: RefObject<HTMLElement | null>): Side {
  const side: Signal<Side> = useSignal("after");
  useEffect((): (() => void) => {
    const listening = new AbortController();
    function start(event: Event): void {
      if (event instanceof PointerEvent && (event.shiftKey || event.button !== 0)) return;
      const element = event.target instanceof Text ? event.target.parentElement : (event.target as Element);
      // Only the pointer can choose the original.
      if (!element?.closest?.(".text.before")) side.value = "after";
      else if (event instanceof PointerEvent) side.value = "before";
    }
    function copy(event: ClipboardEvent): void {
      const selection = getSelection();
      if (!sheet.current || !selection?.rangeCount || document.activeElement?.matches("input")) return;
      const text = selectedText(sheet.current, side.value, selection);
      if (text === "") return;
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    }
    document.addEventListener("pointerdown", start, listening);
    document.addEventListener("selectstart", start, listening);
    document.addEventListener("copy", copy, listening);
    return (): void => listening.abort();
  }, []);
  return side.value;
}
