import { type Signal, useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";
import { actual } from "../../parts/visible.ts";

export type Side = "before" | "after";

/** What is selected in the sheet. */
export interface Selected {
  readonly side: Side;
  /** The log's own text in each selected line, which is what a rule must match. */
  readonly texts: readonly string[];
}

function dropLabels(content: DocumentFragment): void {
  for (const label of content.querySelectorAll(".rule, .sign")) label.remove();
}

function restoreOriginals(content: DocumentFragment): void {
  for (const mark of content.querySelectorAll("mark"))
    mark.replaceWith(mark.textContent && (mark.dataset.original ?? ""));
}

/** The selected part of one side, as lines of the log, after `prepare` has dealt with its marks. */
function selectedText(sheet: HTMLElement | null, side: Side, prepare: (content: DocumentFragment) => void): string {
  const selection = getSelection();
  if (!sheet || !selection?.rangeCount || selection.isCollapsed || document.activeElement?.matches("input")) return "";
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
    prepare(content);
    return (at === 0 || cell.classList.contains("continued") ? "" : "\n") + content.textContent;
  });
  return texts.join("");
}

/**
 * Keeps selecting and copying to one side of the sheet, though each row holds both. That is the cleaned side, unless
 * the selection starts in the original.
 */
export function useSelected(sheet: RefObject<HTMLElement | null>): Selected {
  const texts: Signal<readonly string[]> = useSignal([]);
  const side: Signal<Side> = useSignal("after");
  useEffect((): (() => void) => {
    const listening = new AbortController();
    function start(event: Event): void {
      if (event instanceof PointerEvent && (event.shiftKey || event.button !== 0)) return;
      const element = event.target instanceof Text ? event.target.parentElement : (event.target as Element);
      if (element?.closest?.(".inspector")) return;
      // Only the pointer can choose the original.
      if (!element?.closest?.(".text.before")) side.value = "after";
      else if (event instanceof PointerEvent) side.value = "before";
    }
    function copy(event: ClipboardEvent): void {
      const text = selectedText(sheet.current, side.value, dropLabels);
      if (text === "") return;
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    }
    function follow(): void {
      const lines = actual(selectedText(sheet.current, side.value, restoreOriginals)).split("\n");
      const now = [...new Set(lines.map((line: string): string => line.trim()))].filter(Boolean);
      if (now.join("\n") !== texts.value.join("\n")) texts.value = now;
    }
    document.addEventListener("selectionchange", follow, listening);
    document.addEventListener("pointerdown", start, listening);
    document.addEventListener("selectstart", start, listening);
    document.addEventListener("copy", copy, listening);
    return (): void => listening.abort();
  }, []);
  return { side: side.value, texts: texts.value };
}
