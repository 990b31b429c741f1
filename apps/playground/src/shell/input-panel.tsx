import { counted, sizeInWords } from "@logrinse/core/internal/text";
import { ClipboardPaste, FolderOpen, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { EXAMPLES } from "../examples/examples.ts";
import { MAX_BYTES } from "../limits.ts";
import { Button, FileButton, Select } from "../parts/controls.tsx";
import { logs } from "../state/cleaning.ts";
import { chooseFile, chosen, formatPresets, input, merging, openFiles, openPreset, openText } from "../state/inputs.ts";
import { merged, view } from "../state/query.ts";
import type { LogSummary, Preset } from "../worker/protocol.ts";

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

function countOf({ report, findings }: LogSummary): string {
  if (!report) return "not read";
  return report.secrets > 0 ? counted(report.secrets, "secret") : counted(findings, "change");
}

function FileList({ files }: { readonly files: readonly File[] }): JSX.Element {
  return (
    <ul class="files" aria-label="Files">
      {view.value === "records" && (
        <li>
          <button type="button" aria-current={merged.value} onClick={(): boolean => (merging.value = true)}>
            <span>All files</span>
          </button>
        </li>
      )}
      {files.map(({ name }: File, at: number): JSX.Element => {
        const log = logs.value[at];
        return (
          <li key={name}>
            <button
              type="button"
              aria-current={!merged.value && at === chosen.value}
              onClick={(): void => chooseFile(at)}
            >
              <span>{name}</span>
              {log?.problem && <TriangleAlert size={14} role="img" aria-label="Not read in full" />}
              <small class={log?.report?.secrets ? "secret" : undefined}>{log && countOf(log)}</small>
            </button>
          </li>
        );
      })}
    </ul>
  );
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
      {files.length > 1 && <FileList files={files} />}
    </section>
  );
}
