import { type Signal, signal } from "@preact/signals";
import { messageOf } from "../wording.ts";
import type { Lane } from "../worker/protocol.ts";
import { type Ending, runJob } from "./jobs.ts";

export interface Toast {
  readonly text: string;
  readonly failed?: boolean;
  /** True for a warning, which stays as long as a failure. */
  readonly lasting?: boolean;
}

const TOAST_MS: number = 2500;
const FAILURE_MS: number = 10_000;
/** A browser may still be reading a download's address some time after the click. */
const ADDRESS_MS: number = 60_000;

export const toast: Signal<Toast | undefined> = signal(undefined);

let saves: number = 0;

export function tell(news: Toast): void {
  toast.value = news;
  const hide = (): void => {
    if (toast.value === news) toast.value = undefined;
  };
  setTimeout(hide, news.failed || news.lasting ? FAILURE_MS : TOAST_MS);
}

export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  // With no type, a browser guesses one and adds its ending to the name.
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout((): void => URL.revokeObjectURL(link.href), ADDRESS_MS);
}

/** Has the worker make a file, and downloads it. */
export function save(name: string, make: (lane: Lane) => Promise<Blob>): void {
  const lane: Lane = `save ${++saves}`;
  runJob(
    lane,
    `Writing ${name}`,
    (): Promise<Blob> => make(lane),
    (ending: Ending<Blob>): void => {
      if (ending.state === "done") download(name, ending.value);
      if (ending.state === "failed") tell({ text: `${name} was not saved: ${ending.message}`, failed: true });
    },
  );
}

export async function copy(what: string, text: string | Promise<string>): Promise<void> {
  try {
    if (!navigator.clipboard) throw new Error("the browser allows it only on HTTPS or localhost");
    // Safari allows a write only during the click, so the item is handed over before its text is there.
    const blob = Promise.resolve(text).then((ready: string): Blob => new Blob([ready], { type: "text/plain" }));
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    tell({ text: `Copied the ${what}` });
  } catch (error) {
    tell({ text: `The ${what} was not copied: ${messageOf(error)}`, failed: true });
  }
}
