import { counted, sizeInWords } from "@logrinse/core/internal/text";
import { ClipboardPaste, FolderOpen, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { EXAMPLES } from "../examples/examples.ts";
import { MAX_BYTES } from "../limits.ts";
import { Button, FileButton, Select } from "../parts/controls.tsx";
import { visible } from "../parts/visible.ts";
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

function countOf({ report, findings, problem }: LogSummary): string {
  if (!report) return problem ? "not read" : "empty";
  if (report.secrets > 0) return counted(report.secrets, "secret");
  return report.suspects ? counted(report.suspects, "suspect") : counted(findings, "change");
}

function FileList(): JSX.Element {
  // Several bundles may each have a member of one name.
  const shownName = (name: string): string => (input.value.files.length > 1 ? name : name.replace(/^.*?!/s, ""));
  return (
    <ul class="files" aria-label="Files">
      {view.value === "records" && (
        <li>
          <button type="button" aria-current={merged.value} onClick={(): boolean => (merging.value = true)}>
            <span>All files</span>
          </button>
        </li>
      )}
      {logs.value.map(
        (log: LogSummary, at: number): JSX.Element => (
          <li key={at}>
            <button
              type="button"
              title={log.name}
              aria-current={!merged.value && at === chosen.value}
              onClick={(): void => chooseFile(at)}
            >
              <span>
                <bdi>{visible(shownName(log.name))}</bdi>
              </span>
              {log.problem && <TriangleAlert size={14} role="img" aria-label="Not read in full" />}
              <small class={log.report?.secrets ? "secret" : undefined}>{countOf(log)}</small>
            </button>
          </li>
        ),
      )}
    </ul>
  );
}

export function InputPanel(): JSX.Element {
  const { preset } = input.value;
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
      <p class="note">Or drop files on the page: logs, .gz, zip or tar, up to {sizeInWords(MAX_BYTES)} unpacked.</p>
      <Select label="Example" value={preset?.name ?? ""} onChange={openExample}>
        <option value="" disabled>
          Choose one
        </option>
        <optgroup label="Worked examples">{EXAMPLES.map(optionOf)}</optgroup>
        <optgroup label="A sample of each format">{formatPresets.value.map(optionOf)}</optgroup>
      </Select>
      {logs.value.length > 1 && <FileList />}
    </section>
  );
}
