import type { Extension } from "@codemirror/state";
import { lineNumbers } from "@codemirror/view";
import { grouped, sizeInWords } from "@logrinse/core/internal/text";
import {
  Eraser,
  FileUp,
  ListChecks,
  type LucideIcon,
  Moon,
  Pencil,
  Regex,
  ShieldCheck,
  Sun,
  Table2,
} from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MAX_TEXT_BYTES } from "../limits.ts";
import { Button } from "../parts/controls.tsx";
import { Editor } from "../parts/editor.tsx";
import { visible } from "../parts/visible.ts";
import { cleaned, log, logs, stale } from "../state/cleaning.ts";
import { editing, editText, input, opened } from "../state/inputs.ts";
import { merged, type View, view } from "../state/query.ts";
import { AllFilesBar } from "../views/clean/actions.tsx";
import { Activity } from "./activity.tsx";
import { dragging } from "./drops.ts";
import { InputPanel } from "./input-panel.tsx";
import { Notices } from "./notices.tsx";
import { Result } from "./result.tsx";
import { RulesPanel } from "./rules-panel.tsx";
import { SettingsPanel } from "./settings-panel.tsx";
import { SharePanel } from "./share-panel.tsx";

type Tab = readonly [view: View, title: string, icon: LucideIcon];

const TABS: readonly Tab[] = [
  ["clean", "Clean", Eraser],
  ["review", "Review", ListChecks],
  ["records", "Records", Table2],
  ["pattern", "Pattern", Regex],
];
const LOG_EDITOR: Extension = lineNumbers();

/** The page follows the system's theme until this is pressed. */
function ThemeButton(): JSX.Element {
  const [dark, setDark] = useState(matchMedia("(prefers-color-scheme: dark)").matches);
  function flip(): void {
    document.documentElement.dataset.theme = dark ? "light" : "dark";
    setDark(!dark);
  }
  return <Button icon={dark ? Sun : Moon} label={`Use the ${dark ? "light" : "dark"} theme`} onClick={flip} />;
}

function Tabs(): JSX.Element {
  const groups = cleaned.value.groups.length;
  function move(event: KeyboardEvent): void {
    const at = TABS.findIndex(([name]: Tab): boolean => name === view.value);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    [view.value] = TABS.at(to % TABS.length) as Tab;
    document.getElementById(`${view.value}-tab`)?.focus();
  }
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={move}>
      {TABS.map(
        ([name, title, Icon]: Tab): JSX.Element => (
          <button
            key={name}
            id={`${name}-tab`}
            type="button"
            role="tab"
            aria-selected={name === view.value}
            aria-controls="view"
            tabIndex={name === view.value ? 0 : -1}
            onClick={(): View => (view.value = name)}
          >
            <Icon size={16} aria-hidden />
            {title}
            {name === "review" && groups > 0 && <span class="chip warning">{grouped(groups)}</span>}
          </button>
        ),
      )}
    </div>
  );
}

/** What the view shows. */
function subject(): string | undefined {
  if (merged.value) return "All files, merged by time";
  if (view.value === "review" && logs.value.length > 1) return "All files";
  const file = input.value.files[log.value?.input ?? 0];
  if (!file) return undefined;
  const { name, newName, member, bytes = 0 } = log.value ?? { name: file.name, newName: file.name };
  return visible(`${name}${newName === name ? "" : ` → ${newName}`} · ${sizeInWords(member ? bytes : file.size)}`);
}

function Workspace(): JSX.Element {
  const { text } = input.value;
  const editable = text !== undefined && (editing.value || text.length <= MAX_TEXT_BYTES);
  return (
    <main>
      <div class="tab-row">
        <Tabs />
        <p class="note file-name">{subject()}</p>
        {editable && (
          <Button icon={Pencil} pressed={editing.value} onClick={(): boolean => (editing.value = !editing.value)}>
            Edit text
          </Button>
        )}
      </div>
      {editable && editing.value && (
        <div class="source">
          <Editor
            key={opened.value}
            label="Log text"
            hint="Paste a log here. It stays in this tab."
            value={text}
            extensions={LOG_EDITOR}
            focused={text === ""}
            onChange={editText}
          />
        </div>
      )}
      <div id="view" role="tabpanel" aria-labelledby={`${view.value}-tab`} aria-busy={stale.value}>
        <Notices />
        {view.value === "clean" && logs.value.length > 1 && <AllFilesBar />}
        <Result />
      </div>
    </main>
  );
}

export function App(): JSX.Element {
  return (
    <>
      <header>
        <h1>
          <img src="./icon.svg" alt="" width={26} height={26} />
          logrinse <span>playground</span>
        </h1>
        <p class="promise">
          <ShieldCheck size={16} aria-hidden />
          Your log never leaves this tab
        </p>
        <ThemeButton />
      </header>
      <aside>
        <InputPanel />
        <SettingsPanel />
        <SharePanel />
        <RulesPanel />
      </aside>
      <Workspace />
      <Activity />
      {dragging.value && (
        <div class="drop-zone">
          <FileUp size={40} aria-hidden />
          Drop to clean. Nothing is uploaded.
        </div>
      )}
    </>
  );
}
