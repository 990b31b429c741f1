import { batch, type Signal, signal } from "@preact/signals";
import { EXAMPLES } from "../examples/examples.ts";
import type { Preset } from "../worker/protocol.ts";
import { engine } from "./jobs.ts";

export interface Input {
  readonly files: readonly File[];
  /** Set where the one file is text that can be edited. */
  readonly text?: string;
  readonly preset?: Preset;
}

const PASTED: string = "pasted.log";

function textInput(text: string, name: string): Input {
  return { files: text === "" ? [] : [new File([text], name)], text };
}

function presetInput(preset: Preset): Input {
  return { ...textInput(preset.text, preset.name), preset };
}

export const input: Signal<Input> = signal(presetInput(EXAMPLES[0]));
/** The place of the file that the views show. */
export const chosen: Signal<number> = signal(0);
export const editing: Signal<boolean> = signal(false);
/** Counts the inputs that were opened. Editing one does not count. */
export const opened: Signal<number> = signal(0);
export const formatPresets: Signal<readonly Preset[]> = signal([]);

void engine.presets().then((presets: Preset[]): void => {
  formatPresets.value = presets;
});

function open(next: Input, edit: boolean): void {
  batch((): void => {
    input.value = next;
    chosen.value = 0;
    editing.value = edit;
    opened.value++;
  });
}

export function openPreset(preset: Preset): void {
  open(presetInput(preset), editing.value);
}

export function openText(text: string): void {
  open(textInput(text, PASTED), text === "");
}

export function openFiles(files: readonly File[]): void {
  if (files.length > 0) open({ files: withDistinctNames(files) }, false);
}

export function editText(text: string): void {
  input.value = textInput(text, input.value.files[0]?.name ?? PASTED);
}

/** Files from several folders may share a name, and a report tells logs apart by theirs. */
function withDistinctNames(files: readonly File[]): File[] {
  const taken = new Set<string>();
  return files.map((file: File): File => {
    let name = file.name;
    for (let copy = 2; taken.has(name); copy++) name = `${copy}-${file.name}`;
    taken.add(name);
    return name === file.name ? file : new File([file], name, { lastModified: file.lastModified });
  });
}
