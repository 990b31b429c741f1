import type { ReviewGroup } from "@logrinse/core";
import type { Choice } from "@logrinse/core/internal/decisions";
import { counted, grouped } from "@logrinse/core/internal/text";
import { ListChecks, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button, Switch } from "../../parts/controls.tsx";
import { Empty } from "../../parts/messages.tsx";
import { RecipePanel } from "../../recipes/recipe-panel.tsx";
import { type Recipe, reviewRecipe } from "../../recipes/recipes.ts";
import { cleaned, logs, stale } from "../../state/cleaning.ts";
import { change, correct, settings } from "../../state/settings.ts";
import { GroupCard } from "./group-card.tsx";

const AT_A_TIME: number = 50;

function NoGroups(): JSX.Element {
  const { skip, strict } = settings.value;
  const unread = logs.value.filter(({ problem }): boolean => problem !== undefined).length;
  if (skip.includes("secrets")) return <Empty icon={TriangleAlert} title="Suspects were not looked for" />;
  return (
    <Empty icon={ListChecks} title={stale.value ? "Cleaning…" : "No suspects are left to review"}>
      {strict && <p>All that you did not keep are hidden.</p>}
      {unread > 0 && <p>{counted(unread, "file")} could not be read in full.</p>}
      <p>A secret that looks like ordinary text is no suspect. If you see one, select it in the Clean view.</p>
    </Empty>
  );
}

/** The suspects of all open files, by logging statement, for a person to hide or keep. */
export function ReviewView(): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const [shown, setShown] = useState(AT_A_TIME);
  const { corrections, strict } = settings.value;
  // A group leaves the list as it is judged, before the log is cleaned again.
  const judged = new Set(corrections.flatMap((each): string[] => ("id" in each ? [each.id] : [])));
  const groups = cleaned.value.groups.filter(({ id }: ReviewGroup): boolean => !judged.has(id));
  const suspects = groups.reduce((sum: number, { count }: ReviewGroup): number => sum + count, 0);

  function judge(at: number, choice: Choice): void {
    const { id, statement } = groups[at] as ReviewGroup;
    const next = list.current?.children[at + 1] ?? list.current?.children[at - 1];
    next?.querySelector<HTMLElement>(`.group > :${choice === "hide" ? "first" : "last"}-child`)?.focus();
    correct({ choice, id, statement });
  }

  return (
    <>
      <div class="toolbar">
        <p class="grow" role="status">
          {groups.length > 0 && (
            <>
              <strong>
                {counted(suspects, "suspect")} in {counted(groups.length, "group")}
              </strong>{" "}
              <span class="note">left as they are, likeliest first. A choice holds for its whole group.</span>
            </>
          )}
        </p>
        <Switch label="Hide all that I do not keep" checked={strict} onChange={(strict): void => change({ strict })} />
      </div>
      {groups.length === 0 ? (
        <NoGroups />
      ) : (
        <div class="sheet groups">
          <ol ref={list} aria-label="Groups of suspects">
            {groups.slice(0, shown).map(
              (group: ReviewGroup, at: number): JSX.Element => (
                <GroupCard key={group.id} group={group} onChoice={(choice: Choice): void => judge(at, choice)} />
              ),
            )}
          </ol>
          {groups.length > shown && (
            <Button onClick={(): void => setShown(shown + AT_A_TIME)}>
              Show more of the other {grouped(groups.length - shown)}
            </Button>
          )}
        </div>
      )}
      <RecipePanel recipe={(names: string[]): Recipe => reviewRecipe(names, settings.value)} />
    </>
  );
}
