// The files that the page and the command line both read: keys, configs, decisions, known values and terms.
import { PII_KINDS } from "@logrinse/core";
import type { ConfigReading } from "@logrinse/core/internal/config";
import { NO_DECISIONS, writeDecisions } from "@logrinse/core/internal/decisions";
import { messageOf } from "../wording.ts";
import { correctionsOf, decisionsOf, takeCorrections, withMore } from "./corrections.ts";
import { engine } from "./jobs.ts";
import { CONFIG_FILE, change, DECISIONS_FILE, definitionsOf, settings, switchesOf } from "./settings.ts";
import { download, tell } from "./sharing.ts";

type Load = (files: readonly File[]) => Promise<void>;

/** Loads files in turn, and says how that went. A file with a fault changes nothing. */
function loader(what: string, load: (file: File) => Promise<void>): Load {
  return async (files: readonly File[]): Promise<void> => {
    const faults: string[] = [];
    for (const file of files) {
      await load(file).catch((error: unknown): void => {
        const message = messageOf(error);
        faults.push(message.startsWith(`${file.name}:`) ? message : `${file.name}: ${message}`);
      });
    }
    const names = files.map(({ name }: File): string => name).join(" and ");
    if (faults.length > 0) tell({ text: faults.join("\n"), failed: true });
    else if (files.length > 0) tell({ text: `Using the ${what} in ${names}` });
  };
}

/** The list with a file added, in place of an earlier one of that name. */
function withFile<Loaded extends { readonly name: string }>(files: readonly Loaded[], file: Loaded): Loaded[] {
  return [...files.filter(({ name }: Loaded): boolean => name !== file.name), file];
}

/** A switch that the config does not name stays as it is. */
function applyConfig(name: string, { config, unused }: ConfigReading): void {
  const { rules, secretKeys, allow, formats, field, mask, pii = settings.value.pii, ...switches } = config;
  const [definitions, corrections] = takeCorrections({ rules, secretKeys, allow, formats, field, mask });
  change({
    ...switches,
    pii: PII_KINDS.filter((kind): boolean => pii === "all" || pii.includes(kind)),
    config: { name, definitions, unused },
    corrections: withMore(settings.value.corrections, corrections),
  });
}

export const loadKey: Load = loader("key", async (file: File): Promise<void> => {
  change({ key: await engine.readKey(file), keyFile: file.name });
});

export const loadChoices: Load = loader("choices", async (file: File): Promise<void> => {
  const read = await engine.readChoices(file);
  if ("config" in read) applyConfig(file.name, read);
  else change({ corrections: withMore(settings.value.corrections, correctionsOf(read)) });
});

export const loadKnown: Load = loader("values", async (file: File): Promise<void> => {
  const read = await engine.readKnown(file);
  change({ known: withFile(settings.value.known, read) });
});

export const loadTerms: Load = loader("terms", async (file: File): Promise<void> => {
  const read = await engine.readTerms(file);
  change({ terms: withFile(settings.value.terms, read) });
});

export function saveKey(): void {
  const { key, keyFile } = settings.value;
  download(keyFile, new Blob([`${key.trim()}\n`]));
}

/** The sweep is always named, since the page and the command line start differently. */
export function saveConfig(): void {
  const config = { ...switchesOf(settings.value), sweep: settings.value.sweep, ...definitionsOf(settings.value) };
  download(CONFIG_FILE, new Blob([`${JSON.stringify(config, undefined, 2)}\n`]));
  if (config.term || settings.value.corrections.some((each): boolean => "texts" in each))
    tell({ text: "The config spells out the text that you chose, so do not send it along.", lasting: true });
}

export function saveDecisions(): void {
  download(DECISIONS_FILE, new Blob([writeDecisions(decisionsOf(settings.value.corrections) ?? NO_DECISIONS)]));
}
