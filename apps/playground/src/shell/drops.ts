import { type Signal, signal } from "@preact/signals";
import { openFiles, openText } from "../state/inputs.ts";

/** True while files are held over the page. */
export const dragging: Signal<boolean> = signal(false);

function holdsFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}

/** Takes files that are dropped anywhere on the page, and text or files that are pasted outside a field. */
export function acceptDropsAndPastes(): void {
  addEventListener("dragover", (event: DragEvent): void => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    dragging.value = true;
  });
  addEventListener("dragleave", ({ relatedTarget }: DragEvent): void => {
    if (relatedTarget === null) dragging.value = false;
  });
  const drop = (event: DragEvent): void => {
    dragging.value = false;
    if (!holdsFiles(event)) return;
    event.preventDefault();
    // CodeMirror would insert the file's text as well.
    event.stopPropagation();
    openFiles(Array.from(event.dataTransfer?.files ?? []));
  };
  addEventListener("drop", drop, { capture: true });
  addEventListener("paste", ({ target, clipboardData, defaultPrevented }: ClipboardEvent): void => {
    if (defaultPrevented || (target instanceof Element && target.closest("input[type=text], .editor"))) return;
    const text = clipboardData?.getData("text/plain");
    // A copied file may come with its path as text, and copied text with a picture of itself.
    const files = Array.from(clipboardData?.files ?? []).filter(
      ({ type }: File): boolean => !type.startsWith("image/"),
    );
    if (files.length > 0) openFiles(files);
    else if (text) openText(text);
  });
}
