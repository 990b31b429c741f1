import { PII_KINDS } from "@logrinse/core";
import { FileText } from "lucide-preact";
import type { JSX } from "preact";
import { FileButton, Switch } from "../parts/controls.tsx";
import { AddField, Removable } from "../parts/list-field.tsx";
import { engine } from "../state/jobs.ts";
import { loadTerms } from "../state/saved-files.ts";
import { change, settings } from "../state/settings.ts";

async function add(list: "domain" | "term", text: string): Promise<void> {
  await engine.checkOptions({ [list]: [text] });
  change({ [list]: [...new Set([...settings.value[list], text])] });
}

/** The switches that `logrinse share` turns on. */
function setPreset(on: boolean): void {
  change({ sweep: true, pii: on ? PII_KINDS : [], hosts: on, subnets: on, rename: on });
}

export function SharePanel(): JSX.Element {
  const { sweep, pii, hosts, subnets, rename, domain, term, terms } = settings.value;
  return (
    <details class="settings more">
      <summary>Send outside</summary>
      <div>
        <Switch
          label="All that share does"
          hint="Personal data and the next three"
          checked={sweep && pii.length === PII_KINDS.length && hosts && subnets && rename}
          onChange={setPreset}
        />
        <Switch label="Host names" checked={hosts} onChange={(hosts): void => change({ hosts })} />
        <Switch
          label="Subnets"
          hint="IPs of one network stay together"
          checked={subnets}
          onChange={(subnets): void => change({ subnets })}
        />
        <Switch
          label="File names"
          hint="Also folders and links in a bundle"
          checked={rename}
          onChange={(rename): void => change({ rename })}
        />
        <AddField label="Your domains" placeholder="corp.example.com" onAdd={(text) => add("domain", text)} />
        <Removable items={domain} nameOf={String} onChange={(domain): void => change({ domain })} />
        <AddField label="Your terms" placeholder="A customer or a project" onAdd={(text) => add("term", text)} />
        <Removable items={term} nameOf={String} onChange={(term): void => change({ term })} />
        <FileButton icon={FileText} multiple onFiles={loadTerms}>
          Load a list of terms
        </FileButton>
        <Removable items={terms} nameOf={({ name }) => name} onChange={(terms): void => change({ terms })} />
      </div>
    </details>
  );
}
