import { caveatsOf } from "@logrinse/core/internal/caveats";
import { Undo2, X } from "lucide-preact";
import type { JSX } from "preact";
import { Button } from "../parts/controls.tsx";
import { Alert } from "../parts/messages.tsx";
import { cleaned } from "../state/cleaning.ts";
import { discardText, replaced, restoreText } from "../state/inputs.ts";
import { chosenOptions, settings } from "../state/settings.ts";
import type { Remark } from "../worker/protocol.ts";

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

/** What the user must know in every view, and whichever file is chosen. */
export function Notices(): JSX.Element {
  const { remarks } = cleaned.value;
  const caveats = caveatsOf(chosenOptions(settings.value));
  return (
    <>
      {replaced.value.length > 0 && <Replaced />}
      {caveats.length > 0 && <Alert mild>{caveats.join(" ")}</Alert>}
      {remarks.length > 0 && <Alert mild>{remarks.map(remarkOf).join("\n")}</Alert>}
    </>
  );
}
