import { counted } from "@logrinse/core/internal/text";
import { Save, Undo2, X } from "lucide-preact";
import type { JSX } from "preact";
import { Button, Menu } from "../parts/controls.tsx";
import { visible } from "../parts/visible.ts";
import type { Correction } from "../state/corrections.ts";
import { saveConfig, saveDecisions } from "../state/saved-files.ts";
import { settings, undo } from "../state/settings.ts";
import { capitalized } from "../wording.ts";

function Item({ correction }: { readonly correction: Correction }): JSX.Element {
  const isGroup = "id" in correction;
  const subject = visible(isGroup ? (correction.statement ?? correction.id) : correction.texts.join(" ↵ "));
  const verb = `${capitalized(correction.choice)}${isGroup ? " the suspects of" : ""}`;
  return (
    <li>
      <span>{verb}</span>
      <code class="grow">{subject}</code>
      <Button icon={X} label={`Undo: ${verb} ${subject}`} onClick={(): void => undo(correction)} />
    </li>
  );
}

/** The choices that the user has made, which hold for every log until they are undone. */
export function CorrectionsBar(): JSX.Element | null {
  const { corrections, skip } = settings.value;
  if (corrections.length === 0) return null;
  const idle = skip.includes("secrets") && corrections.some(({ choice }: Correction): boolean => choice === "hide");
  const files: [string, () => void][] = [["Config", saveConfig]];
  if (corrections.some((each: Correction): boolean => "id" in each)) files.push(["Decisions", saveDecisions]);
  return (
    <section class="totals corrections" aria-label="Corrections">
      <details>
        <summary>
          {counted(corrections.length, "correction")}
          {idle && <span class="note"> · nothing is hidden while “Remove secrets” is off</span>}
        </summary>
        <ol>
          {corrections.map(
            (correction: Correction, at: number): JSX.Element => (
              <Item key={at} correction={correction} />
            ),
          )}
        </ol>
      </details>
      <div class="group">
        <Button icon={Undo2} onClick={(): void => undo(corrections.at(-1))}>
          Undo last
        </Button>
        <Menu icon={Save} label="Save" items={files} />
      </div>
    </section>
  );
}
