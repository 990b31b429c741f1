import type { ReviewGroup, ReviewPlace } from "@logrinse/core";
import type { Choice } from "@logrinse/core/internal/decisions";
import { amountOf, placesToShow, WILDCARD } from "@logrinse/core/internal/review";
import { Eye, EyeOff } from "lucide-preact";
import type { JSX } from "preact";
import { Button } from "../../parts/controls.tsx";
import { visible } from "../../parts/visible.ts";
import { logs } from "../../state/cleaning.ts";
import { showInLog } from "../../state/query.ts";

const LONGEST_VALUE: number = 100;

function Occurrence({ place: { file, line, value = "" } }: { readonly place: ReviewPlace }): JSX.Element {
  const text = value.slice(0, LONGEST_VALUE);
  return (
    <li>
      <code>{visible(text === value ? text : `${text}…`)}</code>{" "}
      <button type="button" class="link" onClick={(): void => showInLog(file, { line, text })}>
        {logs.value.length > 1 && `${visible(file)}, `}line {line}
      </button>
    </li>
  );
}

interface GroupCardProps {
  readonly group: ReviewGroup;
  readonly onChoice: (choice: Choice) => void;
}

/** A group's statement with the place in question marked, and a few of the values that stand there. */
export function GroupCard({ group, onChoice }: GroupCardProps): JSX.Element {
  const { id, statement, position, reason, places } = group;
  return (
    <li>
      <div class="grow">
        <code class="statement">
          {visible(statement.slice(0, position))}
          <mark class="warning">{"<?>"}</mark>
          {visible(statement.slice(position + WILDCARD.length))}
        </code>
        <p class="note">
          {reason} · {amountOf(group)} · {id}
        </p>
        <ul>
          {placesToShow(places).map(
            (place: ReviewPlace): JSX.Element => (
              <Occurrence key={place.value} place={place} />
            ),
          )}
        </ul>
      </div>
      <div class="group">
        <Button icon={EyeOff} onClick={(): void => onChoice("hide")}>
          Hide
        </Button>
        <Button icon={Eye} onClick={(): void => onChoice("keep")}>
          Keep
        </Button>
      </div>
    </li>
  );
}
