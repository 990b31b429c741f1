import { caveatsOf } from "@logrinse/core/internal/caveats";
import { Undo2, X } from "lucide-preact";
import type { JSX } from "preact";
import { Button } from "../parts/controls.tsx";
import { Alert } from "../parts/messages.tsx";
import { cleaned } from "../state/cleaning.ts";
import { discardText, replaced, restoreText } from "../state/inputs.ts";
import { requestOf, type Settings, settings } from "../state/settings.ts";
import { someOf } from "../wording.ts";
import type { KnownFile, Remark } from "../worker/protocol.ts";
import { CorrectionsBar } from "./corrections-bar.tsx";

function Replaced(): JSX.Element {
  return (
    <div class="toolbar totals" role="status">
      <p class="grow">The text that you edited was replaced.</p>
      <div class="group">
        <Button icon={Undo2} onClick={restoreText}>
          Undo
        </Button>
        <Button icon={X} label="Discard the edited text" onClick={discardText} />
      </div>
    </div>
  );
}

function remarkOf({ name, kind, reason }: Remark): string {
  const advice = ", so secrets in it may be missed. If it reads wrongly, choose its encoding under “What to clean”";
  return `${name}: ${reason}${kind === "encoding" ? advice : ""}.`;
}

/** What the settings leave undone. */
function caveatsFor(chosen: Settings): string[] {
  const { decisions, ...options } = requestOf(chosen).options;
  const { config, known } = chosen;
  const unsearched = known.flatMap((file: KnownFile) => file.unsearched);
  return [
    ...caveatsOf({ ...options, decisions: decisions?.keep.length ? decisions : undefined }),
    ...(unsearched.length > 0 ? [`Not searched, since too short or too common: ${someOf(unsearched)}.`] : []),
    ...(config?.unused.length ? [`${config.name}: the page neither uses nor saves ${someOf(config.unused)}.`] : []),
  ];
}

/** What the user must know in every view, and whichever file is chosen. */
export function Notices(): JSX.Element {
  const { remarks } = cleaned.value;
  const caveats = caveatsFor(settings.value);
  return (
    <>
      {replaced.value.length > 0 && <Replaced />}
      <CorrectionsBar />
      {caveats.length > 0 && <Alert mild>{caveats.join(" ")}</Alert>}
      {remarks.length > 0 && <Alert mild>{someOf(remarks.map(remarkOf), "\n")}</Alert>}
    </>
  );
}
