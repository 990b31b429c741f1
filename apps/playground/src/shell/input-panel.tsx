import { sizeInWords } from "@logrinse/core/engine";
import { ClipboardPaste, FolderOpen, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { EXAMPLES } from "../examples/examples.ts";
import { MAX_BYTES } from "../limits.ts";
import { Button, FileButton, Select } from "../parts/controls.tsx";
import { logs } from "../state/cleaning.ts";
import { chosen, formatPresets, input, openFiles, openPreset, openText } from "../state/inputs.ts";
import type { Preset } from "../worker/protocol.ts";

function optionOf({ name, title }: Preset): JSX.Element {
  return (
    <option key={name} value={name}>
      {title}
    </option>
  );
}

function openExample(name: string): void {
  const preset = [...EXAMPLES, ...formatPresets.value].find((each: Preset): boolean => each.name === name);
  if (preset) openPreset(preset);
}

export function InputPanel(): JSX.Element {
  const { files, preset } = input.value;
  return (
    <section class="inputs" aria-label="Input">
      <div class="group">
        <FileButton icon={FolderOpen} primary multiple onFiles={openFiles}>
          Open files
        </FileButton>
        <Button icon={ClipboardPaste} onClick={(): void => openText("")}>
          Paste text
        </Button>
      </div>
      <p class="note">Or drop files on the page: text or .gz, up to {sizeInWords(MAX_BYTES)} unpacked.</p>
      <Select label="Example" value={preset?.name ?? ""} onChange={openExample}>
        <option value="" disabled>
          Choose one
        </option>
        <optgroup label="Worked examples">{EXAMPLES.map(optionOf)}</optgroup>
        <optgroup label="A sample of each format">{formatPresets.value.map(optionOf)}</optgroup>
      </Select>
      {files.length > 1 && (
        <ul class="files" aria-label="Files">
          {files.map(
            (file: File, at: number): JSX.Element => (
              <li key={file.name}>
                <button type="button" aria-current={at === chosen.value} onClick={(): number => (chosen.value = at)}>
                  <span>{file.name}</span>
                  {logs.value[at]?.problem && <TriangleAlert size={14} role="img" aria-label="Not read in full" />}
                  <small>{sizeInWords(file.size)}</small>
                </button>
              </li>
            ),
          )}
        </ul>
      )}
    </section>
  );
}
