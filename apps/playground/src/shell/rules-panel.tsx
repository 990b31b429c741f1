import { FileCog, FileLock2, Save } from "lucide-preact";
import type { JSX } from "preact";
import { Button, FileButton } from "../parts/controls.tsx";
import { AddField, Removable } from "../parts/list-field.tsx";
import { loadChoices, loadKnown, saveConfig } from "../state/saved-files.ts";
import { change, correct, settings } from "../state/settings.ts";

export function RulesPanel(): JSX.Element {
  const { known, config } = settings.value;
  return (
    <details class="settings more">
      <summary>Your secrets and config</summary>
      <div>
        <AddField
          label="Text to hide everywhere"
          placeholder="Or select it in the log"
          onAdd={(text): void => correct({ choice: "hide", texts: [text] })}
        />
        <FileButton icon={FileLock2} multiple onFiles={loadKnown}>
          Load known values
        </FileButton>
        <p class="note">A .env file, JSON, or one on each line.</p>
        <Removable items={known} nameOf={({ name }) => name} onChange={(known): void => change({ known })} />
        <FileButton icon={FileCog} multiple onFiles={loadChoices}>
          Load config or decisions
        </FileButton>
        <Removable
          items={config ? [config] : []}
          nameOf={({ name }) => name}
          onChange={(): void => change({ config: undefined })}
        />
        <Button icon={Save} onClick={saveConfig}>
          Save config
        </Button>
      </div>
    </details>
  );
}
