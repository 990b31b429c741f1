import { PII_KINDS, type PiiKind, type Step } from "@logrinse/core";
import { KeyRound, Save } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button, FileButton, Select, Switch } from "../parts/controls.tsx";
import { loadKey, saveKey } from "../state/saved-files.ts";
import { change, settings } from "../state/settings.ts";

const PERSONAL: Readonly<Record<PiiKind, string>> = {
  email: "Emails",
  ip: "IPs",
  mac: "MACs",
  user: "Users",
  phone: "Phones",
  ssn: "US SSNs",
  iban: "IBANs",
};
const ENCODINGS: readonly string[] = [
  "windows-1250",
  "windows-1251",
  "koi8-r",
  "shift_jis",
  "euc-jp",
  "gbk",
  "big5",
  "euc-kr",
];

export function SettingsPanel(): JSX.Element {
  const { skip, split, pii, tagUsers, sweep, encoding } = settings.value;
  const [open, setOpen] = useState(matchMedia("(width > 860px)").matches);
  const stepOf = (step: Step): { checked: boolean; onChange(on: boolean): void } => ({
    checked: !skip.includes(step),
    onChange: (on: boolean): void =>
      change({ skip: on ? skip.filter((each): boolean => each !== step) : [...skip, step] }),
  });
  const setKind = (kind: PiiKind, on: boolean): void =>
    change({ pii: PII_KINDS.filter((each: PiiKind): boolean => (each === kind ? on : pii.includes(each))) });
  return (
    <details class="settings" open={open} onToggle={(event): void => setOpen(event.currentTarget.open)}>
      <summary>What to clean</summary>
      <fieldset>
        <legend>Steps</legend>
        <Switch label="Remove secrets" hint="Passwords, tokens, keys, cards" {...stepOf("secrets")} />
        <Switch
          label="Sweep"
          hint="Also wherever else they appear"
          checked={sweep}
          onChange={(sweep): void => change({ sweep })}
        />
        <Switch label="Remove artifacts" hint="Colour codes, padding, markers" {...stepOf("artifacts")} />
        <Switch label="Split joined records" hint="Where a record's head follows" {...stepOf("split")} />
        <Switch
          label="Split at every separator"
          checked={split === "all"}
          disabled={skip.includes("split")}
          onChange={(all): void => change({ split: all ? "all" : "heads" })}
        />
        <Switch
          label="Tag records with their user"
          checked={tagUsers}
          onChange={(tagUsers): void => change({ tagUsers })}
        />
      </fieldset>
      <fieldset>
        <legend>Pseudonyms for personal data</legend>
        <div class="kinds">
          <Switch
            label="All kinds"
            checked={pii.length === PII_KINDS.length}
            onChange={(on): void => change({ pii: on ? PII_KINDS : [] })}
          />
          {PII_KINDS.map(
            (kind: PiiKind): JSX.Element => (
              <Switch
                key={kind}
                label={PERSONAL[kind]}
                checked={pii.includes(kind)}
                onChange={(on): void => setKind(kind, on)}
              />
            ),
          )}
        </div>
        <div class="group">
          <Button icon={Save} onClick={saveKey}>
            Save key
          </Button>
          <FileButton icon={KeyRound} onFiles={loadKey}>
            Load key
          </FileButton>
        </div>
      </fieldset>
      <Select
        label="Encoding, if not Unicode"
        value={encoding ?? ""}
        onChange={(name): void => change({ encoding: name || undefined })}
      >
        <option value="">windows-1252</option>
        {[...new Set([...ENCODINGS, ...(encoding ? [encoding] : [])])].map(
          (name: string): JSX.Element => (
            <option key={name}>{name}</option>
          ),
        )}
      </Select>
    </details>
  );
}
