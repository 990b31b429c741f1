import { FunnelX, Regex, X } from "lucide-preact";
import type { JSX } from "preact";
import { Button, Select, TextField } from "../../parts/controls.tsx";
import { visible } from "../../parts/visible.ts";
import { clearFilters, filterBy, filters, query } from "../../state/query.ts";
import { shownTime } from "./overview.tsx";

const LEVEL_CHOICES: readonly string[] = ["debug", "info", "warning", "error", "fatal"];

export function FilterBar(): JSX.Element {
  const { level, since, until, where, text, regex } = filters.value;
  const unfiltered = Object.keys(query.value.filter).length === 0 && query.value.template === undefined;
  return (
    <search class="filters">
      <div class="search">
        <TextField
          label="Text"
          value={text}
          placeholder={regex ? "A regex" : "Search"}
          onChange={(text): void => filterBy({ text })}
        />
        <Button
          icon={Regex}
          label="Search by regex"
          pressed={regex}
          onClick={(): void => filterBy({ regex: !regex })}
        />
      </div>
      <Select label="Level" value={level} onChange={(level): void => filterBy({ level })}>
        <option value="">All</option>
        {LEVEL_CHOICES.map(
          (name: string): JSX.Element => (
            <option key={name} value={name}>
              {name === "fatal" ? name : `${name} and up`}
            </option>
          ),
        )}
      </Select>
      <TextField
        label="Since"
        value={since}
        placeholder="2025-03-04 10:00"
        onChange={(since): void => filterBy({ since })}
      />
      <TextField
        label="Until"
        value={until}
        placeholder="2025-03-05, or 2h"
        onChange={(until): void => filterBy({ until })}
      />
      <TextField
        label="Field test"
        value={where}
        placeholder="status>=500"
        onChange={(where): void => filterBy({ where })}
      />
      <Button icon={FunnelX} label="Clear the filters" disabled={unfiltered} onClick={clearFilters} />
    </search>
  );
}

/** The filters that came from a click. They add to those that were typed, and each can be taken off. */
export function ClickedFilters(): JSX.Element {
  const { period, template } = filters.value;
  const chip = (text: string, remove: () => void): JSX.Element => (
    <button type="button" class="chip clicked" title="Take this filter off" onClick={remove}>
      <span>{text}</span>
      <X size={13} aria-hidden />
    </button>
  );
  const end = period?.end ? ` to ${shownTime(period.end)}` : "";
  return (
    <div class="chips">
      {period && chip(`From ${shownTime(period.start)}${end}`, (): void => filterBy({ period: undefined }))}
      {template && chip(`Template: ${visible(template.template)}`, (): void => filterBy({ template: undefined }))}
    </div>
  );
}
