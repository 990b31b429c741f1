import type { LogRecord } from "@logrinse/core";
import { createDigester } from "@logrinse/core/internal/query";
import { type Digest, type TemplateGroup, TemplateMiner } from "@logrinse/core/query";

/** The template of each of some records. */
export interface Templates {
  /** By the record's place. Ids count from 1 in the order of their first records, as the command line's do. */
  readonly ids: Uint32Array;
  textAt(place: number): string;
}

export function digestOf(records: readonly LogRecord[]): Digest {
  const digester = createDigester();
  for (const record of records) digester.add(record);
  return digester.end();
}

/** Takes records in digests. Their ids are known only at the end, since a later message may merge two templates. */
export class TemplateFinder {
  readonly #miner: TemplateMiner = new TemplateMiner();
  readonly #groups: TemplateGroup[] = [];

  add({ shapes: { values, picks } }: Digest): void {
    for (const pick of picks) this.#groups.push(this.#miner.addShape(values[pick] as string));
  }

  end(): Templates {
    return {
      ids: Uint32Array.from(this.#groups, (group: TemplateGroup): number => this.#miner.idOf(group)),
      textAt: (place: number): string => this.#miner.templateOf(this.#groups[place] as TemplateGroup),
    };
  }
}
