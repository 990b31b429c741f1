import type { ReportFormat } from "@logrinse/core/report";
import { Copy, Download, FileText } from "lucide-preact";
import type { JSX } from "preact";
import { MAX_TEXT_BYTES } from "../../limits.ts";
import { Button, Menu } from "../../parts/controls.tsx";
import { logs, stale } from "../../state/cleaning.ts";
import { chosen } from "../../state/inputs.ts";
import { engine } from "../../state/jobs.ts";
import { copy, download, save, tell } from "../../state/sharing.ts";
import { cleanedName, size } from "../../wording.ts";
import type { LogSummary } from "../../worker/protocol.ts";

const REPORTS: readonly (readonly [label: string, format: ReportFormat])[] = [
  ["HTML, to hand over", "html"],
  ["JSON", "json"],
  ["SARIF", "sarif"],
];

function copyResult({ bytes }: LogSummary): void {
  if (bytes <= MAX_TEXT_BYTES) void copy("result", engine.text(chosen.value));
  else tell({ text: `Over ${size(MAX_TEXT_BYTES)} is too much for the clipboard; download it instead`, failed: true });
}

async function downloadResult(file: number): Promise<void> {
  const log = logs.value[file];
  if (log?.report) download(cleanedName(log.name), await engine.saved(file));
}

async function downloadAll(): Promise<void> {
  for (const file of logs.value.keys()) {
    await downloadResult(file);
    // Chromium drops downloads past ten a second.
    await new Promise((resolve: (value: unknown) => void): unknown => setTimeout(resolve, 150));
  }
}

/** The ways to take the result and its report away. */
export function Actions({ log }: { readonly log: LogSummary }): JSX.Element {
  const disabled = stale.value;
  const reports = REPORTS.map(([label, format]): [string, () => void] => [
    label,
    (): void => save(`logrinse-report.${format}`, (): Promise<Blob> => engine.report(format)),
  ]);
  return (
    <div class="group">
      <Button icon={Copy} disabled={disabled} onClick={(): void => copyResult(log)}>
        Copy
      </Button>
      <Menu icon={FileText} label="Report" disabled={disabled} items={reports} />
      {logs.value.length > 1 && (
        <Button icon={Download} disabled={disabled} onClick={downloadAll}>
          Download all
        </Button>
      )}
      <Button icon={Download} primary disabled={disabled} onClick={(): Promise<void> => downloadResult(chosen.value)}>
        Download
      </Button>
    </div>
  );
}
