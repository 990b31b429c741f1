import { concatBytes, decodeText, encodeText } from "@logrinse/core/internal/text";
import type { Label } from "../archives/container.ts";
import type { Rewritten } from "../encodings/runs.ts";
import type { Place } from "./place.ts";
import type { EditLog, Log } from "./types.ts";

function setText(label: Label, text: Uint8Array): void {
  if (text.length === label.text.length && text.every((byte, at) => byte === label.text[at])) return;
  label.text = text;
  label.replace?.(text);
}

/** Takes the labels out of their list, renames those that are paths, and gives each as a log of its own. */
function* take(labels: Label[] | undefined, place: Place, within: Place): Generator<[Label, Log]> {
  for (const label of labels?.splice(0) ?? []) {
    if (label.text.length === 0) continue;
    if (label.names && place.options.rename) {
      const link = label.names === "link" ? place.name.slice(within.name.length + 1) : undefined;
      const path = decodeText(label.text);
      const renamed = place.options.rename(path, { kind: label.names, within: within.name, link });
      if (renamed !== path) setText(label, encodeText(renamed));
    }
    yield [label, logOf(label, place)];
  }
}

function logOf({ what, text }: Label, { name, newName, mtime, route }: Place): Log {
  return {
    name: `${name} (${what})`,
    newName: `${newName} (${what})`,
    member: route.length > 0,
    label: true,
    plain: false,
    encoding: "utf-8",
    mtime,
    chunks: (async function* (): AsyncGenerator<Uint8Array> {
      yield text;
    })(),
    isRefused: (): boolean => false,
    async *encode(blocks: AsyncIterable<Rewritten>): AsyncGenerator<Uint8Array> {
      for await (const { output } of blocks) yield output;
    },
  };
}

/** The labels as logs, if the reading asks for them. `within` is the archive around a member's place. */
export function* labelLogs(labels: Label[] | undefined, place: Place, within: Place = place): Generator<Log> {
  for (const [, log] of take(labels, place, within)) if (place.options.labels) yield log;
}

/** Passes each label through `edit`. */
export async function editLabels(
  labels: Label[] | undefined,
  edit: EditLog,
  place: Place,
  within: Place = place,
): Promise<void> {
  for (const [label, log] of take(labels, place, within)) {
    const parts: Uint8Array[] = [];
    for await (const bytes of log.encode(edit(log))) parts.push(new Uint8Array(bytes));
    setText(label, concatBytes(parts));
  }
}
