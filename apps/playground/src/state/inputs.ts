import { batch, type Signal, signal } from "@preact/signals";
import { EXAMPLES } from "../examples/examples.ts";
import type { Preset } from "../worker/protocol.ts";
import { engine } from "./jobs.ts";

export interface Input {
  readonly id: number;
  readonly files: readonly File[];
  /** Set where the one file is text that can be edited. */
  readonly text?: string;
  readonly preset?: Preset;
  /** True for text that was typed or changed here, and so exists nowhere else. */
  readonly edited?: boolean;
}

const PASTED: string = "pasted.log";

let inputs: number = 0;

function textInput(text: string, name: string): Input {
  return { id: ++inputs, files: text === "" ? [] : [new File([text], name)], text };
}

function presetInput(preset: Preset): Input {
  return { ...textInput(preset.text, preset.name), preset };
}

export const input: Signal<Input> = signal(presetInput(EXAMPLES[0]));
/** The place of the log that the views show. */
export const chosen: Signal<number> = signal(0);
/** True while the Records view merges every file, instead of showing the chosen one. */
export const merging: Signal<boolean> = signal(true);
/** Edited texts that another input has replaced, the latest last. */
export const replaced: Signal<readonly Input[]> = signal([]);
export const editing: Signal<boolean> = signal(false);
/** Counts the inputs that were opened. Editing one does not count. */
export const opened: Signal<number> = signal(0);
export const formatPresets: Signal<readonly Preset[]> = signal([]);

void engine.presets().then((presets: Preset[]): void => {
  formatPresets.value = presets;
});

function open(next: Input, edit: boolean): void {
  batch((): void => {
    const { edited, text } = input.value;
    if (edited && text !== "") replaced.value = [...replaced.value, input.value];
    input.value = next;
    chosen.value = 0;
    merging.value = true;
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
  if (files.length > 0) open({ id: ++inputs, files: withDistinctNames(files) }, false);
}

export function editText(text: string): void {
  input.value = { ...textInput(text, input.value.files[0]?.name ?? PASTED), edited: true };
}

/** Opens the edited text that was replaced last. */
export function restoreText(): void {
  const latest = replaced.value.at(-1);
  discardText();
  if (latest) open(latest, true);
}

export function discardText(): void {
  replaced.value = replaced.value.slice(0, -1);
}

export function chooseFile(place: number): void {
  batch((): void => {
    chosen.value = place;
    merging.value = false;
  });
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
