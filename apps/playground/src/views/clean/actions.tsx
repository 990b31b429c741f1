import { sizeInWords } from "@logrinse/core/engine";
import type { ReportFormat } from "@logrinse/core/report";
import { Copy, Download, FileText } from "lucide-preact";
import type { JSX } from "preact";
import { MAX_TEXT_BYTES } from "../../limits.ts";
import { Button, Menu } from "../../parts/controls.tsx";
import { logs, stale } from "../../state/cleaning.ts";
import { chosen } from "../../state/inputs.ts";
import { engine } from "../../state/jobs.ts";
import { copy, download, save, tell } from "../../state/sharing.ts";
import { cleanedName } from "../../wording.ts";
import type { LogSummary } from "../../worker/protocol.ts";

const REPORTS: readonly (readonly [label: string, format: ReportFormat])[] = [
  ["HTML, to hand over", "html"],
  ["JSON", "json"],
  ["SARIF", "sarif"],
];

function copyResult({ bytes }: LogSummary): void {
  if (bytes <= MAX_TEXT_BYTES) void copy("result", engine.text(chosen.value));
  else
    tell({
      text: `Over ${sizeInWords(MAX_TEXT_BYTES)} is too much for the clipboard; download it instead`,
      failed: true,
    });
}

/** Every result is fetched before the first is saved, so that all come from one cleaning. */
async function downloadResults(files: readonly number[]): Promise<void> {
  const summaries = logs.value;
  const readable = files.filter((file: number): boolean => summaries[file]?.report !== undefined);
  const blobs = await Promise.all(readable.map((file: number): Promise<Blob> => engine.saved(file)));
  for (const [at, file] of readable.entries()) {
    download(cleanedName((summaries[file] as LogSummary).name), blobs[at] as Blob);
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
        <Button
          icon={Download}
          disabled={disabled}
          onClick={(): Promise<void> => downloadResults([...logs.value.keys()])}
        >
          Download all
        </Button>
      )}
      <Button
        icon={Download}
        primary
        disabled={disabled}
        onClick={(): Promise<void> => downloadResults([chosen.value])}
      >
        Download
      </Button>
    </div>
  );
}
