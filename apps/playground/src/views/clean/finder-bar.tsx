import type { EditKind } from "@logrinse/core";
import { counted, grouped } from "@logrinse/core/internal/text";
import type { RuleCount } from "@logrinse/core/report";
import { ChevronDown, ChevronUp, X } from "lucide-preact";
import type { JSX } from "preact";
import { Button, TextField } from "../../parts/controls.tsx";
import { stale } from "../../state/cleaning.ts";
import type { LineKind, LogSummary } from "../../worker/protocol.ts";
import { type Finder, searchedText } from "./use-finder.ts";

const GRAVEST_FIRST: readonly EditKind[] = ["secret", "personal", "split", "artifact", "tag"];
const LINE_NAMES: Readonly<Record<LineKind, string>> = { garbled: "garbled", quotedPassword: "to review" };

function byGravity(a: RuleCount, b: RuleCount): number {
  return GRAVEST_FIRST.indexOf(a.kind) - GRAVEST_FIRST.indexOf(b.kind) || b.count - a.count;
}

/** A chip for each rule that applied, and for each kind of line that was left to a person. Each goes to its next. */
export function Chips({ log, finder }: { readonly log: LogSummary; readonly finder: Finder }): JSX.Element {
  const chip = (name: string, kind: string, count: number | undefined, title: string, go: () => void) =>
    Boolean(count) && (
      <button key={name} type="button" class={`chip ${kind}`} title={`Go to the next ${title}`} onClick={go}>
        {name} <b>{grouped(count ?? 0)}</b>
      </button>
    );
  const lines = (kind: LineKind, count: number | undefined, title: string) =>
    chip(LINE_NAMES[kind], "left", count, title, (): void => finder.nextOfKind(kind));
  return (
    <div class="chips">
      {lines("quotedPassword", log.report?.quotedPasswords, 'line with "password" in quotes')}
      {lines("garbled", log.report?.garbled, "line that is no part of a record")}
      {log.rules
        .toSorted(byGravity)
        .map(({ rule, kind, count }: RuleCount) => chip(rule, kind, count, rule, (): void => finder.nextOfRule(rule)))}
    </div>
  );
}

function statusOf({ search, count, picked, match }: Finder): string {
  if (count === undefined) return "Searching…";
  if (picked && !search) return `${picked.rule}, ${grouped(picked.finding + 1)} of ${grouped(count)}`;
  if (!search) return counted(count, "finding");
  if (!match) return "No match";
  if ("line" in search) return `line ${search.line}`;
  return `${"lines" in search ? LINE_NAMES[search.lines] : "match"}, ${grouped(match.index + 1)} of ${grouped(count)}`;
}

export function FinderBar({ finder }: { readonly finder: Finder }): JSX.Element {
  const noun = finder.search ? "match" : "finding";
  const idle = stale.value || !finder.count;
  function onKeyDown({ key, shiftKey, isComposing }: KeyboardEvent): void {
    if (key === "Enter" && !isComposing) finder.step(shiftKey ? -1 : 1);
    if (key === "Escape") finder.findText("");
  }
  return (
    <search class="finder">
      <TextField label="Find" value={searchedText(finder)} onChange={finder.findText} onKeyDown={onKeyDown} />
      <span class="note" role="status">
        {statusOf(finder)}
      </span>
      {finder.search && <Button icon={X} label="End the search" onClick={(): void => finder.findText("")} />}
      <Button icon={ChevronUp} label={`Previous ${noun}`} disabled={idle} onClick={(): void => finder.step(-1)} />
      <Button icon={ChevronDown} label={`Next ${noun}`} disabled={idle} onClick={(): void => finder.step(1)} />
    </search>
  );
}
