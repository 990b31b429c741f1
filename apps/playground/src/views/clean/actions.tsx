import { counted, sizeInWords } from "@logrinse/core/internal/text";
import type { ReportFormat } from "@logrinse/core/report";
import { Copy, Download, FileText } from "lucide-preact";
import type { JSX } from "preact";
import { MAX_TEXT_BYTES } from "../../limits.ts";
import { Button, Menu } from "../../parts/controls.tsx";
import { logs, stale } from "../../state/cleaning.ts";
import { chosen } from "../../state/inputs.ts";
import { engine } from "../../state/jobs.ts";
import { copy, download, save, tell } from "../../state/sharing.ts";
import { cleanedName, someOf } from "../../wording.ts";
import type { Lane, LogSummary } from "../../worker/protocol.ts";
import { Outcome } from "./outcome.tsx";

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

/** Names each file that a download lacks, or holds only in part. */
function tellOfGaps(summaries: readonly LogSummary[]): void {
  const isLeftOut = (name: string, report: unknown): boolean =>
    !report && !summaries.some((other: LogSummary): boolean => other.name.startsWith(`${name}!`));
  const gaps = summaries.flatMap(({ name, report, problem }: LogSummary): string[] =>
    problem === undefined ? [] : [`${isLeftOut(name, report) ? "Left out" : "Incomplete"}: ${name} (${problem}).`],
  );
  if (gaps.length > 0) tell({ text: someOf(gaps, "\n"), failed: true });
}

/** Every result is fetched before the first is saved, so that all come from one cleaning. */
async function downloadResults(wanted: readonly LogSummary[]): Promise<void> {
  const inputs = new Set(wanted.map(({ input }: LogSummary): number => input));
  const held = logs.value.filter(({ input }: LogSummary): boolean => inputs.has(input));
  for (const file of await engine.saved([...inputs])) {
    download(cleanedName(file.name), file);
    // Chromium drops downloads past ten a second.
    await new Promise((resolve: (value: unknown) => void): unknown => setTimeout(resolve, 150));
  }
  tellOfGaps(held);
}

function ReportMenu(): JSX.Element {
  const reports = REPORTS.map(([label, format]): [string, () => void] => [
    label,
    (): void => save(`logrinse-report.${format}`, (lane: Lane): Promise<Blob> => engine.report(format, lane)),
  ]);
  return <Menu icon={FileText} label="Report" disabled={stale.value} items={reports} />;
}

/** The ways to take one result away. A lone file's report is here too. */
export function FileActions({ log }: { readonly log: LogSummary }): JSX.Element {
  return (
    <div class="group">
      <Button icon={Copy} disabled={stale.value} onClick={(): void => copyResult(log)}>
        Copy
      </Button>
      {logs.value.length === 1 && <ReportMenu />}
      <Button icon={Download} primary disabled={stale.value} onClick={(): Promise<void> => downloadResults([log])}>
        {log.member ? "Download bundle" : "Download"}
      </Button>
    </div>
  );
}

/** The totals and downloads of several files, whatever became of the chosen one. */
export function AllFilesBar(): JSX.Element {
  return (
    <div class="toolbar totals">
      <Outcome logs={logs.value} subject={`All ${counted(logs.value.length, "file")}`} />
      <div class="group">
        <ReportMenu />
        <Button icon={Download} disabled={stale.value} onClick={(): Promise<void> => downloadResults(logs.value)}>
          Download all
        </Button>
      </div>
    </div>
  );
}
