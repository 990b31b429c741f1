import type { EditKind } from "@logrinse/core";
import type { Cause } from "@logrinse/core/internal/explain";
import { Eye, EyeOff } from "lucide-preact";
import type { ComponentChildren, JSX, TargetedMouseEvent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../../parts/controls.tsx";
import { visible } from "../../parts/visible.ts";
import { stale } from "../../state/cleaning.ts";
import { chosen } from "../../state/inputs.ts";
import { type Ending, engine, runJob } from "../../state/jobs.ts";
import { correct, settings } from "../../state/settings.ts";
import { capitalized } from "../../wording.ts";
import type { Finding, Inspection } from "../../worker/protocol.ts";

const STEPS: Readonly<Partial<Record<EditKind, string>>> = {
  artifact: "No part of the log's own text. “Remove artifacts” takes it out.",
  split: "Two records ran together here. “Split joined records” parts them.",
  tag: "Added by “Tag records with their user”.",
};

function Bar({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const keepSelection = (event: MouseEvent): void => event.preventDefault();
  /** The button goes with its bar, and the keyboard would be left at the top of the page. */
  function handOverFocus({ target, currentTarget }: TargetedMouseEvent<HTMLElement>): void {
    if (!(target as Element).closest("button")) return;
    currentTarget.parentElement?.querySelector<HTMLElement>(".scroller")?.focus({ preventScroll: true });
  }
  return (
    <section class="inspector" aria-label="Correct" onMouseDown={keepSelection} onClickCapture={handOverFocus}>
      {children}
    </section>
  );
}

/** Offers to hide the selected text. */
export function SelectionBar({ texts }: { readonly texts: readonly string[] }): JSX.Element {
  const skipped = settings.value.skip.includes("secrets");
  function hide(): void {
    correct({ choice: "hide", texts });
    getSelection()?.removeAllRanges();
  }
  return (
    <Bar>
      <p class="grow">
        <code>{visible(texts.join(" ↵ "))}</code>
        {skipped && <small>Turn on “Remove secrets” to hide text.</small>}
      </p>
      <Button icon={EyeOff} primary disabled={skipped} onClick={hide}>
        Hide everywhere
      </Button>
    </Bar>
  );
}

function inWords({ description, name, decoded, reasons, detector }: Cause): [sentence: string, evidence: string] {
  const where = [name && `under “${visible(name)}”`, ...decoded.toReversed().map((each) => `inside ${each}`)];
  const place = where.filter(Boolean).join(", ");
  const sentence = `${description.replace(/\.$/, "").replaceAll("`", "")}.${place && ` Found ${place}.`}`;
  return [sentence, `${detector}: ${reasons.join(", ")}`];
}

/** Says why a finding was changed, and offers to keep a hidden value. Give it a new key for each finding. */
export function FindingBar({ finding: { finding, rule, kind } }: { readonly finding: Finding }): JSX.Element {
  const [ending, setEnding] = useState<Ending<Inspection> | undefined>(undefined);
  const step = STEPS[kind];
  useEffect((): (() => void) | undefined => {
    if (step || stale.value) return undefined;
    return runJob("inspect", "Explaining", (): Promise<Inspection> => engine.inspect(chosen.value, finding), setEnding);
  }, []);
  const { causes = [], values = [] } = ending?.state === "done" ? ending.value : {};
  const [sentence, evidence] = causes[0] ? inWords(causes[0]) : [];
  return (
    <Bar>
      <p class="grow" aria-live="polite">
        <span class={`chip ${kind}`}>{rule}</span> {step ?? sentence}
        {ending?.state === "failed" && capitalized(ending.message)}
        <small>{evidence}</small>
      </p>
      {!step && (
        <Button
          icon={Eye}
          disabled={values.length === 0}
          onClick={(): void => correct({ choice: "keep", texts: values })}
        >
          Keep
        </Button>
      )}
    </Bar>
  );
}
